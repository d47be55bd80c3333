// Runs generated programs on all their inputs, and prints a line for each program. A run is a path through a tree of
// choices: the inputs, and whether each allocation fails. Each program gets a process, which its first failure ends.

#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "driver.h"

enum { PASSES = 0, FAILS = 40, HANGS = 41 };
enum { MOST_CHOICES = 64, MOST_BLOCKS = 200000, MOST_STACK = 1 << 21, MOST_VALUES = 2, MOST_N = 16 };

static struct { unsigned taken, count; } trail[MOST_CHOICES];
static struct { unsigned is_seen, least, most; } observed[MOST_VALUES][MOST_N];
static unsigned made, known, blocks;
static const struct program *current;
static char *stack_start;

const char *__asan_default_options(void) { return "detect_leaks=0:symbolize=0"; }
void __asan_on_error(void) { fail(); }
void fail(void) { _exit(FAILS); }

// The compiler calls this in each basic block of a program.
void __sanitizer_cov_trace_pc(void) {
  if (++blocks > MOST_BLOCKS || stack_start - (char *)__builtin_frame_address(0) > MOST_STACK) _exit(HANGS);
}

unsigned choose(unsigned count) {
  if (made == MOST_CHOICES) abort();
  if (made == known) trail[known].taken = 0, trail[known++].count = count;
  return trail[made++].taken;
}

unsigned nondet_uint(void) { return current->inputs[choose(current->input_count)]; }
void *fallible_malloc(size_t size) { return choose(2) ? NULL : malloc(size); }

void observe(unsigned index, unsigned n, unsigned value) {
  if (n >= MOST_N) return;
  __auto_type range = &observed[index][n];
  if (!range->is_seen || value < range->least) range->least = value;
  if (!range->is_seen || value > range->most) range->most = value;
  range->is_seen = 1;
}

static int next_path(void) {
  while (known > 0 && ++trail[known - 1].taken == trail[known - 1].count) known--;
  return known > 0;
}

static void run_all_paths(void) {
  stack_start = __builtin_frame_address(0);
  do {
    made = blocks = 0;
    current->run();
  } while (next_path());
  for (int index = 0; index < MOST_VALUES; index++)
    for (int n = 0; n < MOST_N && observed[index][n].is_seen; n++)
      dprintf(1, "%d,%u,%u ", index, observed[index][n].least, observed[index][n].most);
  _exit(PASSES);
}

// SIGILL is the trap of UndefinedBehaviorSanitizer.
static const char *outcome_of(int status) {
  if (WIFSIGNALED(status)) return WTERMSIG(status) == SIGILL || WTERMSIG(status) == SIGTRAP ? "fails" : "broken";
  int code = WEXITSTATUS(status);
  return code == PASSES ? "passes" : code == FAILS ? "fails" : code == HANGS ? "hangs" : "broken";
}

int main(void) {
  for (current = programs; current->run; current++) {
    int status;
    pid_t child = fork();
    if (child == 0) run_all_paths();
    if (child < 0 || waitpid(child, &status, 0) < 0) return 1;
    dprintf(1, "%s\n", outcome_of(status));
  }
}
