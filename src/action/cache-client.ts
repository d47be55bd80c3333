// A process that makes one transfer to or from the cache service: `restore FOLDER KEY...` or `save FOLDER KEY`.
// Exit status 0 means that it took place.

import { restoreCache, saveCache } from '@actions/cache';

const [operation, folder, key, ...fallbacks] = process.argv.slice(2);
const done =
  operation === 'save'
    ? (await saveCache([folder], key)) !== -1
    : (await restoreCache([folder], key, fallbacks)) !== undefined;

// Idle sockets can hold a process for minutes.
process.stdout.write('', () => process.exit(done ? 0 : 1));
