// No template speaks of a whole array, so the loops have to be unwound. Their constant bounds say how far.

#include <assert.h>

int nondet_int(void);

int main(void) {
  int table[600], start = nondet_int() & 1023;
  for (int i = 0; i < 600; i++) table[i] = start + i;
  for (int i = 1; i < 600; i++) assert(table[i] > table[i - 1]);
}
