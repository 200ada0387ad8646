import type { TaskResult } from '../../compute/tasks.ts';
import { nameText } from '../../core/expression/tex.ts';
import { numberText, superscript } from '../../core/wording.ts';
import type { ChartData, Note, Series } from '../../figure/chart/data.ts';
import { extent, type Range } from '../../figure/chart/ranges.ts';
import type { Options } from '../../notebook/cell.ts';
import { SERIES } from '../colours.ts';
import { errorExtent } from '../runs/charts.ts';
import { styleOf, type Named } from '../runs/style.ts';
import { slopeText } from './slopes.ts';

type Result = TaskResult<'convergence'>;
type ChartOptions = Pick<Options<'convergence'>, 'error' | 'guides' | 'range'>;
type Study = Result['studies'][number];

/** Errors above this many times the size of the solution are cut off, if others are small. */
const UNSTABLE = 1e4;
/** A measured slope this near to a whole number gets that guide. */
const NEAR = 0.3;
const MOST_NAMED = 4;

function errorTitle({ tEnd, component, isNorm }: Result, { error }: ChartOptions): string {
  const which = component === undefined ? '' : ` in ${nameText(component)}`;
  const title =
    error === 'end' ? `error${which} at t = ${numberText(tEnd, 4)}` : `largest error${which}`;
  return isNorm ? `${title} (maximum norm)` : title;
}

/** A line of slope p a little below the curves that are most like it. */
function guide(
  p: number,
  studies: Study[],
  [low, high]: Range,
): { series: Series; note: Note } | [] {
  const misfit = ({ slope }: Study) => Math.abs((slope?.value ?? Infinity) - p);
  const nearest = studies.filter(
    (study) => misfit(study) <= Math.min(...studies.map(misfit)) + NEAR,
  );
  const points = nearest
    .flatMap(({ points, slope }) => (slope ? points.slice(0, slope.to + 1) : []))
    .filter(({ error }) => error >= low && error <= high);
  const hs = extent([points.map(({ h }) => h)]);
  if (!hs || hs[0] === hs[1]) return [];
  // It ends with the fitted stretch, beyond which the curve may bend away.
  const fitted = nearest.flatMap(({ points, slope }) => (slope ? points[slope.from].h : []));
  const to = Math.min(hs[0] * (hs[1] / hs[0]) ** 0.55, Math.max(2 * hs[0], ...fitted));
  const gap = (high / low) ** 0.05;
  const constant =
    Math.min(...points.filter(({ h }) => h <= to).map(({ h, error }) => error / h ** p)) / gap;
  const x = [hs[0], to];
  const y = x.map((h) => constant * h ** p);
  const text = p === 1 ? 'h' : Number.isInteger(p) ? `h${superscript(p)}` : String(p);
  return {
    series: {
      name: text,
      legend: false,
      x,
      y,
      colour: 'muted',
      dash: [3, 3],
      width: 1,
      guide: true,
    },
    note: { x: x[0], y: y[0], towards: { x: x[1], y: y[1] }, text, colour: 'muted', side: 'left' },
  };
}

/** A method's curve or, for a DAE, one for each kind of variable. A lone method colours them too. */
function curvesOf(study: Study, methods: readonly Named[], k: number): (Study & Named)[] {
  const { parts = [] } = study;
  if (parts.length < 2) return [{ ...study, ...methods[k] }];
  const { name, colour } = methods[k];
  return parts.map(({ names, algebraic, points, slope }, j) => {
    const kind = algebraic ? 'algebraic' : 'differential';
    const which =
      names.length > MOST_NAMED
        ? `${nameText(names[0])} and other ${kind} variables`
        : names.map(nameText).join(', ');
    return {
      points,
      slope,
      name: methods.length > 1 ? `${name}, in ${which}` : `error in ${which}`,
      colour: methods.length > 1 ? colour : (colour + j) % SERIES,
    };
  });
}

export function convergenceChart(
  result: Result,
  methods: readonly Named[],
  options: ChartOptions,
): ChartData {
  const studies = result.studies
    .slice(0, methods.length)
    .flatMap((study, k) => curvesOf(study, methods, k));
  const series = studies.flatMap((study, k): Series | [] => {
    if (study.points.length === 0) return [];
    const { name } = study;
    const [x, y] = [study.points.map(({ h }) => h), study.points.map(({ error }) => error)];
    return {
      name,
      legend: `${name}: ${slopeText(study)}`,
      x,
      y,
      ...styleOf(study, k, x.length),
    };
  });
  const [least, most] = errorExtent(series);
  const range = options.range ?? [
    least,
    Math.min(most, UNSTABLE * Math.max(result.size, UNSTABLE * least)),
  ];
  const whole = studies.flatMap(({ slope: { value = 0, settled = false } = {} }) =>
    settled && value > 1 - NEAR && Math.abs(value - Math.round(value)) < NEAR
      ? Math.round(value)
      : [],
  );
  const guides = [...new Set(options.guides ?? whole)].flatMap((p) => guide(p, studies, range));
  const [finest, coarsest] = extent(series.map(({ x }) => x)) ?? [0.01, 1];
  const title = errorTitle(result, options);
  const sentences = series.map(({ legend, x, y }) => {
    const at = (k: number) =>
      `${Number.isFinite(y[k]) ? numberText(y[k]) : 'none'} at h = ${numberText(x[k])}`;
    return `${legend}; error ${at(0)} and ${at(x.length - 1)}.`;
  });
  return {
    // The guides' labels stand to the left of the curves.
    x: { title: 'step size h', log: true, range: [finest / (coarsest / finest) ** 0.06, coarsest] },
    // The guides need room below the curves.
    y: {
      title,
      log: true,
      range: options.range ?? [range[0] / (range[1] / range[0]) ** 0.06, range[1]],
    },
    series: [...guides.map((entry) => entry.series), ...series],
    notes: guides.map(({ note }) => note),
    description: [`The ${title} against h, on logarithmic axes.`, ...sentences].join(' '),
  };
}

/** The work–precision diagram. */
export function workChart(
  result: Result,
  methods: readonly Named[],
  options: ChartOptions,
): ChartData {
  const { studies, size } = result;
  const series = methods.flatMap((method, k): Series | Series[] => {
    const points = studies[k]?.points.filter(({ failure }) => !failure) ?? [];
    const [x, y] = [points.map(({ stats }) => stats.evaluations), points.map(({ error }) => error)];
    if (x.length === 0) return [];
    const own = { name: method.name, x, y, ...styleOf(method, k, x.length) };
    if (points.every(({ stats }) => stats.modelledCriticalPath === undefined)) return own;
    const path = points.map(({ stats }) => stats.modelledCriticalPath ?? stats.evaluations);
    return [
      own,
      {
        ...own,
        name: `${method.name}, stages in parallel (modelled)`,
        x: path,
        dash: [1, 3],
        width: 1,
      },
    ];
  });
  const [least, most] = errorExtent(series);
  const title = errorTitle(result, options);
  const sentences = series.map(({ name, x, y }) => {
    const at = (k: number) => `${numberText(y[k])} for ${x[k]} evaluations`;
    return `${name}: ${at(0)}, and ${at(x.length - 1)}.`;
  });
  return {
    x: { title: 'evaluations of f', log: true },
    y: {
      title,
      log: true,
      range: options.range ?? [least, Math.min(most, UNSTABLE * Math.max(size, least))],
    },
    series,
    description: [`The ${title} against the work, on logarithmic axes.`, ...sentences].join(' '),
  };
}
