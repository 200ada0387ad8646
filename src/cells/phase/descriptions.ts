import { numberText } from '../../core/wording.ts';
import type { ChartData, Series } from '../../figure/chart/data.ts';
import type { LegendEntry } from '../../figure/plane/Legend.tsx';
import { TRUE_STYLE } from '../runs/charts.ts';
import { styleOf, type Named } from '../runs/style.ts';
import type { Portrait } from './layers.ts';

export const placeText = ({ names }: Portrait, at: number[]) =>
  names.map((name, k) => `${name} = ${numberText(at[k], 5)}`).join(', ');

/** The last stage that is shown, in numbers. */
export function describeStage(portrait: Portrait, count: number): string[] {
  const { step, names } = portrait;
  if (!step || count < 1) return [];
  const i = Math.min(count, step.stages.length);
  const { at, velocity } = step.stages[i - 1];
  const slopes = names.flatMap((name, k) =>
    name === 't' ? [] : `${name}' = ${numberText(velocity[k], 5)}`,
  );
  const result =
    i === step.stages.length ? ` The step ends at ${placeText(portrait, step.to)}.` : '';
  return [
    `Stage ${i} of ${step.stages.length} is at ${placeText(portrait, at)}, where ${slopes.join(', ')}.${result}`,
  ];
}

export function describePortrait(portrait: Portrait, methods: readonly Named[]): string {
  const ends = methods.flatMap(({ name }, k) => {
    const { path, steps } = portrait.runs[k] ?? {};
    const end = path?.map((values) => values[values.length - 1]);
    return end ? `${name} ends at ${placeText(portrait, end)} after ${steps} steps.` : [];
  });
  return [`Solutions from ${placeText(portrait, portrait.start)}.`, ...ends].join(' ');
}

export function portraitLegend(
  { truth, runs, step }: Portrait,
  methods: readonly Named[],
): LegendEntry[] {
  const { colour } = styleOf(methods[0], 0, 0);
  const stages: LegendEntry[] = [
    { label: `stages of ${methods[0].name}`, colour, shape: 'ring' },
    { label: 'their slopes', colour: 'ink', dash: [] },
  ];
  return [
    { label: truth.isExact ? 'exact solution' : 'reference solution', colour: 'muted', dash: [] },
    ...(step ? stages : []),
    ...methods.flatMap((method, k) => {
      const path = runs[k]?.path;
      return path ? { label: method.name, ...styleOf(method, k, path[0].length) } : [];
    }),
  ];
}

export function areaChart({ runs, truePatch }: Portrait, methods: readonly Named[]): ChartData {
  const series = methods.flatMap((method, k): Series | [] => {
    const patch = runs[k]?.patch;
    return patch
      ? { name: method.name, x: patch.t, y: patch.areas, ...styleOf(method, k, Infinity) }
      : [];
  });
  if (truePatch)
    series.unshift({ name: 'true flow', x: truePatch.t, y: truePatch.areas, ...TRUE_STYLE });
  const areas = series.map(({ y }) => Array.from(y).filter(Number.isFinite));
  return {
    x: { title: 't' },
    y: {
      title: 'relative area',
      range: [Math.min(0.9, ...areas.flat()), Math.max(1.1, ...areas.flat())],
    },
    series,
    description: [
      'The area of the patch against t.',
      ...series.map(
        ({ name }, k) => `${name}: ${numberText(areas[k].at(-1) ?? 1, 5)} times the first.`,
      ),
    ].join(' '),
  };
}
