int nondet_int(void);
static int digit(int n) { return n < 0 || n > 10 ? 0 : n; }
int table[10];
int main(void) { return table[digit(nondet_int())]; }
