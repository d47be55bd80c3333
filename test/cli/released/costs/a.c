unsigned mix(unsigned n) {
  unsigned sum = 0;
  for (unsigned i = 0; i < n; i++) sum ^= i;
  return sum;
}
