// A program with several entries, each decided without the solver.

export const NAMES = ['a', 'b', 'c', 'd', 'e', 'f'].map((letter) => `${letter}_harness`);

/** The assertion of the nth entry is on line n + 1. */
export function harnesses({ failing = '', value = 1 } = {}) {
  const lines = NAMES.map(
    (name) => `void ${name}(void) { int x = ${value}; assert(x > ${name === failing ? 9 : 0}); }`,
  );
  return { 'harnesses.c': ['#include <assert.h>', ...lines, ''].join('\n') };
}
