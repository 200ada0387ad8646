import type { Course, Lesson } from './course.ts';

/** The listed lessons, in the order of the contents. */
export const inOrder = ({ parts, lessons }: Course): Lesson[] =>
  parts
    .flatMap((part) => part.lessons)
    .flatMap((slug) => lessons.filter((lesson) => lesson.slug === slug));

/** From 1. A lesson that the contents do not list has none. */
export const lessonNumber = ({ parts }: Course, slug: string) =>
  parts.flatMap((part) => part.lessons).indexOf(slug) + 1 || undefined;

/** A lesson's address, which is also the name under which its work is saved, or that of a place in it. */
export const lessonPath = (slug: string, anchor?: string) =>
  `/lessons/${slug}${anchor ? `/${anchor}` : ''}`;
