/* The functions of <string.h> and <strings.h> that look for a terminator, in the C locale. */

size_t strlen(const char *string) {
  size_t length = 0;
  while (string[length]) length++;
  return length;
}

size_t strnlen(const char *string, size_t limit) {
  size_t length = 0;
  while (length < limit && string[length]) length++;
  return length;
}

size_t wcslen(const wchar_t *string) {
  size_t length = 0;
  while (string[length]) length++;
  return length;
}

char *stpcpy(char *to, const char *from) {
  size_t length = strlen(from);
  return (char *)memcpy(to, from, length + 1) + length;
}

char *strcpy(char *to, const char *from) { return memcpy(to, from, strlen(from) + 1); }

char *stpncpy(char *to, const char *from, size_t size) {
  size_t length = strnlen(from, size);
  memcpy(to, from, length);
  return memset(to + length, 0, size - length);
}

char *strncpy(char *to, const char *from, size_t size) {
  stpncpy(to, from, size);
  return to;
}

char *strcat(char *to, const char *from) {
  strcpy(to + strlen(to), from);
  return to;
}

char *strncat(char *to, const char *from, size_t limit) {
  char *end = mempcpy(to + strlen(to), from, strnlen(from, limit));
  *end = 0;
  return to;
}

size_t strlcpy(char *to, const char *from, size_t size) {
  size_t length = strlen(from);
  if (size > 0) *(char *)mempcpy(to, from, length < size ? length : size - 1) = 0;
  return length;
}

size_t strlcat(char *to, const char *from, size_t size) {
  size_t used = strnlen(to, size);
  return used + strlcpy(to + used, from, size - used);
}

char *strndup(const char *string, size_t limit) {
  size_t length = strnlen(string, limit);
  char *copy = malloc(length + 1);
  if (copy) *(char *)mempcpy(copy, string, length) = 0;
  return copy;
}

char *strdup(const char *string) {
  size_t size = strlen(string) + 1;
  char *copy = malloc(size);
  return copy ? memcpy(copy, string, size) : 0;
}

int strcmp(const char *left, const char *right) {
  size_t i = 0;
  while (left[i] == right[i] && left[i]) i++;
  return order((byte)left[i], (byte)right[i]);
}

int strncmp(const char *left, const char *right, size_t limit) {
  for (size_t i = 0; i < limit; i++)
    if (left[i] != right[i] || !left[i]) return order((byte)left[i], (byte)right[i]);
  return 0;
}

int strncasecmp(const char *left, const char *right, size_t limit) {
  for (size_t i = 0; i < limit; i++) {
    int a = tolower((byte)left[i]), b = tolower((byte)right[i]);
    if (a != b || !a) return order(a, b);
  }
  return 0;
}

int strcasecmp(const char *left, const char *right) { return strncasecmp(left, right, -1); }
int strcoll(const char *left, const char *right) { return strcmp(left, right); }

char *strchrnul(const char *string, int wanted) {
  size_t i = 0;
  while (string[i] && string[i] != (char)wanted) i++;
  return (char *)string + i;
}

char *strchr(const char *string, int wanted) {
  char *found = strchrnul(string, wanted);
  return *found == (char)wanted ? found : 0;
}

char *strrchr(const char *string, int wanted) { return memrchr(string, wanted, strlen(string) + 1); }

size_t strspn(const char *string, const char *accepted) {
  size_t length = 0;
  while (string[length] && strchr(accepted, string[length])) length++;
  return length;
}

size_t strcspn(const char *string, const char *rejected) {
  size_t length = 0;
  while (!strchr(rejected, string[length])) length++;
  return length;
}

char *strpbrk(const char *string, const char *wanted) {
  string += strcspn(string, wanted);
  return *string ? (char *)string : 0;
}

char *strstr(const char *string, const char *part) {
  size_t length = strlen(part), start = 0;
  for (; strncmp(string + start, part, length) != 0; start++)
    if (!string[start]) return 0;
  return (char *)string + start;
}

char *strsep(char **rest, const char *separators) {
  char *token = *rest;
  if (!token) return 0;
  char *end = token + strcspn(token, separators);
  *rest = *end ? end + 1 : 0;
  if (*end) *end = 0;
  return token;
}

char *strtok_r(char *string, const char *separators, char **rest) {
  char *token = string ? string : *rest;
  token += strspn(token, separators);
  char *end = token + strcspn(token, separators);
  *rest = *end ? end + 1 : end;
  if (*end) *end = 0;
  return end == token ? 0 : token;
}

char *strtok(char *string, const char *separators) {
  static char *rest;
  return strtok_r(string, separators, &rest);
}

char *strerror(int error) { return any_string(); }
