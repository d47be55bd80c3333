int nondet_int(void);
static int digit(int n) { return n < 0 || n > 9 ? 0 : n; }
int table[10];
int main(void) {
  while (nondet_int()) table[digit(nondet_int())] = 1;
}
