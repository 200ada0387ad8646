import { expect, test } from 'vitest';
import { typeset } from '../../src/core/expression/typeset.ts';
import { clauses, isShort, withUnbrokenFactors } from '../../src/figure/line-breaks.ts';

const { raw } = String;

test('a display parts at its wide spaces', () => {
  const parts = clauses(raw`y' = f(t, y), \qquad \{y_0\} \quad\text{given}`);
  expect(parts.map((part) => part.trim())).toEqual([
    "y' = f(t, y),",
    raw`\{y_0\}`,
    raw`\text{given}`,
  ]);
});

test.each([
  raw`\left( a \quad b \right)`,
  raw`\frac{a \quad b}{c}`,
  raw`\begin{aligned} a &= b \quad c \\ d &= e \end{aligned}`,
  raw`a \quad b \tag{*}`,
  raw`\def\x{a} \x \quad \x`,
])('%s stays in one piece', (tex) => expect(clauses(tex)).toEqual([tex]));

test('a line may break between factors, but not inside a short one', () => {
  const pieces = (tex: string) => typeset(withUnbrokenFactors(tex)).split('katex-base').length - 1;
  expect(pieces(raw`(1 - \theta) f + \|u - v\|`)).toBe(2);
  expect(pieces('(23f_{n+2} - 16f_{n+1} + 5f_n)')).toBe(3);
  expect([raw`\theta = 1/2`, raw`1.1 \times 10^{-3}`].every(isShort)).toBe(true);
});
