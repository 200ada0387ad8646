import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import * as v from 'valibot';
import { Refusal } from '../core/refusal.ts';
import { counted } from '../core/wording.ts';
import { isSound } from './check.ts';
import { builtSite, readFolder, stepsInto } from './folder.ts';
import { readFiles, WORKER, workerFor, type Files } from './offline.ts';
import { printable, readArguments } from './terminal.ts';

/** The file that marks a folder as built, and lists what the next build may remove from it. */
const RECORD = 'orderstar-site.json';
const RECORD_SHAPE = v.object({ version: v.literal(1), files: v.array(v.string()) });

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments({
    args,
    allowPositionals: true,
    options: { out: { type: 'string' } },
  });
  const [{ out }, dir] = [values, positionals.at(0)];
  if (!out) throw new Refusal('needs --out SITE, the folder to write', 'build');
  if (positionals.length > 1) throw new Refusal('takes at most one folder of lessons', 'build');
  await build(builtSite(), dir, out);
}

/** Writes the site, with the lessons of `dir`, to `out`. It writes nothing if a lesson has a fault. */
export async function build(site: string, dir: string | undefined, out: string): Promise<void> {
  const folder = dir === undefined ? undefined : readFolder(dir, site);
  const earlier = earlierFiles(out);
  if (dir !== undefined && existsSync(out) && stepsInto(realpathSync(out), realpathSync(dir)))
    throw new Refusal('holds the lessons themselves; choose another folder', out);
  if (dir !== undefined && folder && !(await isSound(dir, folder))) return;

  const files: Files = new Map([...readFiles(site), ...(folder?.files ?? [])]);
  files.set(WORKER, workerFor(files));
  try {
    write(out, files, earlier);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(`cannot be written (${(error as NodeJS.ErrnoException).code})`, out);
  }
  console.log(
    `${printable(out)}: wrote ${counted(files.size, 'file')}, for any folder of a web server`,
  );
}

/** What the last build wrote in `out`. Any other folder that holds something is refused. */
function earlierFiles(out: string): string[] {
  if (!existsSync(out)) return [];
  if (!statSync(out).isDirectory()) throw new Refusal('this is a file, not a folder', out);
  // A fresh clone of a repository for the site holds nothing else.
  if (readdirSync(out).every((name) => name === '.git' || name === '.DS_Store')) return [];
  try {
    return v.parse(RECORD_SHAPE, JSON.parse(readFileSync(join(out, RECORD), 'utf8'))).files;
  } catch {
    throw new Refusal(
      'is not empty, and orderstar build did not make it; choose a new folder',
      out,
    );
  }
}

/** The full path of a file of the site. A path that leaves it, or passes a symbolic link, is refused. */
function placeIn(root: string, path: string): string {
  const place = resolve(root, path);
  const steps = stepsInto(root, place);
  const isLink = (_: string, i: number, all: string[]) =>
    lstatSync(join(root, ...all.slice(0, i + 1)), { throwIfNoEntry: false })?.isSymbolicLink();
  if (!steps || steps.some(isLink)) throw new Refusal('leads out of the site', place);
  return place;
}

function write(out: string, files: Files, earlier: string[]): void {
  const root = resolve(out);
  const known = new Set(earlier);
  const stale = earlier.filter((path) => !files.has(path)).map((path) => placeIn(root, path));
  const fresh = [...files].map(([path, content]) => ({
    path,
    content,
    place: placeIn(root, path),
  }));
  const foreign = fresh.find(({ path, place }) => !known.has(path) && existsSync(place));
  if (foreign)
    throw new Refusal('orderstar build did not make this file; move it away', foreign.place);

  const record = (paths: Iterable<string>) =>
    writeFileSync(placeIn(root, RECORD), JSON.stringify({ version: 1, files: [...paths] }));
  mkdirSync(root, { recursive: true });
  // The record is written first, so that a build that is cut short can be run again.
  record(new Set([...earlier, ...files.keys()]));
  for (const { place, content } of fresh) {
    mkdirSync(dirname(place), { recursive: true });
    writeFileSync(place, content);
  }
  for (const place of stale) rmSync(place, { force: true });
  record(files.keys());
}
