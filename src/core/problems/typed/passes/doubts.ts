import { every, isBuiltIn, NAME, type Piece, type Report } from '../pieces.ts';

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)`;
const FREE = String.raw`(?<![\p{L}\d_.])`;
const FACTOR = String.raw`(${NAME}|\([^()]*\))`;
/** Not the exponent of a number such as 2e3. */
const NO_EXPONENT = String.raw`(?![eE][-+]?\d)`;

type Readings = (...groups: string[]) => [read: string, other: string];

/** Spellings that people mean in two ways. The last group is the factor whose place is in doubt. */
const DOUBTS: [RegExp, Readings][] = [
  [
    every`(?<![\p{L}_])(e)\^(-?${NUMBER})${NO_EXPONENT} ?\*? ?${FACTOR}`,
    (base, power, x) => [`${base}^(${power})*${x}`, `${base}^(${power}*${x})`],
  ],
  [
    every`(?<![\p{L}_])e\^(-?${NAME})[ *]+([tx])(?![\p{L}\d_])`,
    (power, x) => [`e^(${power})*${x}`, `e^(${power}*${x})`],
  ],
  [
    every`${FREE}(${NUMBER})\^(-?${NUMBER})${NO_EXPONENT}(${NAME})`,
    (base, power, x) => [`${base}^(${power})*${x}`, `${base}^(${power}*${x})`],
  ],
  [
    every`(?<![\p{L}_])e\^(-?${NAME}(?:\^2)?)/(${NUMBER}|${NAME})`,
    (power, x) => [`e^(${power})/${x}`, `e^(${power}/${x})`],
  ],
  [
    every`${FACTOR}\^(-?1)/(\d+)`,
    (base, power, x) => [`(${base}^${power})/${x}`, `${base}^(${power}/${x})`],
  ],
  [
    every`(${NAME}'*|${NUMBER}|\([^()]*\))? ?/ ?(${NUMBER}(?![\d.])${NO_EXPONENT}|\([^()]*\))${FACTOR}`,
    (a = '…', b, x) => [`(${a}/${b})*${x}`, `${a}/(${b}*${x})`],
  ],
  [
    every`(${NAME}'*|${NUMBER}|\([^()]*\))? ?/ ?([tx])(\([^()]*\))`,
    (a = '…', b, x) => [`(${a}/${b})*${x}`, `${a}/(${b}*${x})`],
  ],
  [
    every`${FREE}(${NAME}'*) ?/ ?(${NUMBER}) ([tx])(?![\p{L}\d_])`,
    (a, b, x) => [`(${a}/${b})*${x}`, `${a}/(${b}*${x})`],
  ],
  [
    every`${FREE}(${NUMBER})e([-+]\d+)([tx])(?![\p{L}\d_])`,
    (a, power, x) => [`${a}*10^(${power})*${x}`, `${a}*e^(${power}*${x})`],
  ],
  [
    every`√(${NUMBER})e([-+])(\d+)`,
    (a, sign, n) => [`sqrt(${a})*e ${sign} ${n}`, `sqrt(${a}e${sign}${n})`],
  ],
  [every`√(${NUMBER})${NO_EXPONENT}(${NAME})`, (a, x) => [`sqrt(${a})*${x}`, `sqrt(${a}*${x})`]],
];

/** Warns of each such spelling, with both readings. */
export function warnOfDoubts(all: Piece[], { warn }: Report): void {
  for (const { text, line } of all.filter(({ text }) => /[\^/√]|\de/.test(text))) {
    for (const [pattern, readings] of DOUBTS) {
      for (const [typed, ...groups] of text.slice(0, 2100).matchAll(pattern)) {
        if (isBuiltIn(groups[groups.length - 1])) continue;
        const [read, other] = readings(...groups);
        warn(line, `${typed.trim()} is read as ${read}. If you mean ${other}, write that`);
      }
    }
  }
}
