/* The models, where the real library leaves no choice. */
#include <alloca.h>
#include <arpa/inet.h>
#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int by_value(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }

static void strings(void) {
  char text[16], *rest;
  strcat(strcpy(text, "ab,"), ",cd");
  assert(strlen(text) == 6 && strnlen(text, 2) == 2 && !strcmp(text, "ab,,cd") && strcmp("b", "a") > 0);
  assert(strchr(text, ',') == text + 2 && strrchr(text, ',') == text + 3 && !strchr(text, 'x') && *strchr(text, 0) == 0);
  assert(strstr(text, "cd") == text + 4 && !strstr(text, "ce") && strspn(text, "ba") == 2 && strcspn(text, "d") == 5);
  assert(!strncmp(text, "abx", 2) && !strcasecmp("aB", "Ab") && memchr(text, 'c', 6) == text + 4);
  assert(!strcmp(strtok_r(text, ",", &rest), "ab") && !strcmp(strtok_r(0, ",", &rest), "cd") && !strtok_r(0, ",", &rest));
  strncpy(text, "x", 4);
  memmove(text + 1, text, 3);
  assert(!memcmp(strncat(text, "yz", 1), "xxy\0c", 5));
  assert(isalpha('Z') && !isalpha('[') && isspace('\r') && ispunct('_') && !isdigit(-1) && toupper('a') == 'A');
}

static void numbers(void) {
  char *end;
  assert(strtol(" -0x1fz", &end, 0) == -31 && *end == 'z' && atoi("42") == 42 && strtoul("-1", 0, 10) == ULONG_MAX);
  errno = 0;
  assert(strtol("-9223372036854775808", 0, 10) == LONG_MIN && errno == 0);
  assert(strtol("9223372036854775808", 0, 10) == LONG_MAX && errno == ERANGE);
  assert(abs(-3) == 3 && div(7, 2).rem == 1 && htons(0x1234) == 0x3412);
  char text[64];
  assert(sprintf(text, "%d|%5d|%+d|%.3u|%.0d", INT_MIN, -12, 0, 7, 0) == 25 && text[25] == 0);
  assert(snprintf(text, 4, "%#x %hhx %lu%%%c", 255, 256, ULONG_MAX, 'c') == 29 && text[3] == 0);
  int items[] = {3, 1, 2}, key = 3;
  qsort(items, 3, sizeof *items, by_value);
  assert(items[0] == 1 && items[1] == 2 && bsearch(&key, items, 3, sizeof *items, by_value) == items + 2);
}

static int starts;
static void start(void) { starts++; }

int main(void) {
  pthread_once_t once = PTHREAD_ONCE_INIT;
  assert(pthread_once(&once, start) + pthread_once(&once, start) == 0 && starts == 1);
  int *block = calloc(2, sizeof *block);
  block[0] = 7;
  block = realloc(block, 100);
  char *copy = strdup("hi"), *scratch = memset(alloca(3), 1, 3);
  assert(block[0] == 7 && block[1] == 0 && copy[1] == 'i' && scratch[2] == 1);
  free(block);
  free(copy);
  free(0);
  strings();
  numbers();
  return 0;
}
