// Runs before anything is installed, so it is plain JavaScript and imports only from Node.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

const { packages } = readJson('package-lock.json');

/** @param {string} name */
function isInstalled(name) {
  const folder = `node_modules/${name}`;
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) && readJson(manifest).version === packages[folder].version;
}

if (!Object.keys(packages[''].devDependencies).every(isInstalled)) {
  // No dependency needs its install script, and the caller does its own build. The last flags undo
  // what an outer npm may hand down, and standard output is left to that npm, as in `npm pack`.
  const flags =
    '--ignore-scripts --no-audit --no-fund --include=dev --no-global --no-dry-run --prefix .';
  execSync(`npm ci ${flags}`, { stdio: ['ignore', 2, 2] });
}
