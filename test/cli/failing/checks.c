/* An entry for each kind of check. The comment on the failing line is what the sanitizers have to say. */
#include <assert.h>
#include <stdlib.h>

int nondet_int(void);
int table[4];

void assertion(int low, long high) {
  assert(low != -7 || high != 1L << 40); // Assertion
}

int bounds(void) {
  int index = nondet_int();
  return index >= 0 && index <= 4 ? table[index] : 0; // index 4 out of bounds
}

void null_pointer(void) {
  int *first = malloc(sizeof *first);
  if (!first) return;
  int *second = malloc(sizeof *second);
  *second = 1; // null pointer
  free(first);
  free(second);
}

void empty_block(void) {
  char *block = malloc(0);
  if (block) *block = 1; // AddressSanitizer
  free(block);
}

void use_after_free(void) {
  int *block = calloc(1, sizeof *block);
  if (!block) return;
  free(block);
  if (nondet_int() == 77) *block = 1; // heap-use-after-free
}

unsigned division(unsigned char divisor) {
  return 100u / (divisor - 200u); // division by zero
}

int overflow(void) {
  return nondet_int() + 1; // signed integer overflow
}

unsigned shift(unsigned distance) {
  return distance <= 32 ? 1u << distance : 0; // shift exponent 32
}

void leak(void) {
  char *block = malloc(24); // leak of 24 byte
  if (nondet_int() != 5) free(block);
}

/* No entry reaches these, and they must not keep a reproducer from linking. */
int elsewhere(void);
int main(void) { return elsewhere(); }
