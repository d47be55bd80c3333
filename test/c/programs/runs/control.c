/* Loops, switches, jumps and the lifetimes that they cross. */
#include <assert.h>

static int trail;
static void note(int *digit) { trail = trail * 10 + *digit; }
#define NOTED(name, digit) __attribute__((cleanup(note))) int name = digit

static int leave_early(void) {
  NOTED(a, 1);
  for (int i = 0; i < 3; i++) {
    NOTED(b, 2);
    if (i == 0) continue;
    NOTED(c, 3);
    if (i == 1) goto out;
  }
out:
  return trail;
}

static int duff(int count) {
  int done = 0, rounds = (count + 2) / 3;
  switch (count % 3) {
  case 0:
    do {
      done++;
    case 2:
      done++;
    case 1:
      done++;
    } while (--rounds > 0);
  }
  return done;
}

static int classify(char c) {
  switch (c) {
    int skipped[2];
  default:
    return 0;
  case '0' ... '9':
    skipped[1] = 1;
    return skipped[1];
  case -1:
    if (0)
    case 'x':
      return 2;
    __attribute__((fallthrough));
  case 'y':
    return 3;
  }
}

static int threaded(int step) {
  static void *const targets[] = {&&add, &&stop};
  int sum = 0;
add:
  sum += step;
  goto *targets[sum > 5];
stop:
  return sum;
}

#define FIRST_ABOVE(limit) ({ __label__ found; int n = 0; for (;; n++) if (n * n > limit) goto found; found: n; })

static int count(void) {
  static int calls = 10;
  return calls++;
}

int main(void) {
  assert(leave_early() == 232 && trail == 2321);
  assert(duff(7) == 7 && duff(3) == 3 && threaded(2) == 6);
  assert(classify('5') == 1 && classify('x') == 2 && classify(-1) == 3 && classify('z') == 0);
  assert(FIRST_ABOVE(10) + FIRST_ABOVE(20) == 9);
  int effects = 0;
  (void)(effects++ && effects++), (void)(effects++ || effects++), effects ? (void)effects++ : (void)0;
  assert(effects == 3 && count() == 10 && count() == 11);
  for (int n = 1; n < 4; n++) {
    int size = n, grid[size][size + 1], (*row)[size + 1] = grid;
    struct { char first[size]; int second; union { char bytes[size * 3]; short half; }; } record;
    size = 100;
    record.second = n;
    assert(record.second == n && (char *)&record.half - record.first == 8 && sizeof record == 8 + (n * 3 + 3) / 4 * 4);
    row[n - 1][n] = n;
    assert(sizeof grid == n * (n + 1) * sizeof(int) && grid[n - 1][n] == n && (row + 1) - grid == 1);
  }
  return 0;
}
