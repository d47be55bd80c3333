int nondet_int(void);
static int count(int n) {
  int found = 0;
  for (int i = 0; i < n; i++)
    if (nondet_int() > 5) found++;
  return found;
}
int main(void) {
  int n = nondet_int();
  if (n >= 0) assert(count(n) <= n);
}
