import * as v from 'valibot';
import { at } from '../core/refusal.ts';
import { readBy } from './cell.ts';
import type { FrontMatter } from './front-matter.ts';
import { GLOSSARY, type Glossary } from './glossary.ts';
import type { Labels } from './labels.ts';
import { group, identifier, list, markdown, text } from './options.ts';
import { parseNotebook } from './parse.ts';
import { readYaml } from './yaml.ts';

const CONTENTS_FILE = 'contents.yaml';
const GLOSSARY_FILE = 'glossary.yaml';

const CONTENTS = group({
  title: text,
  summary: v.optional(markdown),
  parts: list(group({ title: text, summary: v.optional(markdown), lessons: list(identifier) })),
});

export interface Lesson extends FrontMatter {
  slug: string;
  /** The ids of its exercises. */
  exercises: string[];
  labels: Labels;
}

/** What the site knows of a course before it loads any lesson: lessons/index.json. */
export interface Course extends v.InferOutput<typeof CONTENTS> {
  /** Every lesson in the folder, whether or not a part lists it. */
  lessons: Lesson[];
  /** Lessons that the contents name, but that have no file. */
  missing: string[];
  glossary: Glossary;
}

function indexLesson(name: string, source: string): Lesson {
  const { meta, cells, labels } = at(name, () => parseNotebook(source));
  const exercises = cells.filter(({ type }) => type === 'exercise').map(({ id }) => id);
  return { ...meta, slug: name.replace(/\.md$/, ''), exercises, labels };
}

/** Indexes a folder of lessons. The contents may name lessons not yet written; they are left out. */
export function indexCourse(names: string[], read: (name: string) => string): Course {
  const contents = at(CONTENTS_FILE, () =>
    readYaml(read(CONTENTS_FILE), 1, (data) => readBy(CONTENTS, data)),
  ).value;
  const lessons = names
    .filter((name) => name.endsWith('.md'))
    .map((name) => indexLesson(name, read(name)));
  const exists = (slug: string) => lessons.some((lesson) => lesson.slug === slug);
  const parts = contents.parts
    .map((part) => ({ ...part, lessons: part.lessons.filter(exists) }))
    .filter((part) => part.lessons.length > 0);
  const missing = contents.parts.flatMap((part) => part.lessons).filter((slug) => !exists(slug));
  const glossary = at(GLOSSARY_FILE, () =>
    readYaml(names.includes(GLOSSARY_FILE) ? read(GLOSSARY_FILE) : '', 1, (data) =>
      readBy(GLOSSARY, data),
    ),
  ).value;
  return { ...contents, parts, lessons, missing, glossary };
}
