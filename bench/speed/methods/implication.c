// Needs `implication`. A reader takes fields from a buffer of any size, after one test for each record. Every access
// is a check that relates two unknowns, so ranges cannot settle it, and every one follows from the test before it.

#include <stdlib.h>

size_t nondet_size_t(void);

static unsigned field(const unsigned char *bytes, size_t at) {
  return bytes[at + 3] ^ bytes[at + 2] ^ bytes[at + 1] ^ bytes[at];
}

int main(void) {
  size_t size = nondet_size_t();
  unsigned char *bytes = malloc(size);
  if (!bytes) return 0;
  unsigned sum = 0;
  for (int record = 0; record < 12; record++) {
    size_t at = nondet_size_t();
    if (at > size || size - at < 32) break;
    for (size_t offset = 0; offset < 32; offset += 4) sum += field(bytes, at + offset);
  }
  free(bytes);
  return sum == 0;
}
