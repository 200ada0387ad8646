import type * as v from 'valibot';
import { attempt, Refusal } from '../../core/refusal.ts';
import { readBy } from '../cell.ts';
import { inFile } from '../fault.ts';
import type { FrontMatter } from '../front-matter.ts';
import type { Labels } from '../labels.ts';
import { parseNotebook, type Notebook } from '../parse.ts';
import { readYaml } from '../yaml.ts';
import { CONTENTS, LESSON_FILE, lessonSlug, type Contents } from './contents.ts';
import { findDefinition } from './definitions.ts';
import { GLOSSARY, mergeGlossaries, type Glossary } from './glossary.ts';

export const CONTENTS_FILE = 'contents.yaml';
export const GLOSSARY_FILE = 'glossary.yaml';

export interface Lesson extends FrontMatter {
  slug: string;
  /** The ids of its exercises. */
  exercises: string[];
  labels: Labels;
}

/** What the site knows of a course before it loads any lesson: lessons/index.json. */
export interface Course extends Contents {
  /** Every lesson that can be opened, whether or not a part lists it. */
  lessons: Lesson[];
  /** Lessons that the contents name, but that have no file. */
  missing: string[];
  glossary: Glossary;
}

export interface LessonFile {
  file: string;
  slug: string;
  notebook: Notebook | Refusal;
}

/** Whether a file is a lesson. Drafts, whose names start with an underscore, are not. */
const isLesson = (name: string) => LESSON_FILE.test(name) && !/^([._]|readme\.)/i.test(name);

function indexLesson({ file, slug, notebook }: LessonFile): Lesson {
  // A faulty lesson keeps its place in the course, and its page shows what is wrong.
  if (notebook instanceof Refusal)
    return { format: 1, title: file, prerequisites: [], slug, exercises: [], labels: {} };
  const exercises = notebook.cells.filter(({ type }) => type === 'exercise').map(({ id }) => id);
  return { ...notebook.meta, slug, exercises, labels: notebook.labels };
}

/** Gives each term the place of its definition, unless its entry names one. */
function withDefinitions(glossary: Glossary, files: LessonFile[]): Glossary {
  const terms = glossary.terms.map((term) => {
    const notebook = files.find(({ slug }) => slug === term.lesson)?.notebook;
    if (term.at || !notebook || notebook instanceof Refusal) return term;
    return { ...term, at: findDefinition(term, notebook) };
  });
  return { ...glossary, terms };
}

/**
 * Reads a folder of lessons, which may draw on the lessons and glossary of a `base` course. Without
 * a contents file, the lessons come in the order of their names, under `title`.
 */
export function readCourse(
  names: string[],
  read: (name: string) => string,
  { base, title = 'Lessons' }: { base?: Course; title?: string } = {},
) {
  function readData<S extends v.GenericSchema>(file: string, schema: S) {
    if (!names.includes(file)) return;
    const result = attempt(() =>
      readYaml(read(file).replace(/\r\n?/g, '\n'), 1, (data) => readBy(schema, data)),
    );
    if (result instanceof Refusal) throw inFile(file, result);
    return result;
  }
  const contents = readData(CONTENTS_FILE, CONTENTS);
  const glossary = readData(GLOSSARY_FILE, GLOSSARY);

  const files: LessonFile[] = [];
  for (const file of names
    .filter(isLesson)
    .sort(new Intl.Collator('en', { numeric: true }).compare)) {
    const slug = lessonSlug(file);
    const twin = files.find((other) => other.slug.toLowerCase() === slug.toLowerCase());
    if (twin) throw new Refusal(`has the same address as ${twin.file}; rename one`, file);
    if (!slug) throw new Refusal('needs a letter or a digit in its name', file);
    files.push({ file, slug, notebook: attempt(() => parseNotebook(read(file))) });
  }
  const own = files.map(({ slug }) => slug);
  const borrowed = base?.lessons.filter(({ slug }) => !own.includes(slug)) ?? [];
  const lessons = [...files.map(indexLesson), ...borrowed];

  const exists = (slug: string) => lessons.some((lesson) => lesson.slug === slug);
  const planned: Contents = contents?.value ?? {
    title,
    parts: [{ title: 'Lessons', lessons: own }],
  };
  const course: Course = {
    ...planned,
    parts: planned.parts
      .map((part) => ({ ...part, lessons: part.lessons.filter(exists) }))
      .filter((part) => part.lessons.length > 0),
    lessons,
    missing: planned.parts.flatMap((part) => part.lessons).filter((slug) => !exists(slug)),
    glossary: withDefinitions(mergeGlossaries(glossary?.value, base?.glossary), files),
  };
  return { course, files, contents, glossary };
}

export type CourseReading = ReturnType<typeof readCourse>;

export const indexCourse = (names: string[], read: (name: string) => string): Course =>
  readCourse(names, read).course;
