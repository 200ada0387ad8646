import { Refusal } from '../../../refusal.ts';
import { differ, plainValue } from '../assemble.ts';
import {
  every,
  headOf,
  INSIDE,
  items,
  NAME,
  rewrite,
  sides,
  START,
  whole,
  words,
} from '../pieces.ts';
import type { Piece, Report } from '../pieces.ts';
import { differentiated, functionIn } from './expand.ts';

const USE = every`${START}(${NAME})('*)( ?)\((${INSIDE})\)`;
const INITIAL = whole`(${NAME}'*) ?\((${INSIDE})\)`;

function initialValues(all: Piece[], unknowns: Set<string>) {
  const found = new Map<string, { time: string; formula: string }>();
  for (const { text } of all) {
    const [left, formula] = sides(text);
    const [, name, time] = INITIAL.exec(left) ?? [];
    const isInitial =
      name && formula && unknowns.has(headOf(name).name) && !words(time).includes('t');
    if (isInitial) found.set(name, { time, formula });
  }
  return found;
}

/** Where y(0) is not given, y0 = 1 gives it. */
export function namedInitialValues(all: Piece[]): Piece[] {
  const unknowns = differentiated(all);
  const isListed = all.some(({ text }) => /^[[(][^=]*[\])]'* ?\([^=]*\) ?=/.test(text));
  if (isListed || initialValues(all, unknowns).size > 0) return all;
  const values = new Map(all.map((piece) => [sides(piece.text)[0], piece]));
  const interval = all.map(({ text }) => /^t in \[(.*)\]$/.exec(text)?.[1]).find(Boolean);
  const start = interval ? items(interval)[0] : (['t0', 't_0'].find((x) => values.has(x)) ?? '0');
  const added = [...unknowns].flatMap((y) => {
    const name = [`${y}0`, `${y}_0`].find((x) => values.has(x));
    const piece = name && values.get(name);
    return piece ? { text: `${y}(${start}) = ${name}`, line: piece.line } : [];
  });
  return [...all, ...added];
}

/** Reads the bracket after an unknown: y(t) is y, y(0) its initial value, and y(1 − y) a product. */
export function unknownsWithArguments(all: Piece[], report: Report): Piece[] {
  const unknowns = differentiated(all);
  const heads = new Set(all.map(({ text }) => headOf(text).name));
  const initial = initialValues(all, unknowns);
  const writesTime = all.some(
    ({ text }) =>
      !text.startsWith('exact') &&
      [...text.matchAll(USE)].some(([, y, , , time]) => unknowns.has(y) && time.trim() === 't'),
  );
  return rewrite(all, report, (text, line) => {
    const own = functionIn(text, unknowns, heads)?.parameters ?? [];
    const [left] = sides(text);
    const read = (formula: string): string =>
      formula.replace(USE, (use, name: string, primes: string, space: string, inside: string) => {
        const [y, argument] = [name + primes, inside.trim()];
        const unchanged = () => `${y}${space}(${read(inside)})`;
        if (!unknowns.has(name)) return unchanged();
        if (argument === 't') return space ? use : `${y} `;
        const start = own.includes(name) ? undefined : initial.get(y);
        const isVector = start?.formula.includes('[') ?? true;
        const isIndex = isVector && /^[1-9]/.test(argument);
        if (start && !space && !isIndex && !differ(argument, start.time))
          return `(${start.formula})`;
        const names = words(argument);
        const isOfState = names.some((x) => unknowns.has(x));
        const isLag = /^t ?[-+]/.test(argument);
        const isShifted =
          names.includes('t') &&
          (writesTime ? isLag || (!space && !isOfState) : !space && !isOfState);
        const product = `${y}*(${argument})`;
        if (isShifted && writesTime && !space) {
          throw new Refusal(
            `${use} makes this a delay equation, which cannot be solved here. If you mean the product, write ${product}`,
          );
        }
        if (isShifted || (!space && !isVector && plainValue(argument) !== undefined)) {
          const other = isShifted
            ? 'which would make a delay equation'
            : 'which is not known at the start';
          report.warn(
            line,
            `${use} is read as the product ${product}, not as the value of ${y} at ${argument}, ${other}. Write ${product} to confirm the product`,
          );
        }
        return unchanged();
      });
    const target = INITIAL.exec(left);
    if (target && unknowns.has(headOf(left).name) && /^t ?[-+]/.test(target[2])) {
      throw new Refusal(`${left} makes this a delay equation, which cannot be solved here`);
    }
    return target ? left + read(text.slice(left.length)) : read(text).trim();
  });
}
