import {
  every,
  headOf,
  NAME,
  replaceWords,
  rewrite,
  sides,
  START,
  whole,
  words,
} from '../pieces.ts';
import type { Piece, Report } from '../pieces.ts';
import { differentiated } from './expand.ts';

/** Exchanges t and the independent variable, so that the later passes know only t. */
export const swapTime = (text: string, name: string) =>
  name === 't'
    ? text
    : replaceWords(text, (word) => (word === name ? 't' : word === 't' ? name : word));

const INTERVAL = whole`(${NAME}) in .*`;

/** The independent variable, as dy/dx, an interval or y(x) names it. */
export function findIndependent(all: Piece[], leibniz: Piece[], { complain }: Report) {
  const unknowns = differentiated(all);
  const defined = new Set(
    all.flatMap(({ text }) => (INTERVAL.test(text) ? [] : headOf(text).name)),
  );
  const values = new Set(all.map(({ text }) => sides(text)[0]));
  const named = [...leibniz];
  for (const { text, line } of all) {
    const [, name] = INTERVAL.exec(text) ?? [];
    if (name && name !== 't' && values.has(name)) {
      complain(
        line,
        `write the ends of a slider after its value, as in ${name} = 1 ${text.slice(name.length + 1)}`,
      );
    } else if (name) named.push({ text: name, line });
    for (const [, y, x] of text.matchAll(every`${START}(${NAME})'*\((${NAME})\)`)) {
      const isFree = !defined.has(x) && !unknowns.has(x) && /^([xszrτθφξη]|tau|theta)$/u.test(x);
      // In y(a) = 1 the time is a value that has been forgotten.
      const isInitial =
        /^[^=']*'* ?\([^t]\) ?=/.test(text) &&
        !words(sides(text)[1] ?? '').some((w) => w === x || unknowns.has(w));
      if (unknowns.has(y) && isFree && !isInitial && leibniz.length === 0)
        named.push({ text: x, line });
    }
  }
  const [first] = named;
  const other = named.find(({ text }) => text !== first.text);
  const hasGrid = all.some(({ text }) => /^grid\b:? (?!=)/.test(text));
  if (hasGrid && named.some(({ text }) => text === 'x')) {
    const { line } = named.find(({ text }) => text === 'x') ?? first;
    complain(
      line,
      'on a grid, x is the position: its range belongs in the line of the grid, and time is t',
    );
  } else if (other) {
    complain(
      other.line,
      `the independent variable is ${first.text} in line ${first.line}, but ${other.text} here: use one of them throughout`,
    );
  } else if (first && unknowns.has(first.text)) {
    complain(first.line, `${first.text} cannot be both an unknown and the independent variable`);
  }
  return first?.text as string | undefined;
}

/** Calls the independent variable t, also in an interval that names none. */
export const inTime = (all: Piece[], name: string, report: Report) =>
  rewrite(all, report, (text) => (text.startsWith(' in ') ? `t${text}` : swapTime(text, name)));
