// flags: --entry 'check_*'
// Needs `--jobs`. Twelve entries that share nothing, each of which gives the solver about the same work: a sorting
// network leaves its five values in order, and keeps their bits.

#include <assert.h>

int nondet_int(void);

#define ORDER(a, b)  \
  if (a > b) {       \
    int greater = a; \
    a = b;           \
    b = greater;     \
  }

#define CHECK(number)                                                                           \
  void check_##number(void) {                                                                   \
    int a = nondet_int() ^ number, b = nondet_int(), c = nondet_int(), d = nondet_int();        \
    int e = nondet_int();                                                                       \
    int bits = (a ^ b ^ c ^ d ^ e) & 1;                                                         \
    ORDER(a, b) ORDER(d, e) ORDER(c, e) ORDER(c, d) ORDER(b, e)                                 \
    ORDER(a, d) ORDER(a, c) ORDER(b, d) ORDER(b, c)                                             \
    assert(a <= b && b <= c && c <= d && d <= e);                                               \
    assert(((a ^ b ^ c ^ d ^ e) & 1) == bits);                                                  \
  }

CHECK(1) CHECK(2) CHECK(3) CHECK(4) CHECK(5) CHECK(6) CHECK(7) CHECK(8) CHECK(9) CHECK(10) CHECK(11) CHECK(12)
