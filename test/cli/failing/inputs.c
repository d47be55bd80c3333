/* An entry for each way in which a value gets into a run. */
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

struct pair { int key; char tag[12]; };
struct view { long size; short *items; };

int nondet_int(void);
float nondet_float(void);
struct pair nondet_pair(void);
struct pair next_pair(int *count);
int receive(double scale, struct view *view);
extern void __VERIFIER_assert(int);
extern int threshold[3];

void in_order(void) {
  nondet_int();
  int digits = 0;
  for (int i = 0; i < 3; i++) digits = 10 * digits + (nondet_int() & 7);
  assert(digits != 317); // Assertion
}

void undeclared(void) {
  unsigned long wide = __VERIFIER_nondet_ulong();
  __CPROVER_assume(wide >> 40);
  __CPROVER_assert(wide != 5ul << 41, "wide"); // assertion fails
}

void declared(void) {
  __VERIFIER_assert(nondet_float() != 1.5f); // assertion fails
}

void objects(void) {
  char text[8];
  unsigned size = __VERIFIER_nondet_uint();
  __CPROVER_assume(__CPROVER_OBJECT_SIZE(text) == 8 && __CPROVER_POINTER_OFFSET(text + 2) == 2 && size < 8);
  assert(__CPROVER_r_ok(text) && __CPROVER_w_ok(text + 2, size)); // Assertion
}

void structs(void) {
  int count = 0;
  struct pair first = nondet_pair();
  struct pair second = next_pair(&count);
  assert(first.key != 3 || first.tag[9] != 'x' || second.key != 4 || count != 5); // Assertion
}

void written_through_pointers(void) {
  short items[4] = {0};
  struct view view = {4, items + 1};
  if (receive(0.5, &view) == 2) assert(view.size != 9 || items[0] != -2 || items[3] != 300); // Assertion
}

void uninitialised_heap(void) {
  int *block = malloc(8), *grown = block ? realloc(block, 16) : 0;
  if (grown) assert(grown[1] != 12345 || grown[3] != -1); // Assertion
}

void undefined_variable(void) {
  assert(threshold[2] != 99); // Assertion
}

void library(void) {
  char line[4];
  if (time(0) == 1000 && rand() == 6 && getchar() == 'q' && fgets(line, sizeof line, stdin))
    assert(strcmp(line, "ok") != 0); // Assertion
}

static void hidden(signed char small, double real) {
  assert(small != -3 || real != 0.25); // Assertion
}
