import { createContext } from 'react';
import type { Course } from '../../notebook/course/course.ts';
import type { Labels } from '../../notebook/labels.ts';
import { holdInPlace } from './hold-in-place.ts';

/** The labels that prose can refer to, and the slug and number of its lesson, if it is in one. */
export const LessonContext = createContext<{ labels: Labels; slug?: string; number?: number }>({
  labels: {},
});

/** Loads the site's course, for terms and for references to its lessons. */
export const CourseContext = createContext<(() => Promise<Course>) | undefined>(undefined);

/** In pixels: enough for the tools that stand above a cell. */
const ROOM_ABOVE = 32;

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
  // A defined word is shown with the whole of its definition or paragraph.
  const block = target.matches('strong')
    ? (target.closest('[data-block="definition"]') ?? target.closest('p, li') ?? target)
    : target;
  holdInPlace(() => scrollY + block.getBoundingClientRect().top - ROOM_ABOVE);
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
}
