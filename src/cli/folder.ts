import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeLeniently } from '../core/formats/decode.ts';
import { LIMITS } from '../core/limits.ts';
import { attempt, Refusal } from '../core/refusal.ts';
import { readCourse, type Course } from '../notebook/course/course.ts';
import { imagesOf } from '../notebook/course/images.ts';
import { passagesOf, type Passage } from '../notebook/course/search-passages.ts';
import type { Files } from './offline.ts';
import { readFailure } from './terminal.ts';

const IMAGE_BYTES = 20 * 2 ** 20;

/** The build puts this module in dist/node/, and the site in dist/site/. */
export function builtSite(): string {
  const site = fileURLToPath(new URL(/* @vite-ignore */ '../site/', import.meta.url));
  if (!existsSync(site)) throw new Refusal('the site is not built: run npm run build', site);
  return site;
}

/** The steps from a folder down to a path in it, or nothing for a path elsewhere. */
export function stepsInto(folder: string, path: string): string[] | undefined {
  const steps = relative(folder, path);
  return isAbsolute(steps) || steps.split(sep)[0] === '..' ? undefined : steps.split(sep);
}

/** Every file of a course is read here, so no link can lead out of the folder or to a hidden file. */
function readWithinFolder(root: string, name: string, limit: number): Buffer {
  try {
    const path = realpathSync(join(root, name));
    const steps = stepsInto(root, path);
    if (!steps || steps.some((step) => step.startsWith('.')))
      throw new Refusal('is a link out of the folder or to a hidden file; copy it in instead');
    const stats = statSync(path);
    if (!stats.isFile()) throw new Refusal('is not a file');
    if (stats.size > limit) throw new Refusal(`a file may have at most ${limit / 2 ** 20} MB`);
    return readFileSync(path);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(readFailure(error));
  }
}

function listFolder(dir: string): string[] {
  try {
    return readdirSync(dir);
  } catch (error) {
    const causes = {
      ENOENT: 'there is no such folder',
      ENOTDIR: 'this is a file; give the folder that holds the lessons',
    };
    throw new Refusal(readFailure(error, causes), dir);
  }
}

/** A refusal about a file of `dir`, with a path that an editor can open. */
export const inFolder = (dir: string, { reason, place = '' }: Refusal) =>
  new Refusal(reason, join(dir, place));

/** A lecturer's folder as a course, on top of the one in `site`, and the files that it puts in lessons/. */
export function readFolder(dir: string, site: string) {
  const names = listFolder(dir);
  const root = realpathSync(dir);
  const ours = (name: string): unknown =>
    JSON.parse(readFileSync(join(site, 'lessons', name), 'utf8'));
  const texts = new Map<string, string>();
  function read(name: string): string {
    const { text } = decodeLeniently(readWithinFolder(root, name, LIMITS.fileBytes));
    texts.set(name, text);
    return text;
  }
  const base = ours('index.json') as Course;
  const reading = attempt(() => readCourse(names, read, { base, title: basename(resolve(dir)) }));
  if (reading instanceof Refusal) throw inFolder(dir, reading);
  if (reading.files.length === 0 && !reading.contents)
    throw new Refusal('has no lessons: no .md file, and no contents.yaml', dir);

  const files: Files = new Map();
  /** Lessons that cannot be read at all: there is no text to serve. */
  const unreadable = new Map<string, Refusal>();
  for (const { file, slug, notebook } of reading.files) {
    const text = texts.get(file);
    if (text !== undefined) files.set(`lessons/${slug}.md`, text);
    else if (notebook instanceof Refusal)
      unreadable.set(`lessons/${slug}.md`, new Refusal(notebook.message, file));
  }
  const lostImages = imagesOf(reading).flatMap(({ path, file, line }) => {
    const image = attempt(() => readWithinFolder(root, path, IMAGE_BYTES));
    if (image instanceof Refusal) return new Refusal(`${path}: ${image.reason}`, `${file}:${line}`);
    files.set(`lessons/${path}`, image);
    return [];
  });
  const borrowed = (ours('search.json') as Passage[]).filter(({ slug }) =>
    reading.files.every((file) => file.slug !== slug),
  );
  files.set('lessons/index.json', JSON.stringify(reading.course));
  files.set('lessons/search.json', JSON.stringify([...passagesOf(reading.files), ...borrowed]));
  return { reading, files, unreadable, lostImages };
}

export type Folder = ReturnType<typeof readFolder>;
