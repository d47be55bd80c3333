// The failure comes after 3,000 rounds, which is deep for unwinding and nothing for a trial run.
// expected: violated

int nondet_int(void);

static unsigned table[3000];

int main(void) {
  unsigned hash = 1;
  int count = nondet_int();
  for (int i = 0; i < count; i++) table[i] = hash = hash * 31 + nondet_int();
}
