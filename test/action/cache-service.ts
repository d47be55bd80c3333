// A stand-in for GitHub's cache service, on loopback. As there, archives are immutable and belong to the ref that
// saved them, and a lookup prefers any match in its own ref to one in the default branch. The token is the ref.

import { once } from 'node:events';
import http from 'node:http';
import { buffer } from 'node:stream/consumers';

export class CacheService {
  archives = [];
  /** `healthy`, `failing`, `silent`, `read-denied`, `write-denied` or `corrupt`. */
  state = 'healthy';

  static async start(t) {
    const service = new CacheService();
    const server = http.createServer((request, response) => service.answer(request, response));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    service.url = `http://127.0.0.1:${server.address().port}`;
    t.after(() => server.close().closeAllConnections());
    return service;
  }

  get savedRefs() {
    return this.archives.filter(({ finished }) => finished).map(({ ref }) => ref);
  }

  async answer(request, response) {
    const body = await buffer(request);
    if (this.state === 'silent') return;
    const name = new URL(request.url, this.url).pathname.split('/').at(-1);
    if (request.method === 'PUT') {
      this.archives[name].bytes = body;
      response.writeHead(201).end();
    } else if (request.method === 'GET') {
      response.end(this.state === 'corrupt' ? 'not an archive' : this.archives[name].bytes);
    } else {
      const ref = request.headers.authorization.replace('Bearer ', '');
      const [status, reply] = this.state === 'failing' ? [500, { msg: 'down' }] : this[name](JSON.parse(body), ref);
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(reply));
    }
  }

  GetCacheEntryDownloadURL({ key, restore_keys: fallbacks = [], version }, ref) {
    if (this.state === 'read-denied') return [403, { code: 'permission_denied', msg: 'cache read denied: by policy' }];
    const usable = this.archives.filter((archive) => archive.finished && archive.version === version);
    const [found] = [ref, 'refs/heads/main'].flatMap((scope) =>
      [key, ...fallbacks].flatMap(
        (prefix) => usable.findLast((each) => each.ref === scope && each.key.startsWith(prefix)) ?? [],
      ),
    );
    return [
      200,
      found ? { ok: true, matched_key: found.key, signed_download_url: this.addressOf(found) } : { ok: false },
    ];
  }

  CreateCacheEntry({ key, version }, ref) {
    if (this.state === 'write-denied') return [200, { ok: false, message: 'cache write denied: by policy' }];
    if (this.archives.some((archive) => archive.key === key)) return [409, { code: 'already_exists', msg: 'exists' }];
    this.archives.push({ key, version, ref });
    return [200, { ok: true, signed_upload_url: this.addressOf(this.archives.at(-1)) }];
  }

  FinalizeCacheEntryUpload({ key }) {
    this.archives.find((archive) => archive.key === key).finished = true;
    return [200, { ok: true, entry_id: String(this.archives.length) }];
  }

  addressOf(archive) {
    return `${this.url}/account/container/${this.archives.indexOf(archive)}?sig=stand-in-signature`;
  }
}
