// A process that makes one transfer to or from the cache service: `restore FOLDER KEY...` or `save FOLDER KEY`.
// Exit status 0 means that it took place, and the last line then has the key of the archive.

import { restoreCache, saveCache } from '@actions/cache';

const [operation, folder, key, ...fallbacks] = process.argv.slice(2);
const used =
  operation === 'save' ? (await saveCache([folder], key)) !== -1 && key : await restoreCache([folder], key, fallbacks);

// Idle sockets can hold a process for minutes.
process.stdout.write(used ? `\nreprove key: ${encodeURIComponent(used)}\n` : '', () => process.exit(used ? 0 : 1));
