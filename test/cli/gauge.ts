// A small program in three revisions. Its assertion is on line 7 of gauge.c.

export const GAUGE = `#include <assert.h>
int nondet_int(void);
int clamp(int value);
int main(void) {
  int raw = nondet_int();
  int level = clamp(raw);
  assert(level <= 100);
  return 0;
}
`;

const clampTo = (limit) => `int clamp(int value) {\n  return value > ${limit} ? ${limit} : value;\n}\n`;

export const SAFE = { 'gauge.c': GAUGE, 'clamp.c': clampTo(100) };
export const REFACTORED = { 'clamp.c': 'int clamp(int value) {\n  if (value < 100) return value;\n  return 100;\n}\n' };
export const BROKEN = { 'clamp.c': clampTo(110) };

/** With one fixed input, every revision is decided without loading the solver. */
export const FIXED = { ...SAFE, 'gauge.c': GAUGE.replace('= nondet_int()', '= 200') };
