/* <stdlib.h> apart from the heap, and <errno.h>. */

void abort(void) { __CPROVER_assume(0); }
void exit(int status) { __CPROVER_assume(0); }
void _Exit(int status) { __CPROVER_assume(0); }
void _exit(int status) { __CPROVER_assume(0); }
void quick_exit(int status) { __CPROVER_assume(0); }

static int error_number;

int *__errno_location(void) { return &error_number; }
int *__errno(void) { return &error_number; }
int *__error(void) { return &error_number; }

static void set_any_error(void) {
  error_number = __reprove_any(int, "errno");
  __CPROVER_assume(error_number > 0);
}

int abs(int value) { return value < 0 ? -value : value; }
long labs(long value) { return value < 0 ? -value : value; }
long long llabs(long long value) { return value < 0 ? -value : value; }
long long imaxabs(long long value) { return llabs(value); }

struct quotient { int quot, rem; };
struct long_quotient { long quot, rem; };
struct long_long_quotient { long long quot, rem; };

struct quotient div(int a, int b) { return (struct quotient){a / b, a % b}; }
struct long_quotient ldiv(long a, long b) { return (struct long_quotient){a / b, a % b}; }
struct long_long_quotient lldiv(long long a, long long b) { return (struct long_long_quotient){a / b, a % b}; }

int rand(void) {
  int result = __reprove_any(int, "rand()");
  __CPROVER_assume(result >= 0);
  return result;
}

long random(void) { return rand(); }
void srand(unsigned seed) {}
void srandom(unsigned seed) {}

/* A new string of any length that belongs to the library. A list keeps it, so that it is not a leak. */
static char *any_string(void) {
  static void *newest;
  size_t length = __reprove_any(size_t, "length of the string");
  __CPROVER_assume(length < LARGEST_OBJECT / 2);
  void **block = __reprove_allocate(sizeof *block + length + 1);
  *block = newest;
  newest = block;
  char *string = (char *)(block + 1);
  string[length] = 0;
  return string;
}

/* The arguments of `main`. A second list keeps the strings, so that none leaks when the program changes its own. */
char **__reprove_arguments(int count) {
  static char **given, **kept;
  __CPROVER_assume(count >= 0 && (size_t)count < LARGEST_OBJECT / sizeof(char *));
  size_t size = ((size_t)count + 1) * sizeof(char *);
  char **list = given = __reprove_allocate(size), **copy = kept = __reprove_allocate(size);
  for (int i = 0; i < count; i++) {
    size_t length = __reprove_any(size_t, "length of an argument");
    __CPROVER_assume(length < LARGEST_OBJECT);
    char *argument = __reprove_allocate(length + 1);
    argument[length] = 0;
    list[i] = copy[i] = argument;
  }
  list[count] = 0;
  return list;
}

char *getenv(const char *name) {
  require_string(name);
  return __reprove_any(_Bool, "getenv finds nothing") ? 0 : any_string();
}

static int digit_value(char c) { return is_digit(c) ? c - '0' : is_letter(c) ? (c | 32) - 'a' + 10 : 36; }

/* Reads an integer as the strto* functions do, for a type whose largest value is `largest`. */
static unsigned long long read_integer(const char *text, char **end, int base, unsigned long long largest, _Bool is_signed) {
  enum { ERANGE = 34 };
  if (base < 0 || base == 1 || base > 36) {
    error_number = EINVAL;
    return 0;
  }
  size_t i = 0;
  while (is_space(text[i])) i++;
  _Bool negative = text[i] == '-', too_large = 0;
  if (negative || text[i] == '+') i++;
  if ((base == 0 || base == 16) && text[i] == '0' && (text[i + 1] | 32) == 'x' && digit_value(text[i + 2]) < 16) {
    i += 2;
    base = 16;
  }
  if (base == 0) base = text[i] == '0' ? 8 : 10;
  size_t first = i;
  unsigned long long value = 0, limit = largest + (is_signed && negative);
  for (int digit; (digit = digit_value(text[i])) < base; i++) {
    too_large |= value > limit / base || value * base > limit - digit;
    value = value * base + digit;
  }
  if (end) *end = (char *)text + (i == first ? 0 : i);
  if (!too_large) return negative ? -value : value;
  error_number = ERANGE;
  return limit;
}

long strtol(const char *text, char **end, int base) { return read_integer(text, end, base, -1ul >> 1, 1); }
long long strtoll(const char *text, char **end, int base) { return read_integer(text, end, base, -1ull >> 1, 1); }
unsigned long strtoul(const char *text, char **end, int base) { return read_integer(text, end, base, -1ul, 0); }
unsigned long long strtoull(const char *text, char **end, int base) { return read_integer(text, end, base, -1ull, 0); }
long long strtoimax(const char *text, char **end, int base) { return strtoll(text, end, base); }
unsigned long long strtoumax(const char *text, char **end, int base) { return strtoull(text, end, base); }
int atoi(const char *text) { return strtol(text, 0, 10); }
long atol(const char *text) { return strtol(text, 0, 10); }
long long atoll(const char *text) { return strtoll(text, 0, 10); }

/* Any value, from any prefix of the string. */
double strtod(const char *text, char **end) {
  size_t used = __reprove_any(size_t), length = strlen(text);
  __CPROVER_assume(used <= length);
  if (end) *end = (char *)text + used;
  if (__reprove_any(_Bool)) set_any_error();
  return __reprove_any(double, "strtod()");
}

float strtof(const char *text, char **end) { return strtod(text, end); }
double atof(const char *text) { return strtod(text, 0); }

void *bsearch(const void *key, const void *items, size_t count, size_t size, int (*compare)(const void *, const void *)) {
  for (size_t low = 0, high = count; low < high;) {
    size_t middle = low + (high - low) / 2;
    const byte *item = (const byte *)items + middle * size;
    int result = compare(key, item);
    if (result == 0) return (void *)item;
    if (result < 0) high = middle;
    else low = middle + 1;
  }
  return 0;
}

/* An insertion sort that may put equal items either way round. */
void qsort(void *items, size_t count, size_t size, int (*compare)(const void *, const void *)) {
  byte held[size];
  for (size_t sorted = 1; sorted < count; sorted++)
    for (size_t i = sorted; i > 0; i--) {
      byte *right = (byte *)items + i * size, *left = right - size;
      int result = compare(left, right);
      if (result < 0 || (result == 0 && __reprove_any(_Bool))) break;
      memcpy(held, left, size);
      memcpy(left, right, size);
      memcpy(right, held, size);
    }
}

/* With one thread, the first call runs the function. The flag starts as zero in glibc and musl. */
void call_once(int *flag, void (*function)(void)) {
  if (*flag) return;
  *flag = 2;
  function();
}

int pthread_once(int *flag, void (*function)(void)) {
  if (*flag != 0 && *flag != 2) __reprove_unsupported("this library's `pthread_once_t`");
  call_once(flag, function);
  return 0;
}
