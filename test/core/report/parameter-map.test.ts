import { describe, expect, test } from 'vitest';
import type { Method } from '../../../src/core/methods/method.ts';
import { analyze } from '../../../src/core/report/analyze.ts';
import { memberAt, type Family } from '../../../src/core/report/map/family.ts';
import type { End } from '../../../src/core/report/map/intervals.ts';
import { lineMap } from '../../../src/core/report/map/line.ts';
import { curvePoint, planeMap } from '../../../src/core/report/map/plane.ts';
import { MAP_PROPERTIES } from '../../../src/core/report/map/properties.ts';
import { verdictsAt } from '../../../src/core/report/map/verdicts.ts';

const list = (text: string) => text.split(', ');
const tableau = (rows: string[], b: string): Method => ({
  form: 'runge-kutta',
  A: rows.map(list),
  b: list(b),
});
const multistep = (alpha: string, beta: string): Method => ({
  form: 'multistep',
  alpha: list(alpha),
  beta: list(beta),
});
const rational = (p: string, q: string): Method => ({
  form: 'multiderivative',
  p: list(p),
  q: list(q),
});
const nodes = (c: string) => ({ design: { kind: 'collocation', nodes: list(c) } });
const over = (method: Family['method'], min: number, max: number): Family => ({
  method,
  axes: [{ name: 't', min, max }],
});

const shown = ({ text, x }: End) =>
  text.length > 15 && !text.includes('sqrt') ? x.toPrecision(7) : text;

/** The map in interval notation; every jump and isolated point is confirmed by the full report. */
function summary(family: Family) {
  const { order, jumps, sets } = lineMap(family, [...MAP_PROPERTIES]);
  for (const jump of jumps) expect(analyze(memberAt(family, [jump.text])).order).toBe(jump.order);
  const written = sets.map(({ property, intervals }) => {
    const parts = intervals.map(({ from, to }) => {
      if (from.x === to.x) {
        expect(analyze(memberAt(family, [from.text]))[property]).toBe(true);
        return shown(from);
      }
      const bracket = ({ belongs }: End, pair: string) =>
        belongs === undefined ? '?' : pair[Number(belongs)];
      return `${bracket(from, '([')}${shown(from)}, ${shown(to)}${bracket(to, ')]')}`;
    });
    return [property, parts.join('; ')];
  });
  return {
    order,
    jumps: jumps.map((jump) => `${jump.order} at ${shown(jump)}`).join('; '),
    ...Object.fromEntries(written),
  };
}

const THETA = tableau(['0, 0', '1 - t, t'], '1 - t, t');

describe('one parameter', () => {
  // prettier-ignore
  test.each<[string, Family, object]>([
    ['the theta method', over(THETA, -0.3, 1.7), { order: 1, jumps: '2 at 1/2', aStable: '[1/2, 1.7]', lStable: '1', algebraicallyStable: '1' }],
    ['its one-leg twin', over(tableau(['t'], '1'), 0, 1), { aStable: '[1/2, 1]', algebraicallyStable: '[1/2, 1]', lStable: '1' }],
    ['explicit two-step methods', over({ design: { kind: 'roots', roots: ['t'], explicit: true } }, -6, 2), { order: 2, jumps: '3 at -5', zeroStable: '[-1, 1)', aStable: '' }],
    ['symmetric three-step methods', over(multistep('-1, 1 - 2t, 2t - 1, 1', '(5 - t)/12, (7 + 13t)/12, (7 + 13t)/12, (5 - t)/12'), -2, 2), { order: 4, jumps: '6 at 19/11', zeroStable: '(-1, 1)' }],
    ['BDF 6 to 7', over(multistep('-t/7, 1/6 + t, -6/5 - 3t, 15/4 + 5t, -20/3 - 5t, 15/2 + 3t, -6 - t, 49/20 + t/7', '0, 0, 0, 0, 0, 0, 0, 1'), 0, 1.2), { order: 6, jumps: '7 at 1', zeroStable: '[0, -7 + 7*sqrt(505)/20]' }],
    ['two explicit stages', over(tableau(['0, 0', 't, 0'], '1 - 1/(2t), 1/(2t)'), -1, 2), { order: 2, jumps: '', aStable: '' }],
    ['a cubic R', over(rational('1, 1, 1/2, t', '1'), 0, 0.3), { order: 2, jumps: '3 at 1/6', aStable: '' }],
    ['a node beside 1/4', over(nodes('1/4, t'), 0, 1), { order: 2, jumps: '3 at 5/6', aStable: '[3/4, 1]', lStable: '1', algebraicallyStable: '5/6' }],
    ['symmetric nodes', over(nodes('1/2 - t, 1/2, 1/2 + t'), 0, 0.5), { order: 4, jumps: '6 at sqrt(15)/10', aStable: '(0, 0.5]', algebraicallyStable: 'sqrt(15)/10' }],
    ['a double pole', over(rational('1, 1 - 2t, 1/2 - 2t + t^2', '1, -2t, t^2'), 0, 2), { jumps: '3 at 1/2 - sqrt(3)/6; 3 at 1/2 + sqrt(3)/6', aStable: '[1/4, 2]', lStable: '1 - sqrt(2)/2; 1 + sqrt(2)/2' }],
    ['a triple pole', over(rational('1, 1 - 3t, 1/2 - 3t + 3t^2, 1/6 - 3t/2 + 3t^2 - t^3', '1, -3t, 3t^2, -t^3'), 0, 2), { order: 3, jumps: '4 at 0.1288864; 4 at 0.3025346; 4 at 1.068579', aStable: '[1/3, 1.068579]', lStable: '0.4358665' }],
    ['BDF 2 to 3', over(multistep('-t/3, 1/2 + t, -2 - t, 3/2 + t/3', '0, 0, 0, 1'), -2, 2), { jumps: '3 at 1', aStable: '[-3/2, 1/2]', lStable: '[-3/2, 1/2]' }],
    ['two-step Adams methods', over(multistep('0, -1, 1', 't - 1/2, 3/2 - 2t, t'), 0, 2), { jumps: '3 at 5/12', zeroStable: '[0, 2]', aStable: '[1/2, 2]', lStable: '' }],
    ['two diagonally implicit stages', over(tableau(['t, 0', '1 - 2t, t'], '1/2, 1/2'), 0, 1), { algebraicallyStable: '[1/4, 1]' }],
    ['an interval far narrower than a step', over(tableau(['1/2 + 1/10^10 - (t - 3/7)^2'], '1'), 0, 1), { aStable: '[299993/700000, 300007/700000]' }],
  ])('%s', (_, family, expected) => {
    expect(summary(family)).toMatchObject(expected);
  });

  test('the quick verdicts are those of the report', () => {
    const family = over(THETA, 0, 1);
    for (const t of ['0', '0.4999999', '1/2', '1', '3']) {
      const report = analyze(memberAt(family, [t]));
      for (const key of MAP_PROPERTIES) expect(verdictsAt(family, [t])?.has(key)).toBe(report[key]);
    }
  });

  test('a method that is defined nowhere is refused', () => {
    expect(() => lineMap(over(tableau(['sqrt(t)'], '1'), -2, -1), [])).toThrow(
      /not defined anywhere/,
    );
  });
});

describe('two parameters', () => {
  const axes = ['a', 'b'].map((name) => ({ name, min: 0, max: 1 }));

  test('two collocation nodes: A-stable for a + b ≥ 1, order 3 on a hyperbola, Gauss at its vertices', () => {
    const family = { method: nodes('a, b'), axes };
    const { order, regions, curves, points } = planeMap(family, ['aStable'], {
      coarse: 8,
      fine: 64,
    });
    expect(order).toBe(2);
    const inner = regions[0].rings.flat().filter(({ re, im }) => re < 1 && im < 1);
    expect(inner.length).toBeGreaterThan(50);
    for (const { re, im } of inner) expect(Math.abs(re + im - 1)).toBeLessThan(1 / 64);
    expect(curves.order.flat().length).toBeGreaterThan(50);
    for (const { re, im } of curves.order.flat())
      expect(re * im - (re + im) / 2 + 1 / 3).toBeCloseTo(0, 3);
    const gauss = ['1/2 - sqrt(3)/6', '1/2 + sqrt(3)/6'];
    expect(points.map(({ values }) => values).sort()).toEqual([gauss, gauss.toReversed()].sort());
    expect(curvePoint(family, 'order', ['0.25', '0.83'])).toEqual(['0.25', '5/6']);
  });

  const raised = (method: Method) => planeMap({ method, axes }, [], { coarse: 8, fine: 16 });

  test.each([
    ['across which the condition keeps its sign', '(a - b)^2', (a: number, b: number) => a - b],
    ['along the frame', 'a', (a: number) => a],
  ])('a curve %s is found', (_, miss, distance) => {
    const points = raised(tableau([`1/2 + ${miss}`], '1')).curves.order.flat();
    expect(points.length).toBeGreaterThan(12);
    for (const { re, im } of points) expect(Math.abs(distance(re, im))).toBeLessThan(0.03);
  });

  test('a valley that does not reach 0 is no curve, nor a branch on which only one condition holds', () => {
    expect(raised(tableau(['1/2 + (a - b)^2 + 10^-9'], '1')).curves.order).toEqual([]);
    const [u, uv] = ['(a - 1/2)', '(a - 1/2)*(b - 3/10)'];
    const rows = ['0, 0, 0', '1/2, 0, 0', `${uv} - 1 - ${u}, 2 + ${u}, 0`];
    const points = raised(tableau(rows, `1/6 + ${uv}/3, 2/3 - ${uv}/3, 1/6`)).curves.order.flat();
    expect(points.length).toBeGreaterThan(12);
    for (const { re } of points) expect(re).toBeCloseTo(0.5, 2);
  });

  test('two independent conditions hold only at points', () => {
    const family = { method: tableau(['a, 0', 'b - a, a'], '1/2, 1/2'), axes };
    const line = planeMap(family, [], { coarse: 8, fine: 32 });
    for (const { re, im } of line.curves.order.flat()) expect(re + im).toBeCloseTo(1, 6);
    expect(line.points.map(({ order }) => order)).toEqual([3, 3]);
    const wide = axes.map((axis) => ({ ...axis, max: 3 }));
    const method = tableau(['0, 0, 0', '1/2, 0, 0', 'a - b, b, 0'], 'a/3 - 1/6, 1 - a/3, 1/6');
    expect(planeMap({ method, axes: wide }, [], { coarse: 8, fine: 32 })).toMatchObject({
      order: 2,
      curves: { order: [] },
      points: expect.arrayContaining([expect.objectContaining({ values: ['1', '2'], order: 3 })]),
    });
  });
});
