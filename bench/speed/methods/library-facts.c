// Needs `library-facts`. Positions in a ring, and whole blocks. The range of `%` and the law of division settle them at
// once; without those facts they take 64-bit dividers and multipliers.

#include <assert.h>

long long nondet_number(void);

int main(void) {
  long long size = nondet_number(), position = nondet_number();
  if (size <= 0 || position < 0) return 0;
  long long slot = position % size, start = position / size * size;
  assert(0 <= slot && slot < size);
  assert(start + slot == position);
}
