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

/** The number that a chosen answer has now, since the author may have added or moved choices. */
export function followChoice(response: unknown, before: Fields, now: Fields): unknown {
  const [old, texts] = [before, now].map(({ choices }) =>
    Array.isArray(choices) ? choices.map((choice?: Fields) => choice?.text) : [],
  );
  const index = Number(response) - 1;
  const moved = texts[index] === old[index] ? -1 : texts.indexOf(old[index]);
  return moved < 0 ? response : [`${moved + 1}`];
}

/** Whether an answer to one version means anything in the other: the number 2 is not choice 2. */
export const isSameKind = (a: Fields, b: Fields) => KINDS.every((kind) => !a[kind] === !b[kind]);
