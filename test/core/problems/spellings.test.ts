import fc from 'fast-check';
import { expect, test } from 'vitest';
import { typeset } from '../../../src/core/expression/typeset.ts';
import { readProblemFile } from '../../../src/core/formats/problem-file.ts';
import { solve } from '../../../src/core/index.ts';
import { PROBLEMS } from '../../../src/core/problems/catalogue.ts';
import { readEquations } from '../../../src/core/problems/typed/read.ts';
import { equationsTex } from '../../../src/core/problems/typed/tex.ts';
import { setParameter, writeEquations } from '../../../src/core/problems/typed/write.ts';
import { CLEAR, REFUSED, WARNED } from './spellings.ts';

function expectEnd(text: string, end: number[]) {
  const equations = readEquations(text);
  expect(equations.errors).toEqual([]);
  for (const tex of Object.values(equationsTex(equations)).flat(2)) typeset(tex ?? '');
  const again = readEquations(writeEquations(equations.problem)).problem;
  expect([again.independent, again.variables]).toEqual([
    equations.problem.independent,
    equations.problem.variables,
  ]);
  for (const problem of [equations.problem, again]) {
    const { y } = solve('radau-iia-3', problem, { tol: 1e-9 });
    expect([...y]).toEqual(end.map((value) => expect.closeTo(value, 5)));
  }
  return equations.warnings.map(({ message }) => message).join('\n');
}

test.each(CLEAR)('%j has its known solution', (text, end) => {
  expect(expectEnd(text, end)).toBe('');
});

test.each(WARNED)('%j is read with a warning', (text, end, warning) => {
  expect(expectEnd(text, end)).toMatch(warning);
});

test.each(REFUSED)('%j is refused with advice', (text, line, advice) => {
  expect(readEquations(text).errors[0]).toEqual({ line, message: expect.stringMatching(advice) });
});

test('no catalogue problem draws a warning', () => {
  const warned = PROBLEMS.flatMap((problem) =>
    readEquations(writeEquations(problem)).warnings.map(
      ({ message }) => `${problem.id}: ${message}`,
    ),
  );
  expect(warned).toEqual([]);
});

test('a file carries its warnings, and may start with a vector', () => {
  expect(readProblemFile("[x, v]' = [v, -x]\nx(0) = v(0) = 1\nh = 0.1")).toMatchObject({
    variables: ['x', 'v'],
    warnings: [expect.stringMatching(/^line 3: h is not used/)],
  });
});

test.each([
  ['f = lambda t, y, k: -k*y\nsolve_ivp(f, [0, 1], [1], args=(3,))', 'k'],
  [String.raw`\dot y = -\mu y, \quad y(0) = 1, \quad \mu = 3, \quad 0 \le t \le 1`, 'mu'],
  ["y' = -k y with k = 3, y(0) = 1, x in [0, 1]", 'k'],
])('a slider changes the parameter of %j', (text, name) => {
  expectEnd(setParameter(text, name, { value: '2' }), [Math.exp(-2)]);
});

test('functions that double at each level are refused', () => {
  const levels = Array.from({ length: 60 }, (_, k) => `f${k + 1}(s) = f${k}(s) + f${k}(s)`);
  const { errors } = readEquations(["y' = f60(t)", 'y(0) = 0', 'f0(s) = s', ...levels].join('\n'));
  expect(errors).toEqual([{ line: 1, message: expect.stringMatching(/written out/) }]);
});

test('a damaged text gives errors, or a problem that is the same when written and read', () => {
  const texts = [...CLEAR, ...WARNED, ...REFUSED].map(([text]) => text);
  const insertion = fc.constantFrom('', ..."()[]{}|,;='^\\&$:@ \nxti0".split(''));
  fc.assert(
    fc.property(
      fc.constantFrom(...texts),
      fc.nat(300),
      fc.nat(4),
      insertion,
      (text, at, cut, added) => {
        const k = at % text.length;
        const equations = readEquations(text.slice(0, k) + added + text.slice(k + cut));
        if (equations.errors.length > 0) return;
        for (const tex of Object.values(equationsTex(equations)).flat(2)) typeset(tex ?? '');
        const again = readEquations(writeEquations(equations.problem));
        expect(again.errors).toEqual([]);
        expect(again.problem.variables.toSorted()).toEqual(equations.problem.variables.toSorted());
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});
