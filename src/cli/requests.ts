import type { RequestListener, ServerResponse } from 'node:http';
import { extname } from 'node:path';
import sirv from 'sirv';
import { attempt, Refusal } from '../core/refusal.ts';
import { readFolder } from './folder.ts';
import { readFiles, WORKER, workerFor } from './offline.ts';

const TEXT = 'text/plain; charset=utf-8';
const TYPES: Record<string, string> = {
  '.json': 'application/json',
  '.js': 'text/javascript',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.svg': 'image/svg+xml',
};

/** Another site can point its own name at this computer, but cannot send one of these. */
const LOCAL_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

function send(response: ServerResponse, status: number, body: string | Uint8Array, type = TEXT) {
  response.writeHead(status, {
    'content-type': type,
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    // An SVG file that is opened by itself could otherwise run its scripts.
    ...(type.startsWith('image/') && { 'content-security-policy': 'sandbox' }),
  });
  response.end(body);
}

function pathOf(url = '/'): string | undefined {
  try {
    const path = decodeURIComponent(url.replace(/[?#].*/, '')).slice(1);
    return /(^|\/)\.|[\\\0]/.test(path) ? undefined : path;
  } catch {
    return undefined;
  }
}

/**
 * Serves the site, with the course in `dir` if there is one. An address is only ever looked up among
 * the files that the course publishes: it never becomes a path in `dir`.
 */
export function answerRequests(site: string, dir?: string): RequestListener {
  // With `dev`, files are looked up at each request, so a rebuild does not upset the server.
  const serveSite = sirv(site, { dev: true, etag: true });
  const read = () => (dir === undefined ? undefined : attempt(() => readFolder(dir, site)));
  let folder = read();
  if (folder instanceof Refusal) throw folder;

  return (request, response) => {
    if (!LOCAL_HOST.test(request.headers.host ?? ''))
      return send(response, 403, 'Orderstar answers only at 127.0.0.1 and localhost.');
    const path = pathOf(request.url);
    if (path === undefined) return send(response, 404, 'Not found');
    // A server may ignore Range (RFC 9110). The site needs no ranges, and sirv misreads several kinds.
    delete request.headers.range;
    try {
      // A page asks for the index once as it loads, and then for lessons of the same reading.
      if (path === 'lessons/index.json') folder = read();
      if (folder instanceof Refusal) {
        if (path.startsWith('lessons/') || path === WORKER)
          return send(response, 422, folder.message);
        return serveSite(request, response);
      }
      const fault = folder?.unreadable.get(path);
      if (fault) return send(response, 422, fault.message);
      const own =
        path === WORKER
          ? workerFor(new Map([...readFiles(site), ...(folder?.files ?? [])]), true)
          : folder?.files.get(path);
      if (own === undefined) return serveSite(request, response);
      send(response, 200, own, TYPES[extname(path).toLowerCase()]);
    } catch (error) {
      if (response.headersSent) response.destroy();
      else send(response, 500, String(error));
    }
  };
}
