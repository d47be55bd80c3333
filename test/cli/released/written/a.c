int nondet_int(void);
static int digit(int n) { return n < 0 || n > 9 ? 0 : n; }
int slot(int n)
  __CPROVER_requires(n >= 0)
  __CPROVER_ensures(0 <= __CPROVER_return_value && __CPROVER_return_value <= 9)
{ return digit(n); }
int table[10];
int main(void) {
  int n = nondet_int();
  return n < 0 ? 0 : table[digit(slot(n) + 1)];
}
