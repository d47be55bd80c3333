// Runs the cache client in a process of its own. There it can be stopped when the service hangs, and what it prints
// can be read: left to itself it would spend the step's few error annotations on an outage.

import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Logger } from './runner.ts';

export interface Transfer {
  operation: 'restore' | 'save';
  /** The folder that holds `ARCHIVED_FOLDER`, or is to receive it. */
  staging: string;
  /** To restore, prefixes in order of preference. To save, one key. */
  keys: string[];
  seconds: number;
  /** The archive may be forged. All that it holds is put directly into `ARCHIVED_FOLDER`, whatever path it names. */
  isConfined?: boolean;
}

/** Neither a key nor a problem is a miss, or a cache mode that forbids the transfer. */
export interface TransferResult {
  /** Of the archive, if the transfer took place. */
  key?: string;
  problem?: string;
}

/** The service matches archives by this literal path, so it is the same wherever the folder really is. */
export const ARCHIVED_FOLDER = 'proofs';

const CLIENT = fileURLToPath(new URL('./cache-client.js', import.meta.url));
const COMPLAINT = /^(?:::(?:error|warning)::|(?=Failed to |\w*Error: ))(.*)/m;

/** The client lets tar write to absolute paths. GNU tar, which GitHub's runners have, takes further options from here. */
const CONFINEMENT = { TAR_OPTIONS: `--transform=s,^(.*/)?,${ARCHIVED_FOLDER}/,x` };

export function transfer(request: Transfer, log: Logger): Promise<TransferResult> {
  const { operation, staging, keys, seconds, isConfined } = request;
  const client = spawn(process.execPath, [CLIENT, operation, ARCHIVED_FOLDER, ...keys], {
    cwd: staging,
    env: { ...process.env, GITHUB_WORKSPACE: staging, ...(isConfined && CONFINEMENT) },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  const streams = [client.stdout, client.stderr];
  for (const stream of streams) stream.setEncoding('utf8').on('data', (text: string) => (output += text));
  const timer = setTimeout(() => {
    client.kill('SIGKILL');
    for (const stream of streams) stream.destroy();
  }, seconds * 1000);

  return new Promise<TransferResult>((resolve) => {
    client.on('error', ({ message }) => resolve({ problem: message }));
    client.on('close', (status) => {
      for (const [, secret] of output.matchAll(/^::add-mask::(.+)/gm)) log.setSecret(unescapeCommand(secret));
      const complaint = client.killed ? `no answer within ${seconds} s` : COMPLAINT.exec(output)?.[1];
      const key = status === 0 ? [...output.matchAll(/^reprove key: (.+)$/gm)].at(-1)?.[1] : undefined;
      resolve(key ? { key: decodeURIComponent(key) } : { problem: complaint && unescapeCommand(complaint) });
    });
  }).finally(() => clearTimeout(timer));
}

function unescapeCommand(data: string): string {
  return data.replace(/%(0D|0A|25)/g, decodeURIComponent);
}
