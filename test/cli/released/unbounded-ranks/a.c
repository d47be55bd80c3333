int nondet_int(void);
static int drain(int left, int step) {
  int seen = 0;
  while (left > 0) {
    left -= step;
    if (nondet_int() > 5) seen = 1;
  }
  return seen;
}
int main(void) {
  int step = nondet_int();
  return step > 0 ? drain(nondet_int(), step) : 0;
}
