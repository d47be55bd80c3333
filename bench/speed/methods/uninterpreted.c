// Needs `uninterpreted`. Two copies of a hash function get equal keys. Equality alone shows that the digests agree; the
// other theories first spell out every sum, shift and product of both.

#include <assert.h>

unsigned long long nondet_word(void);

static unsigned long long digest(unsigned long long key, unsigned long long seed) {
  for (int round = 0; round < 60; round++) {
    key = (key ^ seed) * 0x9e3779b97f4a7c15;
    key += key >> 29;
    seed += key;
  }
  return key;
}

int main(void) {
  unsigned long long stored = nondet_word(), wanted = nondet_word(), seed = nondet_word();
  unsigned long long a = stored, b = wanted;
  for (int pass = 0; pass < 4; pass++) a = digest(a, seed), b = digest(b, seed);
  assert(a == b || stored != wanted);
}
