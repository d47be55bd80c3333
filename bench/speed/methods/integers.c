// Needs `integers`. A request of a 64-bit size is served from five pools, each giving what it can. That no more is
// given than was asked for is a few linear inequalities, but a hard problem about adders.

#include <assert.h>

unsigned long long nondet_size(void);

static unsigned long long least(unsigned long long a, unsigned long long b) { return a < b ? a : b; }

int main(void) {
  unsigned long long wanted = nondet_size(), given = 0;
  given += least(nondet_size(), wanted - given);
  given += least(nondet_size(), wanted - given) / 2;
  given += least(nondet_size(), wanted - given) / 3;
  given += least(nondet_size(), wanted - given) / 5;
  given += least(nondet_size(), wanted - given) / 7;
  assert(given <= wanted);
}
