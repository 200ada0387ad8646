import type { Course, Lesson } from './course.ts';

/** The listed lessons, in the order of the contents. */
export const inOrder = ({ parts, lessons }: Course): Lesson[] =>
  parts
    .flatMap((part) => part.lessons)
    .flatMap((slug) => lessons.filter((lesson) => lesson.slug === slug));

/** The listed lessons, and then those that the contents do not list. */
export const allInOrder = (course: Course) => [...new Set([...inOrder(course), ...course.lessons])];

export const findLesson = (course: Course | undefined, slug?: string) =>
  course?.lessons.find((lesson) => lesson.slug === slug);

/** A lesson's number, from 1. A lesson that the contents do not list has none. */
export const lessonNumber = ({ parts }: Course, slug: string) =>
  parts.flatMap((part) => part.lessons).indexOf(slug) + 1 || undefined;

/** A lesson's address, which is also the name under which its work is saved, or that of a place in it. */
export const lessonPath = (slug: string, anchor?: string) =>
  `/lessons/${slug}${anchor ? `/${anchor}` : ''}`;
