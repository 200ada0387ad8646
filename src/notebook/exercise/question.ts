import { same } from '../cell.ts';

type Fields = Record<string, unknown>;

const KINDS = ['answer', 'interval', 'choices', 'require'];

/** What decides an exercise's marks. Its prose does not. */
const markingOf = ({ answer, interval, tolerance, require, choices }: Fields) => ({
  answer,
  interval,
  tolerance,
  require,
  choices: Array.isArray(choices) && choices.map((choice?: Fields) => Boolean(choice?.correct)),
});

/** Whether two versions of an exercise's options accept the same answers. */
export const marksAlike = (a: Fields, b: Fields) => same(markingOf(a), markingOf(b));

/** Whether an answer to one version means anything in the other: the number 2 is not choice 2. */
export const isSameKind = (a: Fields, b: Fields) => KINDS.every((kind) => !a[kind] === !b[kind]);
