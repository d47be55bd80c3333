require('./code-cache.cjs').runBundle(require.resolve('./worker.cjs'));
