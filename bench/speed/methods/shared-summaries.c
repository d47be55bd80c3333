// flags: --entry 'check_*' --jobs 1
// Needs `shared-summaries`. Sixteen entries call the same twenty levels, each of which takes the solver to prove.

#include <assert.h>

int nondet_int(void);

static int level0(int x) { return x / 2 + 10; }

#define LEVEL(this, below)                                \
  static int level##this(int x) {                         \
    int a = level##below(x), b = level##below(100 - x);   \
    int low = a < b ? a : b, high = a < b ? b : a;        \
    int between = low + (high - low) * (this % 7) / 8;    \
    assert(0 <= between && between <= 100);               \
    return between;                                       \
  }

LEVEL(1, 0) LEVEL(2, 1) LEVEL(3, 2) LEVEL(4, 3) LEVEL(5, 4) LEVEL(6, 5) LEVEL(7, 6) LEVEL(8, 7) LEVEL(9, 8) LEVEL(10, 9)
LEVEL(11, 10) LEVEL(12, 11) LEVEL(13, 12) LEVEL(14, 13) LEVEL(15, 14) LEVEL(16, 15) LEVEL(17, 16) LEVEL(18, 17)
LEVEL(19, 18) LEVEL(20, 19)

#define CHECK(number)                                   \
  void check_##number(void) {                           \
    int x = nondet_int(), seen[101];                    \
    if (0 <= x && x <= 100) seen[level20(x)] = number;  \
  }

CHECK(1) CHECK(2) CHECK(3) CHECK(4) CHECK(5) CHECK(6) CHECK(7) CHECK(8)
CHECK(9) CHECK(10) CHECK(11) CHECK(12) CHECK(13) CHECK(14) CHECK(15) CHECK(16)
