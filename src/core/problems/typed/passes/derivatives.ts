import { END, every, headOf, NAME, rewrite, sides, START, words } from '../pieces.ts';
import type { Piece, Report } from '../pieces.ts';

const POWER = String.raw`(?:\^?(\d)|\^[{(](\d)[})]|([²³⁴]))?`;
const VARIABLE = String.raw`(\p{L}|tau|theta|phi|xi|eta)`;
/** dy/dt, d²y/dt², d/dt y and d/dt(y). */
const LEIBNIZ = every`(?<![\p{L}_])d${POWER} ?(${NAME})? ?/ ?d ?${VARIABLE}${POWER}${END}`;
const OPERAND = every`∂('+) ?(?:(${NAME})|[(\[] ?(${NAME})(?:\(\p{L}+\))? ?[)\]])`;

/** ẏ and ÿ, unless the ü of a name is meant: the letter must also have an initial value. */
function withoutDots(text: string, names: Set<string>): string {
  return text
    .normalize('NFD')
    .replace(
      every`(?<![\p{L}_])(\p{L})([\u0307\u0308\u20db])([\d_]*)(?!\p{L})`,
      (all, letter: string, dots: string, index: string) =>
        dots === '\u0308' && !names.has(letter + index)
          ? all
          : letter + index + "'".repeat(1 + '\u0307\u0308\u20db'.indexOf(dots)),
    )
    .normalize('NFC');
}

/** Spells every derivative with primes, and lists the variables that stood below the lines. */
export function primesOnly(all: Piece[], report: Report) {
  const source = all.map(({ text }) => text).join('\n');
  const names = new Set(
    words(source).filter(
      (x) => x.length < 4 && (source.includes(`${x}(`) || source.includes(`${x}0`)),
    ),
  );
  const values = new Set(all.map(({ text }) => sides(text)[0]));
  const started = new Set(
    all.flatMap(({ text }) => /^(\p{L}[\p{L}\d_]*) ?\(/u.exec(text)?.[1] ?? []),
  );
  const hasGrid = all.some(({ text }) => headOf(text).name === 'grid');
  const variables: Piece[] = [];
  const pieces = rewrite(all, report, (typed, line) => {
    const leibniz = (use: string, ...groups: (string | undefined)[]) => {
      const [name, variable = 't'] = groups.slice(3, 5);
      const [above, below] = [0, 5].map((k) =>
        Number(
          groups
            .slice(k, k + 3)
            .find(Boolean)
            ?.normalize('NFKC') ?? 1,
        ),
      );
      // Where dx or dy has a value, dy/dx is a quotient.
      const hasValue = values.has(`d${variable}`) || values.has(`d${name ?? ''}`);
      const isQuotient = (hasValue && variable !== 't') || (hasGrid && variable === 'x');
      const isLeft = sides(typed)[0].includes(use);
      if (above !== below || (isQuotient && !typed.startsWith(use)) || (hasValue && !isLeft))
        return use;
      variables.push({ text: variable, line });
      return (name ?? '∂') + "'".repeat(above);
    };
    const spelt = (
      use: string,
      name?: string,
      variable?: string,
      dotted?: string,
      more?: string,
    ) => {
      const y = name ?? dotted ?? '';
      if (
        !(started.has(y) || values.has(`${y}0`)) ||
        source.includes(`${y}'`) ||
        source.split(use).length > 2
      )
        return use;
      if (variable) variables.push({ text: variable, line });
      return y + (more ? "''" : "'");
    };
    return withoutDots(typed, names)
      .replace(LEIBNIZ, leibniz)
      .replace(OPERAND, '$2$3$1')
      .replace(/∂('+) ?(\[[^\]]*\])/g, '$2$1')
      .replace(every`^(?:d(${NAME}?)_?d([txs])|(${NAME}?)_?(d)?dot)(?= ?=)`, spelt)
      .replace(every`(?<![\p{L}\d_)])\( ?(${NAME}'+) ?\)(?= ?\(.*=)`, '$1')
      .replace(every`(${NAME}'*) ?\| ?_ ?[{(]? ?${NAME} ?= ?([^{}()=]+?) ?[})]?(?= ?=)`, '$1($2)')
      .replace(
        every`${START}(${NAME})(?:\^\{? ?\(([3-9]|iv)\) ?\}?|⁽([³-⁹])⁾)`,
        (use, name: string, a?: string, b?: string) => {
          // y^(4) is a power, unless y′′ has an initial value and no equation.
          const isDerivative =
            source.includes(`${name}''(`) &&
            !every`${START}${name}'+ ?=`.test(source) &&
            !source.includes(`${name}'''' `);
          const order = a === 'iv' ? 4 : Number((a ?? b)?.normalize('NFKC'));
          return isDerivative ? name + "'".repeat(order) : use;
        },
      );
  });
  return { pieces, variables };
}
