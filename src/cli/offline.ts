import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

export const WORKER = 'service-worker.js';

/** A site's files by their paths, with forward slashes. */
export type Files = Map<string, string | Uint8Array>;

/** KaTeX's fonts come in three formats, and every browser with service workers takes WOFF2. */
const UNUSED = /\.(ttf|woff)$/;

const digest = (content: string | Uint8Array, encoding: 'base64' | 'hex') =>
  createHash('sha256').update(content).digest(encoding);

export function readFiles(folder: string): Files {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  const paths = entries
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(
    paths.sort().map((path) => [relative(folder, path).replaceAll(sep, '/'), readFileSync(path)]),
  );
}

/** The site's service worker, with the list of these files in its first line. */
export function workerFor(site: Files, live = false): string {
  const files = Object.fromEntries(
    [...site]
      .filter(([path]) => path !== WORKER && !UNUSED.test(path))
      .map(([path, content]) => [path, `sha256-${digest(content, 'base64')}`]),
  );
  const code = Buffer.from(site.get(WORKER) ?? '')
    .toString()
    .replace(/^.*/, '');
  const version = digest(JSON.stringify([files, live, code]), 'hex').slice(0, 16);
  return `const BUILD = ${JSON.stringify({ version, live, files })};${code}`;
}
