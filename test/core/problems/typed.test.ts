import fc from 'fast-check';
import { expect, test } from 'vitest';
import { typeset } from '../../../src/core/expression/typeset.ts';
import { PROBLEMS } from '../../../src/core/problems/catalogue.ts';
import { compileProblem, type OdeSystem } from '../../../src/core/problems/system.ts';
import { readEquations } from '../../../src/core/problems/typed/read.ts';
import { equationsTex } from '../../../src/core/problems/typed/tex.ts';
import { setParameter, writeEquations } from '../../../src/core/problems/typed/write.ts';
import { attempt, Refusal } from '../../../src/core/refusal.ts';

function typed(text: string): OdeSystem {
  const { problem, errors } = readEquations(text);
  expect(errors).toEqual([]);
  return compileProblem(problem);
}

function field(ode: OdeSystem, t: number, y: ArrayLike<number>): number[] {
  const out = new Float64Array(ode.dimension);
  ode.f(t, y, out);
  return [...out];
}

test.each([
  "y' = y(1 - y) + t\ny(0) = 3",
  'dy/dt = y(t)(1 − y(t)) + t, y(0) = 3 # comment',
  'y′(t) = k y (1 - y) + g; y(0.0) = 3k; k = 1 in [0, 2]; g(t) = t; 0 <= t <= 10',
  "y₁' = y₁ - y₁² + max(t, -1)\ny₁(0) = 3\nt = 0..10",
])('%j is the logistic equation with forcing', (text) => {
  const ode = typed(text);
  expect([ode.t0, ode.tEnd, ...ode.y0]).toEqual([0, 10, 3]);
  expect(field(ode, 0.5, [3])).toEqual([-5.5]);
});

test('second-order equations may use their velocities', () => {
  const ode = typed("x'' = -sin(x) - x'x'\nx(1) = 1, x'(1) = 0\ninvariant E = x'^2/2 - cos(x)");
  expect([ode.secondOrder, ode.names, ode.t0, ode.tEnd]).toEqual([true, ['x', "x'"], 1, 11]);
  expect(field(ode, 0, [1, 2])).toEqual([2, -Math.sin(1) - 4]);
  expect(ode.invariants[0].value(0, [0, 2])).toBe(1);
});

test('orders may be mixed, and the solutions of derivatives follow by differentiation', () => {
  const ode = typed(`x''' = -x'; z' = x
    x(0) = 0, x'(0) = 1, x''(0) = 0, z(0) = -1
    x(t) = sin(t); exact z = -cos(t)`);
  expect(ode.names).toEqual(['x', "x'", "x''", 'z']);
  const out = new Float64Array(4);
  ode.exact?.(1, out);
  expect([...out]).toEqual([Math.sin(1), Math.cos(1), -Math.sin(1), -Math.cos(1)]);
});

test.each([
  ["y' = k y\ny(0) = 1", 1, 'unknown name "k": give it a value'],
  ["y(0) = 1\ny' = ty", 2, 'a product needs a space, as in t y'],
  ["\nx'' = -x\nx(0) = 1", 2, "add x'(0) = …"],
  ["y' = y\ny(0) = 0,5", 2, 'decimals take a point'],
  ["y' = y\ny(0) = 1\ny(0) = 2", 3, 'already given in line 2'],
  ["y' = y\ny(1) = 1\nt in [0, 2]", 2, 'at the start, t = 0'],
  ["y' = r\ny(0) = 1\nr = y/0", 3, 'division by zero'],
  ["y' = y\ny(0) = y", 2, '"y" cannot be used here'],
  ["y' = y\ny(0) = 1\nz(0) = 1", 3, 'no equation needs'],
  ["y' = y(1 - \ny(0) = 1", 1, 'a bracket is not closed'],
  ['= y\ny(0) = 1', 1, 'the left side is missing'],
  ["u' = u_left\nu(0) = x\ngrid 2001 points on [0, 1]", 3, 'at most 2000 equations'],
  [`y' = ${'y+'.repeat(1000)}y\ny(0) = 1`, 1, 'at most 2000 characters'],
  ['', undefined, 'type an equation'],
])('fault %# is reported at its line', (text, line, message) => {
  expect(readEquations(text).errors).toEqual([{ line, message: expect.stringContaining(message) }]);
});

test('every catalogue problem is the same after it is written and read, and can be typeset', () => {
  for (const problem of PROBLEMS) {
    const text = writeEquations(problem);
    const [before, after] = [compileProblem(problem), typed(text)];
    const facts = (ode: OdeSystem) => [
      [ode.names, ode.y0, ode.tEnd, !ode.exact, ode.invariants.length],
      field(
        ode,
        0.5,
        ode.y0.map((y, i) => y + i / 100),
      ),
    ];
    expect(facts(after)).toEqual(facts(before));
    for (const tex of Object.values(equationsTex(readEquations(text))).flat(2)) typeset(tex ?? '');
  }
});

test('a slider changes its own statement and nothing else', () => {
  const text = "y' = a b y  # growth\n y(0) = 1;  a = 2 in [0, 5], b = 3";
  expect(setParameter(text, 'a', { value: '2.5' })).toBe(text.replace('a = 2', 'a = 2.5'));
});

test('any text gives errors or a problem that compiles and can be typeset', () => {
  const token = fc.constantFrom(
    ..."y y' x t 0 1 = ( ) , ; + / ^ < ? : [ ] .. in exact min a".split(' '),
    '\n',
    ' ',
  );
  const line = fc.array(token, { maxLength: 7 }).map((tokens) => tokens.join(''));
  const start = fc.constantFrom('', "y' = ", "y' = y\n", "y' = y\na = ");
  fc.assert(
    fc.property(start, line, (head, rest) => {
      const equations = readEquations(`y(0) = 1\n${head}${rest}`);
      if (equations.errors.length > 0) return;
      // Only the analysis can tell that implicit equations, such as y' = y', fix no solution.
      const system = attempt(() => compileProblem(equations.problem));
      if (system instanceof Refusal) expect(equations.problem.left).toBeDefined();
      else expect(system.dimension).toBeGreaterThan(0);
      for (const tex of Object.values(equationsTex(equations)).flat(2)) typeset(tex ?? '');
    }),
    { seed: 1, numRuns: 3000 },
  );
});
