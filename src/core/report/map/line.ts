import { range } from '../../algebra/field.ts';
import { decimalText, fromNumber, rationals as Q } from '../../algebra/rational.ts';
import { constantOf } from '../../methods/values.ts';
import { verdictsAt, usualOrder } from './verdicts.ts';
import { memberAt, type Family } from './family.ts';
import { intervalsOf, type Interval, type Sample } from './intervals.ts';
import type { MapProperty } from './properties.ts';
import {
  borderResiduals,
  dampingResiduals,
  orderResiduals,
  poleCount,
  residualsAt,
} from './residuals.ts';
import type { Residuals } from './residuals.ts';
import { zeroCandidates, zeroNear } from './zeros.ts';

/** The range is sampled in so many steps. */
const STEPS = 200;

/** The residuals are sampled between the round numbers, where a zero or a pole would hide a sign. */
const OFFSET = 0.3819;

export interface LineMap {
  /** The distance between the samples. */
  step: number;
  /** The order nearly everywhere. */
  order: number;
  jumps: { x: number; text: string; order: number }[];
  /** Values at which the method is not defined, though it is on both sides. */
  gaps: { x: number; text: string }[];
  sets: { property: MapProperty; intervals: Interval[] }[];
}

/** Where a method with one free parameter has each property, and where its order jumps. */
export function lineMap(
  family: Family,
  properties: MapProperty[],
  progress: (fraction: number) => void = () => {},
): LineMap {
  const [{ min, max }] = family.axes;
  const step = (max - min) / STEPS;
  const decimals = Math.max(Math.ceil(-Math.log10(step)), 0) + 3;
  const textAt = (k: number) => decimalText(fromNumber(min + k * step), decimals);
  const sample = (text: string): Sample => {
    const { value } = constantOf(text);
    return { text, value, x: Q.toNumber(value), verdicts: verdictsAt(family, [text]) };
  };
  const grid = range(STEPS + 2).map((k) => textAt(k - 1 + OFFSET));
  const between = grid.slice(1, -1).map((text, k) => {
    progress((0.2 * k) / STEPS);
    return sample(text);
  });
  const order = usualOrder(between.map(({ verdicts }) => verdicts));
  const typical = between.find(({ verdicts }) => verdicts?.order === order) ?? between[0];
  const poles = poleCount(memberAt(family, [typical.text]));

  const special = [min, max].map((end) => sample(String(end)));
  function search(residuals: Residuals, most: number, done: number) {
    const table = grid.map((text, k) => {
      progress(done + (0.15 * k) / STEPS);
      return residualsAt(family, residuals, [text]);
    });
    const columns = range(Math.max(...table.map((row) => row.length)));
    for (const j of columns.filter((j) => table.some((row) => row[j])).slice(0, most)) {
      const f = (text: string) => residualsAt(family, residuals, [text])[j] ?? NaN;
      const column = table.map((row) => row[j] ?? NaN);
      for (const start of zeroCandidates(grid.map(Number), column)) {
        const text = zeroNear(f, start, start - step, start + step);
        const found = text === undefined ? undefined : sample(text);
        if (!found || found.x < min || found.x > max) continue;
        if (special.every(({ x }) => Math.abs(x - found.x) > 1e-11 * step)) special.push(found);
      }
    }
  }
  search(orderResiduals(order + 1), 2, 0.2);
  search(dampingResiduals(poles), 2, 0.35);
  search(borderResiduals(poles), Infinity, 0.5);

  const byX = (a: Sample, b: Sample) => a.x - b.x;
  special.sort(byX);
  // An interval between two special values is found however narrow it is.
  const middles = special
    .slice(1)
    .flatMap(({ x }, i) =>
      x - special[i].x < 2 * step ? [sample(String((x + special[i].x) / 2))] : [],
    );
  const samples = [...special, ...middles, ...between].sort(byX);
  const { form } = memberAt(family, [typical.text]);
  return {
    step,
    order,
    jumps: special.flatMap(({ x, text, verdicts }) =>
      verdicts && verdicts.order > order ? [{ x, text, order: verdicts.order }] : [],
    ),
    gaps: samples
      .filter(
        ({ verdicts }, i) =>
          !verdicts && [i - 1, i + 1].every((j) => !samples[j] || samples[j].verdicts),
      )
      .map(({ x, text }) => ({ x, text })),
    sets: properties.map((property, i) => {
      progress(0.65 + (0.35 * i) / properties.length);
      return { property, intervals: intervalsOf(samples, property, sample, form) };
    }),
  };
}
