const BUILD = { version: '', live: false, files: {} };
/* global self, caches, fetch, Response, URL */

// Keeps one whole version of the site for use offline. The build fills in the first line: `files`
// holds each file's digest, and `live` is set by `orderstar serve`, where edits must show at once.

const SCOPE = self.registration.scope;
const PREFIX = `orderstar ${SCOPE} `;
const CACHE = PREFIX + BUILD.version;
const PAGE = 'index.html';

const addressOf = (path) => SCOPE + path.split('/').map(encodeURIComponent).join('/');
/** With the digest in the key, a file that has not changed is taken from the last version. */
const keyOf = (path) => `${addressOf(path)}?${encodeURIComponent(BUILD.files[path])}`;

/** Fails on a file of another version, as in the middle of an upload. The next visit tries again. */
async function download(path) {
  // Some hosts add to a page, so this one is known by the scripts that it names.
  const integrity = path === PAGE ? '' : BUILD.files[path];
  const response = await fetch(addressOf(path), { cache: 'no-cache', integrity });
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  const body = await response.blob();
  const named = path === PAGE ? ((await body.text()).match(/(?<="\.\/)assets\/[^"]+/g) ?? []) : [];
  if (named.some((asset) => !(asset in BUILD.files))) throw new Error(`${path} is out of step`);
  // A new response forgets any redirection, which a page may not be served from.
  return new Response(body, { headers: response.headers });
}

async function install() {
  const cache = await caches.open(CACHE);
  const paths = Object.keys(BUILD.files);
  const takeTurns = async () => {
    for (let path; (path = paths.pop());)
      await cache.put(keyOf(path), (await caches.match(keyOf(path))) ?? (await download(path)));
  };
  await Promise.all([takeTurns(), takeTurns(), takeTurns()]);
  if (BUILD.live) await self.skipWaiting();
}

async function activate() {
  const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function respond(request, path) {
  const kept = () => caches.match(keyOf(path), { ignoreVary: true });
  if (!BUILD.live) return (await kept()) ?? fetch(request);
  return fetch(request).catch(async () => (await kept()) ?? Response.error());
}

function pathOf(url) {
  const { origin, pathname } = new URL(url);
  if (!(origin + pathname).startsWith(SCOPE)) return undefined;
  try {
    return decodeURIComponent((origin + pathname).slice(SCOPE.length)) || PAGE;
  } catch {
    return undefined;
  }
}

/** An open page of the old version must keep its own files, so only the last one may switch. */
async function takeOver(page) {
  const pages = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  const alone = pages.every(({ id, url }) => id === page.id || pathOf(url) !== PAGE);
  if (alone) await self.skipWaiting();
  else page.postMessage('other-tabs');
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('message', (event) => event.waitUntil(takeOver(event.source)));
self.addEventListener('fetch', (event) => {
  const path = pathOf(event.request.url);
  if (event.request.method === 'GET' && Object.hasOwn(BUILD.files, path))
    event.respondWith(respond(event.request, path));
});
