// The browser gives all sites on a host one localStorage, so each key begins with its site's folder.
// The first release's keys name no site, and nothing says whose they are. Every site therefore reads
// them until it has a value of its own, and none changes them.

const SHARED = 'orderstar:';
const SHARED_KEY = /^(work|set-aside):/;
/** The value that hides a shared key from one site. No record is empty. */
const ERASED = '';

/** The folder of a page's address, spelt one way. It holds no colon, which ends it in a key. */
export function siteOf(pathname: string): string {
  const plain = (part: string) => {
    try {
      return encodeURIComponent(decodeURIComponent(part));
    } catch {
      return encodeURIComponent(part);
    }
  };
  const folders = pathname.split('/').slice(0, -1).filter(Boolean);
  return `/${folders.map((folder) => `${plain(folder)}/`).join('')}`;
}

const OWN = `orderstar:site:${siteOf(location.pathname)}:`;

export function isReadable(): boolean {
  try {
    return localStorage.length >= 0;
  } catch {
    return false;
  }
}

const keysAfter = (prefix: string) =>
  (isReadable() ? Object.keys(localStorage) : []).flatMap((key) =>
    key.startsWith(prefix) ? key.slice(prefix.length) : [],
  );

export const sharedKeys = () => keysAfter(SHARED).filter((key) => SHARED_KEY.test(key));

const sharedItem = (key: string) =>
  SHARED_KEY.test(key) ? localStorage.getItem(SHARED + key) : null;

export function getItem(key: string): string | null {
  const text = isReadable() ? (localStorage.getItem(OWN + key) ?? sharedItem(key)) : null;
  return text === ERASED ? null : text;
}

export const itemKeys = () =>
  [...keysAfter(OWN), ...sharedKeys()].filter((key) => getItem(key) !== null);

/** Throws if storage is blocked or full. */
export const setItem = (key: string, text: string) => localStorage.setItem(OWN + key, text);

export function removeItem(key: string): void {
  if (!isReadable()) return;
  if (sharedItem(key) === null) localStorage.removeItem(OWN + key);
  else setItem(key, ERASED);
}

/** Frees the room that the shared keys take. This site keeps all that it shows; others do not. */
export function claimSharedItems(): void {
  for (const key of sharedKeys()) {
    const [shared, own] = [sharedItem(key) ?? '', localStorage.getItem(OWN + key)];
    // The shared value goes first, since there may be no room for two.
    localStorage.removeItem(SHARED + key);
    try {
      if (own === ERASED) removeItem(key);
      else if (own === null) setItem(key, shared);
    } catch {
      localStorage.setItem(SHARED + key, shared);
    }
  }
}
