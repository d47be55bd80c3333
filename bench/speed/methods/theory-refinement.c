// Needs `theory-refinement`. A long computation in floating point is clamped and squared. Only the last product matters
// to the assertion, so the divisions and roots before it never become circuits.

#include <assert.h>
#include <math.h>

double nondet_double(void);

int main(void) {
  double level = nondet_double();
  for (int step = 0; step < 2; step++) level = (level + nondet_double() / level) / sqrt(nondet_double());
  float share = level;
  if (!(share >= 0)) share = 0;
  if (share > 1) share = 1;
  assert(share * share <= share);
}
