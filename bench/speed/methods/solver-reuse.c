// flags: --cache proofs
// Needs `solver-reuse`. Learning the summaries of many small functions asks hundreds of small queries, each of which
// costs less than a new solver does.

#include <assert.h>

int nondet_int(void);

#define STAGE(number)                        \
  static int stage##number(int a, int b) {   \
    int least = a < b ? a : b;               \
    return least > number ? number : least;  \
  }                                          \
  static void check##number(void) {          \
    int a = nondet_int(), b = nondet_int();  \
    int result = stage##number(a, b);        \
    assert(result <= a && result <= number); \
  }
#define CHECK(number) check##number();
#define TEN(DO, tens) \
  DO(tens##0) DO(tens##1) DO(tens##2) DO(tens##3) DO(tens##4) DO(tens##5) DO(tens##6) DO(tens##7) DO(tens##8) DO(tens##9)
#define ALL(DO) TEN(DO, 1) TEN(DO, 2) TEN(DO, 3) TEN(DO, 4) TEN(DO, 5) TEN(DO, 6)

ALL(STAGE)

int main(void) { ALL(CHECK) }
