// A stand-in for GitHub's REST API, on loopback: comments, check runs and the list of caches, with GitHub's paging and
// limits. `mishaps` are answered first, one a request, by those requests that their pattern matches.

import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';

export const BOT = { id: 1, type: 'Bot' };

export const RATE_LIMIT = {
  status: 403,
  message: 'You have exceeded a secondary rate limit',
  headers: { 'retry-after': '1' },
};

export class GitHubApi {
  comments = [];
  checkRuns = [];
  requests = [];
  mishaps = [];
  /** Whose token it is. */
  user = BOT;
  isReadOnly = false;

  static async start(t, cacheService) {
    const api = Object.assign(new GitHubApi(), { cacheService });
    const server = http.createServer((request, response) => api.answer(request, response));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    api.url = `http://127.0.0.1:${server.address().port}`;
    t.after(() => server.close().closeAllConnections());
    return api;
  }

  async answer(request, response) {
    const url = new URL(request.url, this.url);
    const route = `${request.method} ${url.pathname.replace('/repos/owner/project', '')}`;
    const body = JSON.parse((await text(request)) || '{}');
    this.requests.push(route);
    const at = this.mishaps.findIndex(({ on }) => on.test(route));
    const [mishap] = at < 0 ? [] : this.mishaps.splice(at, 1);
    if (mishap?.isSilent) return;
    const { status = 200, headers, data, message } = mishap ?? this.reply(route, url, body);
    response.writeHead(status, { 'content-type': 'application/json', ...headers });
    response.end(JSON.stringify(data ?? { message }));
  }

  reply(route, url, body) {
    const id = Number(/\d+$/.exec(route));
    if (this.isReadOnly && !route.startsWith('GET'))
      return { status: 403, message: 'Resource not accessible by integration' };
    if (body.body?.length > 65_536 || body.output?.annotations.length > 50)
      return { status: 422, message: 'Validation Failed' };
    switch (route.replace(/\d+/g, 'N')) {
      case 'GET /user':
        return this.user === BOT
          ? { status: 403, message: 'Resource not accessible by integration' }
          : { data: this.user };
      case 'GET /issues/N/comments':
        return page(url, this.comments, (items) => items);
      case 'POST /issues/N/comments':
        return { status: 201, data: this.addComment(body.body, this.user) };
      case 'PATCH /issues/comments/N':
        return { data: Object.assign(this.comments[id - 1], body) };
      case 'POST /check-runs':
        return { status: 201, data: { id: this.checkRuns.push(body) } };
      case 'PATCH /check-runs/N':
        return { data: { id, total: this.checkRuns[id - 1].output.annotations.push(...body.output.annotations) } };
      case 'GET /actions/caches': {
        const found = this.cacheService.archives.filter(({ key }) => key.startsWith(url.searchParams.get('key')));
        const listed = found.map(({ key, ref }) => ({ key, ref }));
        return page(url, listed, (items) => ({ total_count: found.length, actions_caches: items }));
      }
      default:
        return { status: 404, message: 'Not Found' };
    }
  }

  addComment(body, user) {
    return this.comments[this.comments.push({ id: this.comments.length + 1, body, user }) - 1];
  }
}

function page(url, items, wrap) {
  const [number, size] = [url.searchParams.get('page') ?? 1, url.searchParams.get('per_page') ?? 30].map(Number);
  url.searchParams.set('page', number + 1);
  const headers = number * size < items.length ? { link: `<${url}>; rel="next"` } : {};
  return { headers, data: wrap(items.slice((number - 1) * size, number * size)) };
}
