/* Structs by value, variadic functions and pointers to functions. */
#include <assert.h>
#include <stdarg.h>

struct pair { long first; char second; };

static struct pair swapped(struct pair p) {
  long first = p.first;
  p.first = p.second;
  p.second = first;
  return p;
}

static double add_up(const char *kinds, va_list arguments) {
  double sum = 0;
  for (; *kinds; kinds++) {
    if (*kinds == 'i') sum += va_arg(arguments, int);
    if (*kinds == 'd') sum += va_arg(arguments, double);
    if (*kinds == 'p') sum += *va_arg(arguments, const short *);
    if (*kinds == 's') sum += va_arg(arguments, struct pair).second;
  }
  return sum;
}

static double twice_total(const char *kinds, ...) {
  va_list first, second;
  va_start(first, kinds);
  va_copy(second, first);
  double sum = add_up(kinds, first) + add_up(kinds, second);
  va_end(first);
  va_end(second);
  return sum;
}

static int last_of(int rows, int columns, int grid[rows][columns]) { return grid[rows - 1][columns - 1]; }
static int factorial(int n) { return n < 2 ? 1 : n * factorial(n - 1); }

int main(void) {
  struct pair p = {1, 2}, (*through)(struct pair) = swapped;
  assert(swapped(p).first == 2 && p.first == 1 && (**through)(swapped(p)).first == 1);
  p = swapped(p);
  assert(p.second == 1 && (p.first ? p : swapped(p)).first == 2);
  short five = 5;
  assert(twice_total("idspi", (char)-1, 0.5f, p, &five, 'a') == 205 && twice_total("") == 0);
  int grid[2][3] = {1, 2, 3, 4, 5, 6};
  assert(last_of(2, 3, grid) == 6 && factorial(5) == 120 && declared_later(3) == 4);
  return 0;
}

int declared_later(int x) { return x + 1; }
