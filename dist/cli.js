#!/usr/bin/env node
const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);
require('./code-cache.cjs').runBundle(require.resolve('./command.cjs'));
