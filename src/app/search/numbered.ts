import type { Label } from '../../notebook/labels.ts';
import type { Entry } from './find.ts';

/** An entry that can be asked for by number: a lesson, or something that a lesson numbers. */
export interface Numbered extends Entry {
  lesson: number;
  label?: Label;
}

const STATEMENTS = ['Theorem', 'Lemma', 'Corollary', 'Definition', 'Example'];
const KINDS = [...STATEMENTS, 'Figure', 'Equation', 'Exercise', 'Lesson'];
const SHORT: Record<string, string> = { thm: 'theorem', eqn: 'equation', defn: 'definition' };
const NUMBERED = /^([a-z]*?)s?\.?\s*(\(?)(\d+)(?:\.(\d+))?\)?[.,:]?$/;

/**
 * The entries that a query such as "Theorem 4.4", "fig. 2.4", "(3.1)" or "Lesson 7" names. A number
 * without its lesson's, as in "Exercise 3", is found in every lesson, the `current` one first.
 */
export function findNumbered(entries: Numbered[], query: string, current?: number): Numbered[] {
  const match = NUMBERED.exec(query.trim().toLowerCase());
  if (!match) return [];
  const [, word, bracket, first, second] = match;
  const start = Object.hasOwn(SHORT, word) ? SHORT[word] : word || (bracket && 'equation');
  if (start.length === 1 || (!start && !second)) return [];
  const kinds = KINDS.filter((kind) => kind.toLowerCase().startsWith(start));
  // Statements share one count, so "Theorem 4.4" can only mean Lemma 4.4 if that has the number.
  if (second && kinds.some((kind) => STATEMENTS.includes(kind))) kinds.push(...STATEMENTS);
  const isNamed = ({ lesson, label }: Numbered) =>
    label
      ? kinds.includes(label.kind) &&
        label.number === Number(second ?? first) &&
        (!second || lesson === Number(first))
      : kinds.includes('Lesson') && !second && lesson === Number(first);
  const isCurrent = ({ lesson }: Numbered) => Number(lesson === current);
  return entries.filter(isNamed).sort((a, b) => isCurrent(b) - isCurrent(a));
}
