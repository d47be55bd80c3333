// Four loops with no bound on their rounds, each of which needs an invariant or a rank.

#include <stdlib.h>

size_t nondet_size_t(void);

static void fill(unsigned char *to, int size) {
  for (int i = 0; i < size; i++) to[i] ^= 0x55;
}

static size_t count_records(const unsigned char *data, size_t size) {
  size_t count = 0;
  for (size_t at = 0; at < size; count++) {
    size_t length = data[at++];
    if (length > size - at) break;
    at += length;
  }
  return count;
}

static void reverse(unsigned char *data, size_t size) {
  for (size_t low = 0, high = size - 1; low < high; low++, high--) {
    unsigned char kept = data[low];
    data[low] = data[high];
    data[high] = kept;
  }
}

static int drain(int left) {
  int step = 1;
  for (; left > 0; step = 3 - step) left -= step;
  return left;
}

int main(void) {
  size_t size = nondet_size_t();
  unsigned char *data = size > 0 && size < 1 << 30 ? malloc(size) : NULL;
  if (!data) return 0;
  fill(data, size);
  reverse(data, size);
  return count_records(data, size) > 0 && drain(nondet_size_t()) < 0;
}
