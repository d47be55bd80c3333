typedef __SIZE_TYPE__ size_t;
int nondet_int(void);
size_t nondet_size_t(void);
static int digit(int n) { return n < 0 || n > 9 ? 0 : n; }
static void copy(char *to, const char *from, size_t n) {
  for (size_t i = 0; i < n; i++) to[i] = from[i];
}
int main(void) {
  char a[64], b[4];
  size_t n = nondet_size_t(), k = nondet_size_t(), at = nondet_size_t();
  if (n > 4 || k >= n || at > 60) return 0;
  copy(a + at, b, n);
  assert(a[at + k] == b[k]);
  assert(digit(nondet_int()) <= 9);
}
