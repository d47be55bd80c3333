// Outcomes as the engine gives them, for tests that need no engine.

import { assembleReport } from '../../src/report/assemble.ts';

export function finding(overrides = {}) {
  return {
    entry: 'main',
    check: 'assertion',
    message: 'assertion `level <= 100` fails',
    file: 'main.c',
    line: 7,
    function: 'main',
    inputs: [{ name: 'raw', value: '110', file: 'main.c', line: 5, function: 'main' }],
    trace: [{ text: 'clamp returned 110', file: 'clamp.c', line: 3, function: 'clamp' }],
    entered: [],
    brokenBy: [],
    ...overrides,
  };
}

export function summary(overrides = {}) {
  const place = { file: 'clamp.c', line: 1 };
  return {
    name: 'clamp',
    entry: 'main',
    ...place,
    changed: false,
    status: 'reused',
    summary: 'return <= 100',
    ...overrides,
  };
}

export function entry(overrides = {}) {
  return {
    name: 'main',
    verdict: overrides.findings?.length ? 'violated' : 'proved',
    findings: [],
    functions: [],
    assumptions: [],
    obstacles: [],
    solverQueries: 2,
    fullVerification: false,
    seconds: 0.25,
    ...overrides,
  };
}

export function report(entries, overrides = {}) {
  return assembleReport({
    workingDirectory: '/project',
    entries: entries.map((each) => ({ target: '', ...each })),
    notices: [],
    failOn: 'unknown',
    seconds: 1,
    ...overrides,
  });
}

/** A report with every optional part, in which each piece of text from the code is `text`. */
export function reportFullOf(text) {
  const place = { file: text, line: 1, function: text };
  const failure = finding({
    ...place,
    message: text,
    introduced: true,
    inputs: [{ ...place, name: text, value: text }],
    trace: [{ ...place, text }],
    brokenBy: [place],
  });
  const functions = [
    summary({ name: text, file: text, changed: true, status: 'repaired', summary: text, previousSummary: text }),
  ];
  const assumptions = [
    { kind: 'other', message: text },
    { kind: 'cut-loop', message: text, file: text, line: 2 },
  ];
  const obstacles = [{ reason: text, advice: text, file: text, line: 3 }];
  const entries = [
    entry({ name: text, target: text, findings: [failure], functions, assumptions }),
    entry({ verdict: 'unknown', obstacles }),
  ];
  return report(entries, { notices: [text], base: 'a'.repeat(40) });
}
