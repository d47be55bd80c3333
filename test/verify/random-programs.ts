// Random C programs, random edits to them, and their meaning in JavaScript, which shares nothing with the verifier.
//
// A program is a stack of functions `f(a, b, p, q)` that call those below. `p` and `q` point to structs that may be the
// same, and there is a global. `main` has two inputs of four bits, so all its runs can be tried.

const INPUTS = 16;
const SLOTS = 4;
const INT_MAX = 2 ** 31 - 1;

export function randomSource(seed) {
  let state = (seed * 2654435761) % 2147483647 || 1;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  return { below, pick: (items) => items[below(items.length)] };
}

const PLACES = ['t', 'p->x', 'p->y', 'q->x', 'g'];
const OPERATORS = ['+', '+', '-', '*', '&', '|', '^', '<', '==', '/', '%'];

function expression(random, depth) {
  const kind = depth === 0 ? random.below(3) : random.below(9);
  if (kind === 0) return { number: random.below(12) };
  if (kind <= 2) return { place: random.pick(['a', 'a', 'b', 't', ...PLACES]) };
  const operand = () => expression(random, depth - 1);
  if (kind === 3) return { clamp: operand(), most: { number: 3 + random.below(20) } };
  if (kind === 4) return { slot: index(random) };
  const operator = random.pick(OPERATORS);
  return { operator, left: operand(), right: '*/%'.includes(operator) ? { number: 1 + random.below(5) } : operand() };
}

function index(random) {
  return { operator: '&', left: expression(random, 0), right: { number: SLOTS - 1 } };
}

function call(random, level) {
  const pointers = random.pick([
    ['p', 'q'],
    ['p', 'q'],
    ['q', 'p'],
    ['p', 'p'],
  ]);
  return { callee: random.below(level), values: [expression(random, 1), expression(random, 0)], pointers };
}

function statement(random, level, depth) {
  const kind = random.below(depth ? 9 : 6);
  if (kind <= 1 && level > 0) return call(random, level);
  if (kind <= 4) return { assign: random.pick(['t', ...PLACES]), value: expression(random, 2) };
  if (kind === 5) return { store: index(random), value: expression(random, 1) };
  const body = [statement(random, level, 0)];
  if (kind === 6) return { times: index(random), body };
  return { when: expression(random, 1), body: kind === 7 ? body : [{ result: expression(random, 1) }] };
}

export function randomProgram(random) {
  const functions = Array.from({ length: 3 + random.below(2) }, (_, level) => {
    const body = Array.from({ length: 1 + random.below(2) }, () => statement(random, level, 1));
    if (level > 0) body.splice(random.below(body.length + 1), 0, { ...call(random, level), callee: level - 1 });
    return {
      name: `f${level}`,
      body: [...body, { result: { operator: '+', left: { place: 't' }, right: expression(random, 1) } }],
    };
  });
  const program = {
    functions,
    start: { number: random.below(4) },
    observed: random.pick(['r', 'r', 'u.x', 'v.x', 'g']),
    limits: undefined,
    padding: 0,
  };
  // The assertion is made just true, or nearly, so that edits fall on both sides of it.
  const seen = allRuns(program).flatMap((run) => run.value ?? []);
  const limits = [Math.min(0, ...seen) - random.below(3), Math.max(0, ...seen) + random.below(3)];
  return { ...program, limits };
}

function nodesOf(node) {
  return typeof node === 'object' ? [node, ...Object.values(node).flatMap(nodesOf)] : [];
}

export function randomEdit(random, original) {
  const program = structuredClone(original);
  const level = random.below(program.functions.length);
  const edited = program.functions[level];
  const some = (field) => random.pick(nodesOf(edited.body).filter((node) => field in node)) ?? {};
  const nudge = (node) => (node.number = Math.max(0, (node.number ?? 0) + random.pick([-2, -1, 1, 2])));
  random.pick([
    () => nudge(some('number')),
    () => nudge(some('number')),
    () => nudge(program.start),
    () => (some('operator').operator = random.pick(OPERATORS)),
    () => (some('place').place = random.pick(['a', 'b', ...PLACES])),
    () => (some('pointers').pointers = [random.pick(['p', 'q']), random.pick(['p', 'q'])]),
    () => edited.body.unshift(statement(random, level, 1)),
    () => edited.body.splice(random.below(edited.body.length), Number(edited.body.length > 1)),
    () => Object.assign(edited, { name: `${edited.name}_` }) && program.padding++,
    () => (program.limits[1] += random.pick([-1, 1])),
  ])();
  return program;
}

function expressionText(node) {
  if ('number' in node) return String(node.number);
  if (node.place) return node.place;
  if (node.slot) return `p->slots[${expressionText(node.slot)}]`;
  if (node.clamp) return `clamp(${expressionText(node.clamp)}, ${expressionText(node.most)})`;
  return `(${expressionText(node.left)} ${node.operator} ${expressionText(node.right)})`;
}

function statementText(node, program) {
  const block = () => `{ ${node.body.map((each) => statementText(each, program)).join(' ')} }`;
  if (node.pointers)
    return `t = ${program.functions[node.callee].name}(${[...node.values.map(expressionText), ...node.pointers].join(', ')});`;
  if (node.assign) return `${node.assign} = ${expressionText(node.value)};`;
  if (node.store) return `p->slots[${expressionText(node.store)}] = ${expressionText(node.value)};`;
  if (node.times) return `for (int i = ${expressionText(node.times)} & 3; i > 0; i--) ${block()}`;
  return node.when ? `if (${expressionText(node.when)}) ${block()}` : `return ${expressionText(node.result)};`;
}

/** Calls that do nothing, but so many that a program which makes them is verified with summaries first. */
const BALLAST = Array.from({ length: 13 }, (_, level) =>
  level
    ? `static void ballast${level}(void) { ballast${level - 1}(); ballast${level - 1}(); }`
    : 'static void ballast0(void) {}',
).join(' ');

export function programText(program, isHeavy = false) {
  const { functions, start, observed, limits, padding } = program;
  const definitions = functions.map(
    ({ name, body }) => `static int ${name}(int a, int b, struct s *p, struct s *q) {
  int t = 0;
  ${body.map((each) => statementText(each, program)).join('\n  ')}
  return t;
}`,
  );
  return `${'\n'.repeat(padding)}struct s { int x, y, *slots; };
static int g = ${start.number};
static int clamp(int v, int most) { return v < 0 ? 0 : v > most ? most : v; }
${definitions.join('\n')}
${isHeavy ? `${BALLAST} int main(void) { ballast12();` : 'int main(void) {'}
  int first[${SLOTS}] = {1, 2, 3, 4}, second[${SLOTS}] = {0};
  struct s u = {1, 2, first}, v = {3, 4, second};
  int a = nondet_int() & ${INPUTS - 1}, b = nondet_int() & ${INPUTS - 1};
  int r = ${functions.at(-1).name}(a, b, &u, &v);
  assert(${observed} >= ${limits[0]} && ${observed} <= ${limits[1]});
}`;
}

class Failure extends Error {}

function ensure(condition) {
  if (!condition) throw new Failure();
}

function arithmetic(operator, a, b) {
  if (operator === '/' || operator === '%') ensure(b !== 0 && !(a === -INT_MAX - 1 && b === -1));
  const results = {
    '+': a + b,
    '-': a - b,
    '*': a * b,
    '/': Math.trunc(a / b),
    '%': a % b,
    '&': a & b,
    '|': a | b,
    '^': a ^ b,
    '<': +(a < b),
    '==': +(a === b),
  };
  ensure(results[operator] >= -INT_MAX - 1 && results[operator] <= INT_MAX);
  return results[operator] | 0;
}

function runFunction(program, level, frame, globals) {
  const locate = (place) =>
    place === 'g' ? [globals, 'g'] : place.includes('->') ? [frame[place[0]], place[3]] : [frame, place];
  const slot = (node) => {
    const at = value(node);
    ensure(at >= 0 && at < SLOTS);
    return at;
  };
  const value = (node) => {
    if ('number' in node) return node.number;
    if (node.place) return locate(node.place)[0][locate(node.place)[1]];
    if (node.slot) return frame.p.slots[slot(node.slot)];
    if (node.clamp) return Math.min(Math.max(value(node.clamp), 0), value(node.most));
    return arithmetic(node.operator, value(node.left), value(node.right));
  };
  const run = (body) => {
    for (const node of body) {
      if (node.result) return value(node.result);
      if (node.pointers) {
        const [[a, b], [p, q]] = [node.values.map(value), node.pointers.map((name) => frame[name])];
        frame.t = runFunction(program, node.callee, { a, b, p, q, t: 0 }, globals);
      } else if (node.assign) locate(node.assign)[0][locate(node.assign)[1]] = value(node.value);
      else if (node.store) frame.p.slots[slot(node.store)] = value(node.value);
      else {
        for (let rounds = node.times ? value(node.times) & 3 : Number(value(node.when) !== 0); rounds > 0; rounds--) {
          const result = run(node.body);
          if (result !== undefined) return result;
        }
      }
    }
    return undefined;
  };
  return run(program.functions[level].body) ?? frame.t;
}

/** For each pair of inputs, whether the run fails, and otherwise the value that `main` asserts about. */
export function allRuns(program) {
  return Array.from({ length: INPUTS * INPUTS }, (_, inputs) => {
    const [u, v] = [
      { x: 1, y: 2, slots: [1, 2, 3, 4] },
      { x: 3, y: 4, slots: [0, 0, 0, 0] },
    ];
    const globals = { g: program.start.number };
    try {
      const frame = { a: Math.floor(inputs / INPUTS), b: inputs % INPUTS, p: u, q: v, t: 0 };
      const r = runFunction(program, program.functions.length - 1, frame, globals);
      const value = { r, 'u.x': u.x, 'v.x': v.x, g: globals.g }[program.observed];
      if (program.limits) ensure(value >= program.limits[0] && value <= program.limits[1]);
      return { fails: false, value };
    } catch (error) {
      if (error instanceof Failure) return { fails: true };
      throw error;
    }
  });
}

export function runWith(program, a, b) {
  return allRuns(program)[(a & (INPUTS - 1)) * INPUTS + (b & (INPUTS - 1))];
}
