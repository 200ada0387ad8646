import { createContext } from 'react';
import type { Course } from '../../notebook/course/course.ts';
import type { Labels } from '../../notebook/labels.ts';

/** The labels that prose can refer to, and the slug and number of its lesson, if it is in one. */
export const LessonContext = createContext<{ labels: Labels; slug?: string; number?: number }>({
  labels: {},
});

/** Loads the site's course, for terms and for references to its lessons. */
export const CourseContext = createContext<(() => Promise<Course>) | undefined>(undefined);

/** Brings a heading, statement, formula or cell into view, out of its fold if need be. */
export function revealAnchor(anchor: string): void {
  const target = document.querySelector<HTMLElement>(`[data-anchor="${CSS.escape(anchor)}"]`);
  if (!target) return;
  for (
    let fold = target.closest('details');
    fold;
    fold = fold.parentElement?.closest('details') ?? null
  )
    fold.open = true;
  target.scrollIntoView();
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
}
