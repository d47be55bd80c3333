// Lint rules, and the layering of src/: each folder imports only from those before it.

import js from '@eslint/js';
import typescript from 'typescript-eslint';

const LAYERS = [
  'ir',
  'c',
  'transform',
  'logic',
  'solver',
  'symbolic',
  'concrete',
  'kernel',
  'store',
  'engines',
  'incremental',
  'report',
  'strategy',
  'runtime',
  'project',
];
const SHELLS = ['cli', 'action'];

/** Packages that one folder alone may know. */
const OWNERS = { 'web-tree-sitter': 'c', 'tree-sitter-c': 'c', 'z3-solver': 'solver', '@actions': 'action' };

const NODE_GLOBALS = ['Buffer', 'URL', 'console', 'performance', 'process'];

function importRules(folder) {
  const position = LAYERS.indexOf(folder);
  const later = position < 0 ? SHELLS : [...LAYERS.slice(position), ...SHELLS, 'check.ts', 'index.ts'];
  const folders = later.filter((name) => name !== folder).join('|');
  const patterns = [
    { regex: `^(\\.\\./)+(${folders})(/|$)`, message: `src/${folder} imports only from the layers before it.` },
    ...Object.entries(OWNERS)
      .filter(([, owner]) => owner !== folder)
      .map(([name, owner]) => ({ regex: `^${name}(/|$)`, message: `Only src/${owner} knows this package.` })),
  ];
  const dynamicImports = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2f')}/]`,
    message,
  }));
  return {
    files: [`src/${folder}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...dynamicImports],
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
  ...[...LAYERS, ...SHELLS].map(importRules),
];
