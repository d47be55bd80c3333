/* Which accesses are checked, and how long objects live. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct text { int length; char bytes[1]; };
struct two { int first[2], second; };
static int table[4];

int indexes(unsigned i) { return i <= 4 ? table[i] : 0; } // fails: bounds
int *points_past_the_end(void) { return &table[4]; }
int stays_in_member(void) { struct two t = {0}; return t.first[2]; } // fails: bounds
int *takes_address_only(void) { return &((struct two *)0)->second; }
void discards(void) { (void)*(int *)0; } // fails: pointer
void writes_literal(void) { "abc"[0] = 0; } // fails: pointer
int indexes_vla(unsigned char n) { int a[n]; return a[3]; } // fails: bounds

void runs_past_declared_size(void) {
  struct text *t = malloc(8);
  if (!t) return;
  t->bytes[3] = 0;
  t->bytes[4] = 0; // fails: pointer
}

int leaves_by_break(void) {
  int *p;
  for (;;) {
    int local = 1;
    p = &local;
    break;
  }
  return *p; // fails: pointer
}

int outlives_literal(void) {
  int *p;
  { p = (int[]){1}; }
  return *p; // fails: pointer
}

void trusts_malloc(void) { *(char *)malloc(1) = 0; } // fails: pointer
void frees_twice(void) { void *p = malloc(0); free(p); free(p); } // fails: pointer
void frees_stack(void) { int x; free(&x); } // fails: pointer
void overlaps(void) { memcpy(table, table + 1, 8); } // fails: pointer
void copies_nothing(void) { memcpy(0, 0, 0); }
void prints_null(void) { printf("%d %s", 1, (char *)0); } // fails: pointer
void formats(int n) { char text[16]; sprintf(text, "n=%d", n); snprintf(text, sizeof text, "%f", 1.0); }
void formats_narrow(unsigned char n) { char name[4] = "", text[7]; sprintf(text, "%02x:%s", n, name); }
void trusts_environment(void) { char *value = getenv("A"); if (value) value[1] = 0; } // fails: pointer
void formats_too_much(int n) { char text[4]; sprintf(text, "%d", n); } // fails: pointer
void scans_too_much(void) { char text[4]; scanf("%4s", text); } // fails: pointer

static int second(int first, ...) {
  va_list arguments;
  va_start(arguments, first);
  va_arg(arguments, int);
  return va_arg(arguments, int); // fails: pointer
}

int passes_too_few(void) { return second(0, 1); }

void jumps_back_past_declarations(void) {
  int *variable = 0, *literal = 0;
again:
  if (variable) {
    __CPROVER_assert(*variable == 1 && *literal == 2, "both are still alive");
    return;
  }
  int local = 1;
  variable = &local;
  literal = (int[]){2};
  goto again;
}

int jumps_back_then_leaves(void) {
  int *p = 0;
  for (;;) {
  again:
    if (p) break;
    int local = 1;
    p = &local;
    goto again;
  }
  return *p; // fails: pointer
}

int jumps_back_past_variable_length(unsigned char n) {
  int *p = 0;
again:
  if (p) return *p; // fails: pointer
  int items[n + 1];
  p = items;
  goto again;
}

void reads_itself_in_a_later_round(void) {
  for (int round = 0; round < 2; round++) {
    int value = round ? value : 1;
    __CPROVER_assert(value == 1, "it is a new variable"); // fails: assertion
  }
}
