// flags: --cache proofs
// What `thorough-learning` costs a cold run: a chain so long that the usual effort gives only its first links contracts.

int nondet_int(void);

static int step0(int x, int y) { return (x ^ y) & 63; }

#define STEP(this, below)                   \
  static int step##this(int x, int y) {     \
    int r = step##below(y, x) + (x > y);    \
    return r > 90 ? r - 7 : r;              \
  }

STEP(1, 0) STEP(2, 1) STEP(3, 2) STEP(4, 3) STEP(5, 4) STEP(6, 5) STEP(7, 6) STEP(8, 7)
STEP(9, 8) STEP(10, 9) STEP(11, 10) STEP(12, 11) STEP(13, 12) STEP(14, 13) STEP(15, 14) STEP(16, 15)
STEP(17, 16) STEP(18, 17) STEP(19, 18) STEP(20, 19) STEP(21, 20) STEP(22, 21) STEP(23, 22) STEP(24, 23)
STEP(25, 24) STEP(26, 25) STEP(27, 26) STEP(28, 27) STEP(29, 28) STEP(30, 29) STEP(31, 30) STEP(32, 31)

int main(void) {
  char table[100];
  table[step32(nondet_int(), nondet_int())] = 1;
  return 0;
}
