int nondet_int(void);
static int digit(int n) { return n < 0 || n > 9 ? 0 : n; }
int main(void) {
  unsigned char a = nondet_int(), b = nondet_int();
  if (a > 1 && b > 1) assert(a * b != 113);
  assert(digit(nondet_int()) <= 9);
}
