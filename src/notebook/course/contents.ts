import * as v from 'valibot';
import { slugOf } from '../labels.ts';
import { group, list, markdown, text } from '../options.ts';

export const LESSON_FILE = /\.(md|markdown)$/i;

/** A lesson goes by its file's name, less the ending. "Week 1.md" cannot, and becomes week-1. */
export function lessonSlug(name: string): string {
  const stem = name.replace(LESSON_FILE, '');
  return /^[\w-]+$/.test(stem) ? stem : slugOf(stem);
}

export const lessonName = v.pipe(text, v.transform(lessonSlug), v.nonEmpty('must name a lesson'));

export const CONTENTS = group({
  title: text,
  summary: v.optional(markdown),
  parts: list(
    group({ title: text, summary: v.optional(markdown), lessons: list(lessonName, 500) }),
  ),
});

export type Contents = v.InferOutput<typeof CONTENTS>;
