// The source cache's folder, inside the cache folder. All that it holds can be made again, so a file that is damaged,
// of another format or impossible to write is passed over in silence.
//
// A file's body is a line of JSON and perhaps an attachment.

import fs from 'node:fs';
import path from 'node:path';
import { digest } from '../ir/digest.ts';
import { STORE } from '../strategy/thresholds.ts';
import { readLabelled, writeLabelled } from './file.ts';
import { isAddress } from './records.ts';

const FOLDER = 'source-cache';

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
      const name = this.nameFor(key);
      const { label, body } = readLabelled(path.join(this.folder, name)) ?? {};
      if (!body || label !== labelOf(name)) return undefined;
      const end = body.indexOf('\n');
      return { data: JSON.parse(body.toString('utf8', 0, end)) as Data, attachment: body.subarray(end + 1) };
    } catch {
      return undefined;
    }
  }

  write(key: string, data: unknown, attachment: Uint8Array = Buffer.alloc(0)): void {
    const name = this.nameFor(key);
    try {
      const body = Buffer.concat([Buffer.from(`${JSON.stringify(data)}\n`), attachment]);
      this.hasGrown ||= !fs.existsSync(path.join(this.folder, name));
      writeLabelled(this.cacheFolder, path.join(FOLDER, name), { label: labelOf(name), body });
    } catch {
      // It is made again when it is needed.
    }
  }

  prune(mostBytes = STORE.bytesOfSources): void {
    if (!this.hasGrown) return;
    try {
      const files = fs
        .readdirSync(this.folder)
        .filter(isAddress)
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

  private nameFor(key: string): string {
    const name = digest(key);
    this.used.add(name);
    return name;
  }
}

function labelOf(name: string): string {
  return `source ${name}`;
}
