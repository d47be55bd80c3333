// The source cache's folder, inside the cache folder. All that it holds can be made again, so a file that is damaged,
// of another format or impossible to write is passed over in silence.
//
// A file is a checksum, a line of JSON and perhaps an attachment. It is written under another name and then renamed.

import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { digest } from '../ir/digest.ts';

const FOLDER = 'source-cache';
const FORMAT = 'reprove source 1';
const OWN_NAME = /^[\da-f]{32}$/;
/** Beyond this, the oldest of the files that the run did not use are removed. */
const MOST_BYTES = 32 << 20;

export interface Item<Data> {
  data: Data;
  attachment: Buffer;
}

export class BlobStore {
  private readonly folder: string;
  private readonly used = new Set<string>();
  private hasGrown = false;

  constructor(private readonly cacheFolder: string) {
    this.folder = path.join(cacheFolder, FOLDER);
  }

  read<Data>(key: string): Item<Data> | undefined {
    try {
      const file = this.fileFor(key);
      if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
      const bytes = fs.readFileSync(file);
      const body = bytes.subarray(bytes.indexOf('\n') + 1);
      if (bytes.toString('latin1', 0, bytes.length - body.length) !== headerFor(key, body)) return undefined;
      const end = body.indexOf('\n');
      return { data: JSON.parse(body.toString('utf8', 0, end)) as Data, attachment: body.subarray(end + 1) };
    } catch {
      return undefined;
    }
  }

  write(key: string, data: unknown, attachment: Uint8Array = Buffer.alloc(0)): void {
    const [file, scratch] = [this.fileFor(key), path.join(this.cacheFolder, `${randomUUID()}.partial`)];
    try {
      const body = Buffer.concat([Buffer.from(`${JSON.stringify(data)}\n`), attachment]);
      if (!fs.existsSync(file)) {
        this.hasGrown = true;
        fs.mkdirSync(this.folder, { recursive: true });
      }
      fs.writeFileSync(scratch, Buffer.concat([Buffer.from(headerFor(key, body)), body]));
      fs.renameSync(scratch, file);
    } catch {
      fs.unlink(scratch, () => undefined);
    }
  }

  prune(mostBytes = MOST_BYTES): void {
    if (!this.hasGrown) return;
    try {
      const files = fs
        .readdirSync(this.folder)
        .filter((name) => OWN_NAME.test(name))
        .map((name) => ({ name, facts: fs.lstatSync(path.join(this.folder, name)) }));
      let bytes = files.reduce((sum, { facts }) => sum + facts.size, 0);
      for (const { name, facts } of files.sort((a, b) => a.facts.mtimeMs - b.facts.mtimeMs)) {
        if (bytes <= mostBytes || this.used.has(name)) continue;
        fs.unlinkSync(path.join(this.folder, name));
        bytes -= facts.size;
      }
    } catch {
      // Another run is pruning it too.
    }
  }

  private fileFor(key: string): string {
    const name = digest(key);
    this.used.add(name);
    return path.join(this.folder, name);
  }
}

function headerFor(key: string, body: Buffer): string {
  return `${FORMAT} ${digest(key)} ${digest(body)}\n`;
}
