import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLANKS } from '../../../src/app/workbench/blanks.ts';
import { closedForm } from '../../../src/core/algebra/closed-form.ts';
import { complex } from '../../../src/core/algebra/complex.ts';
import { rationals as Q } from '../../../src/core/algebra/rational.ts';
import { loadMethod } from '../../../src/core/methods/catalogue.ts';
import {
  designed,
  designError,
  designsOf,
  followDesign,
} from '../../../src/core/methods/designs/designs.ts';
import { nodeTargets } from '../../../src/core/methods/designs/node-snapping.ts';
import { rootNear } from '../../../src/core/methods/designs/root-snapping.ts';
import { constantOf } from '../../../src/core/methods/values.ts';
import { differentialTex, treesOfOrder } from '../../../src/core/order/trees.ts';
import { analyze } from '../../../src/core/report/analyze.ts';
import { makeCell, readOptions, type Options } from '../../../src/notebook/cell.ts';
import { flatten } from '../../../src/notebook/cells/method.ts';
import { checkExercise } from '../../../src/notebook/exercise/check.ts';
import { METHODS, resolve } from '../../../src/notebook/kinds.ts';

const byRoots = (roots: unknown[], explicit = false) =>
  designed({ design: { kind: 'roots', roots, explicit } });
const byNodes = (nodes: string[]) => designed({ design: { kind: 'collocation', nodes } });

test('surds are recognised, and other numbers are not', () => {
  const small = fc.integer({ min: 1, max: 12 });
  fc.assert(
    fc.property(small, small, small, small, (a, b, m, d) => {
      const { value } = constantOf(`${a}/${b} - sqrt(${m})/${d}`);
      const found = constantOf(closedForm(value, 1e-40) ?? 'none').value;
      expect(Math.abs(Q.toNumber(Q.sub(found, value)))).toBeLessThan(1e-90);
    }),
    { seed: 1, numRuns: 40 },
  );
  for (const text of ['pi', 'cbrt(2)'])
    expect(closedForm(constantOf(text).value, 1e-16)).toBeUndefined();
});

test('roots give the best σ', () => {
  expect(byRoots(['1/2'])).toMatchObject({ beta: ['-7/24', '1/3', '11/24'] });
  expect(analyze(byRoots(['0', '0'], true))).toMatchObject({ order: 3, explicit: true });
  expect(analyze(byRoots(['sqrt(2)/2']))).toMatchObject({ order: 3, zeroStable: true });
});

test('a pair that snaps to the circle is exactly on it, and reaches the first barrier', () => {
  const pair = rootNear(complex(0.41, 0.92), true, 0.03);
  expect(analyze(byRoots(['-1', pair]))).toMatchObject({
    order: 6,
    zeroStable: true,
    basis: 'exact',
  });
});

test.each([
  [['1/4'], '5/6', 3],
  [['1/2 - sqrt(3)/6'], '1/2 + sqrt(3)/6', 4],
  [['2/5 - sqrt(6)/10', '1'], '2/5 + sqrt(6)/10', 5],
])('beside the nodes %j the order rises at %s', (others, text, order) => {
  expect(nodeTargets(others.map((c) => constantOf(c)))[0]).toMatchObject({ text, raises: true });
  expect(analyze(byNodes([...others, text])).order).toBe(order);
});

test.each([
  ['gauss-2', 'collocation'],
  ['gauss-5', 'collocation'],
  ['radau-iia-3', 'collocation'],
  ['adams-bashforth-4', 'roots'],
  ['milne-4', 'roots'],
])('%s opens by its design with the same verdicts', async (from, design) => {
  const opened = await resolve(METHODS, [makeCell('method', { id: 'm', from, design })], 'm');
  const { order, aStable } = analyze(await loadMethod(from));
  expect(opened.design?.kind).toBe(design);
  expect(analyze(opened)).toMatchObject({ order, aStable });
});

test.each(['rk4', 'adams-pece-2', 'lobatto-iiic-3'])('%s has no design', async (id) => {
  expect(designsOf(await loadMethod(id))).toEqual([]);
});

test('the coefficients of the new methods are those of their designs', () => {
  for (const blank of BLANKS) expect(followDesign(blank)).toMatchObject(blank);
});

test('a half-typed design keeps the old coefficients, and names the fault', () => {
  const method = byNodes(['1/3', '1']);
  const broken = { ...method, design: { kind: 'collocation', nodes: ['1', '1'] } };
  expect(followDesign(broken)).toBe(broken);
  expect(designError(broken)?.message).toMatch(/^node 2: repeats node 1/);
  expect(designError({ ...method, design: { kind: 'toString' } })?.message).toMatch(
    /must be one of/,
  );
});

test('a designed method survives being written out', () => {
  const options = readOptions('method', { id: 'm', method: byNodes(['1/3', '1']) });
  const again = readOptions('method', JSON.parse(JSON.stringify(flatten(options))));
  expect(again.method).toMatchObject(options.method ?? { missing: true });
});

test('an exercise is solved by changing the design', async () => {
  const cells = [
    makeCell('method', { id: 'm', design: { kind: 'collocation', nodes: ['1/4', '1'] } }),
  ];
  const check = (design: object) => {
    const solution = { text: 'So.', edit: { design } };
    const data = { id: 'e', prompt: 'Order 3.', require: { method: 'm', order: 3 }, solution };
    return checkExercise(makeCell('exercise', data).options as Options<'exercise'>, cells);
  };
  await check({ nodes: ['1/4', '5/6'] });
  await expect(check({ nodes: ['1/4', '4/5'] })).rejects.toThrow(/does not meet/);
  await expect(check({ node: ['1/4', '5/6'] })).rejects.toThrow(/is not a setting/);
});

test('the elementary differentials of order 4', () => {
  expect(
    treesOfOrder(4)
      .map((tree) => differentialTex(tree))
      .sort(),
  ).toEqual(["f'''(f, f, f)", "f''(f'f, f)", "f'f''(f, f)", "f'f'f'f"].sort());
});
