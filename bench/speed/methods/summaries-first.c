// Needs `summaries-first`. Each of ten levels calls the one below three times, so with every call run in place there
// are 59,049 calls of the last.

#include <assert.h>

int nondet_int(void);

static int level0(int x) {
  assert(0 <= x && x <= 100);
  return x / 2 + 10;
}

#define LEVEL(this, below) \
  static int level##this(int x) { return (level##below(x) + level##below(100 - level##below(x))) / 2; }

LEVEL(1, 0) LEVEL(2, 1) LEVEL(3, 2) LEVEL(4, 3) LEVEL(5, 4) LEVEL(6, 5) LEVEL(7, 6) LEVEL(8, 7) LEVEL(9, 8) LEVEL(10, 9)

int main(void) {
  int x = nondet_int();
  if (x < 0 || x > 100) return 0;
  int seen[101];
  seen[level10(x)] = 1;
  return 0;
}
