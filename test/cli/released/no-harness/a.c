static int digit(int n) { return n < 0 || n > 9 ? 0 : n; }
struct tally { int counts[10]; };
int count_of(const struct tally *tally, int n) { return tally ? tally->counts[digit(n)] : 0; }
