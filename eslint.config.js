// Lint rules, the layering of src/, and what only the kernel may do.

import js from '@eslint/js';
import typescript from 'typescript-eslint';

/** Each imports only from those before it. */
const LAYERS =
  'ir c transform logic solver symbolic concrete kernel store engines incremental report strategy runtime project'.split(
    ' ',
  );
const SHELLS = ['cli', 'action'];

/** Plain data that imports nothing, and that any layer may read. */
const TABLES = 'strategy/(methods|thresholds)\\.ts$';

/** Packages that one folder alone may know. */
const OWNERS = { 'web-tree-sitter': 'c', 'tree-sitter-c': 'c', 'z3-solver': 'solver/z3', '@actions': 'action' };

const NODE_GLOBALS = ['Buffer', 'URL', 'console', 'performance', 'process'];

const MINTING = {
  regex: '(^|/)kernel/theorem\\.ts$',
  importNames: ['mint', 'corollary'],
  message: 'Only src/kernel makes a theorem.',
};

const FORGERY = {
  selector: ':matches(TSAsExpression, TSTypeAssertion) > .typeAnnotation:has(Identifier[name="Theorem"])',
  message: 'Only src/kernel makes a theorem.',
};

/** Such a word may be compared with, and may name a judgement's status, which needs a theorem beside it. */
const UNEARNED_VERDICT = {
  selector:
    'Literal[value=/^(proved|bounded|no-regression)$/]' +
    ':not(BinaryExpression > *, SwitchCase > *, TSLiteralType > *, Property[key.name="status"] > *)',
  message: 'A good verdict is read off a theorem, by src/kernel.',
};

const REACHES_VERDICTS = ['store', 'engines', 'incremental', 'report/outcome', 'strategy', 'runtime'];

function rulesFor(folder) {
  const [layer] = folder.split('/');
  const position = LAYERS.indexOf(layer);
  const later = position < 0 ? SHELLS : [...LAYERS.slice(position), ...SHELLS, 'check.ts', 'index.ts'];
  const folders = later.filter((name) => name !== layer).join('|');
  const places = [
    {
      regex: `^(\\.\\./)+(?!${TABLES})(${folders})(/|$)`,
      message: `src/${layer} imports only from the layers before it.`,
    },
    ...Object.entries(OWNERS)
      .filter(([, owner]) => owner !== folder)
      .map(([name, owner]) => ({ regex: `^${name}(/|$)`, message: `Only src/${owner} knows this package.` })),
  ];
  const isKernel = layer === 'kernel';
  const patterns = isKernel ? places : [...places, MINTING];
  const dynamicImports = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2f')}/]`,
    message,
  }));
  const forbidden = [...(isKernel ? [] : [FORGERY]), ...(REACHES_VERDICTS.includes(folder) ? [UNEARNED_VERDICT] : [])];
  return {
    files: [`src/${folder}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...dynamicImports, ...forbidden],
    },
  };
}

export default [
  { ignores: ['dist/'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    files: ['**/*.js', '**/*.mjs'],
    languageOptions: { globals: Object.fromEntries(NODE_GLOBALS.map((name) => [name, 'readonly'])) },
  },
  {
    files: ['src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  ...[...LAYERS, ...SHELLS, 'solver/z3', 'report/outcome'].map(rulesFor),
];
