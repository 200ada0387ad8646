import { useMemo } from 'react';
import { clamp } from '../../../core/algebra/clamp.ts';
import { nameText } from '../../../core/expression/tex.ts';
import { listed, numberText } from '../../../core/wording.ts';
import type { ChartData, Note, Series } from '../../../figure/chart/data.ts';
import { chartEnds, extent, widened, type Range } from '../../../figure/chart/ranges.ts';
import type { PanelOptions } from '../../../notebook/cells/panels.ts';
import { errorExtent, MAX_ERROR, TRUE_STYLE } from '../../runs/charts.ts';
import { styleOf, type Named } from '../../runs/style.ts';
import { drawnRuns, STEP_AXIS, timeAxis, type Result } from './curves.ts';
import { PanelChart, type SolutionPanel } from './panel.tsx';

/** A run may widen the frame by this many heights of the true solution, up and down. */
const ROOM = 1.5;

const truthName = ({ truth }: Result) => (truth.isExact ? 'exact' : 'reference');

/** The range of the true solution, without the last 5% of the time before a pole. */
function trueRange({ trueCurves: { x, y }, truth, t0, profileTime }: Result): Range {
  const end =
    truth.failure && profileTime === undefined ? 0.95 * Math.abs(truth.failure.t - t0) : Infinity;
  return (
    extent(
      y.map((values) => Array.from(values).filter((_, k) => !(Math.abs(x[k] - t0) > end))),
    ) ?? [0, 1]
  );
}

function valueRange(result: Result, computed: ArrayLike<number>[]): Range {
  const [low, high] = trueRange(result);
  const room = ROOM * Math.max(high - low, 0.2 * Math.max(-low, high)) || 1;
  return widened([low, high], extent(computed) ?? [low, high], room);
}

/** A triangle where a curve first leaves the frame, and a cross where a run stops inside it. */
function marks({ x, y, colour }: Series, [low, high]: Range, stopped: boolean): Note[] {
  const k = Array.from(y).findIndex(
    (value) => value > high + (high - low) / 10 || value < low - (high - low) / 10,
  );
  const last = x.length - 1;
  if (k < 0)
    return stopped ? [{ x: x[last], y: y[last], text: '✕ stopped', colour, side: 'above' }] : [];
  const isUp = y[k] > high;
  const [before, edge] = [Math.max(k - 1, 0), isUp ? high : low];
  const share = clamp((edge - y[before]) / (y[k] - y[before]) || 0, 0, 1);
  return [
    {
      x: x[before] + share * (x[k] - x[before]),
      y: edge,
      text: isUp ? '▲' : '▼',
      colour,
      side: isUp ? 'above' : 'below',
    },
  ];
}

/** The runs, with their errors in the variables that are drawn. */
const withDrawnErrors = (result: Result, methods: readonly Named[]) =>
  drawnRuns(result, methods).map((run) => ({ ...run, ...run.drawn }));

/** Names the variables of an error, where the problem has several: " in x", " in x and v". */
const inVariables = ({ names, shown }: Result) =>
  names.length > 1 ? ` in ${listed(shown.map(nameText))}` : '';

function describeRuns(result: Result, runs: ReturnType<typeof drawnRuns>, which = ''): string {
  const sentences = runs.map(({ method, failure, stats, largestError, endError, t }) =>
    failure
      ? `${method.name} ${failure.message}.`
      : `${method.name}: ${stats.steps} steps, largest error ${numberText(largestError)}${which}` +
        (Number.isNaN(endError)
          ? '.'
          : `, error ${numberText(endError)} at t = ${numberText(t, 6)}.`),
  );
  return [`against the ${truthName(result)} solution.`, ...sentences].join(' ');
}

export function solutionChart(
  result: Result,
  methods: readonly Named[],
  options: Pick<PanelOptions<'solution'>, 'range'>,
): ChartData {
  const { trueCurves, profileTime } = result;
  const shown = result.shown.map(nameText);
  const runs = withDrawnErrors(result, methods);
  const which = inVariables(result);
  const range =
    options.range ??
    valueRange(
      result,
      runs.flatMap(({ curves }) => curves.y),
    );
  const flow = runs
    .flatMap((run) => run.flow)
    .flatMap(({ x, y }) => y.map((values) => ({ x, y: values })));
  const computed = runs.map(({ method, k, curves, failure, largestError }) => {
    const outcome = failure ? 'stopped' : `largest error ${numberText(largestError)}${which}`;
    const series = curves.y.map((y, j): Series => ({
      name: `${method.name}, ${shown[j]}`,
      legend: j === 0 && `${method.name}: ${outcome}`,
      x: curves.x,
      y,
      ...styleOf(method, k, y.length),
    }));
    return {
      series,
      notes: series.flatMap((curve, j) =>
        marks(curve, range, !!failure && j === 0 && profileTime === undefined),
      ),
    };
  });
  const last = trueCurves.x.length - 1;
  const labels = trueCurves.y.map((y, j): Note => ({
    x: trueCurves.x[last],
    y: y[last],
    text: shown[j],
    colour: 'ink',
    side: 'right',
  }));
  const title =
    shown.join(', ') + (profileTime === undefined ? '' : ` at t = ${numberText(profileTime, 4)}`);
  return {
    x: profileTime === undefined ? timeAxis(result) : { title: 'x' },
    y: { title, range },
    series: [
      ...flow.map((curve, j): Series => ({
        name: 'solutions through the computed points',
        ...(j > 0 && { legend: false }),
        ...curve,
        colour: 'muted',
        width: 1,
        dash: [2, 2],
        guide: true,
      })),
      ...trueCurves.y.map((y, j): Series => ({
        name: `${truthName(result)} ${shown[j]}`,
        legend: j === 0 && `${truthName(result)} solution`,
        x: trueCurves.x,
        y,
        ...TRUE_STYLE,
      })),
      ...computed.flatMap(({ series }) => series),
    ],
    notes: [
      ...(shown.length > 1 ? spreadOut(labels, range) : []),
      ...computed.flatMap(({ notes }) => notes),
    ],
    description: `The computed ${title} ${describeRuns(result, runs, which)}`,
  };
}

/** A chart against t, with a line at the time that another figure shows. */
function withTimeLine(chart: ChartData, t: number | undefined): ChartData {
  if (t === undefined || chart.x.title !== 't' || !chart.y.range) return chart;
  const line: Series = {
    name: 'now',
    legend: false,
    x: [t, t],
    y: chart.y.range,
    colour: 'ink',
    width: 1,
    dash: [4, 3],
    guide: true,
  };
  return { ...chart, series: [...chart.series, line] };
}

/** Moves labels up, where they would cover the one below. */
function spreadOut(labels: Note[], [low, high]: Range): Note[] {
  let floor = -Infinity;
  return labels
    .filter(({ y }) => y >= low && y <= high)
    .sort((a, b) => a.y - b.y)
    .map((label) => ({ ...label, y: (floor = Math.max(label.y, floor + (high - low) / 18)) }));
}

function errorChart(
  result: Result,
  methods: readonly Named[],
  { scale, against, components }: PanelOptions<'error'>,
): ChartData {
  const log = scale === 'log';
  const runs = (components ? withDrawnErrors : drawnRuns)(result, methods);
  const which = components ? inVariables(result) : '';
  const isNorm = (components ?? result.names).length > 1 || result.profileTime !== undefined;
  const title = `error${which}${isNorm ? ' (maximum norm)' : ''}`;
  const series = runs.map(({ method, k, errors, steps }): Series => ({
    name: method.name,
    ...errors,
    ...(against === 'n' && { x: steps.n }),
    ...styleOf(method, k, errors.x.length),
  }));
  const size = Math.max(...trueRange(result).map(Math.abs)) || 1;
  const [least, most] = errorExtent(series, log);
  const top = Math.min(most, (log ? MAX_ERROR : 10) * size);
  const range: Range = log
    ? [Math.min(Math.max(least, 1e-20 * top), top / 10), top]
    : [0, top || 1];
  const x = against === 'n' ? STEP_AXIS : timeAxis(result);
  const y = { title, log, range };
  // On a log axis the frame's margin can be a whole power of ten.
  const edge = log ? 10 ** chartEnds({ x, y, series, description: '' }).y[1] : range[1];
  return {
    x,
    y,
    series,
    notes: series
      .flatMap((curve, j) => marks(curve, [0, edge], !!runs[j].failure))
      .map((note) => ({ ...note, y: Math.min(note.y, range[1]) })),
    description: `The ${title} over time, ${describeRuns(result, runs)}`,
  };
}

const clippingNote = (chart?: ChartData) =>
  chart?.notes?.some(({ text }) => '▲▼'.includes(text))
    ? 'A triangle marks where a curve first leaves the frame.'
    : undefined;

export const solution: SolutionPanel<'solution'> = {
  label: 'solution',
  usesTruth: true,
  usesTime: ({ grid }) => grid !== undefined,
  Figure({ options: { range }, result, methods, markedTime, frame }) {
    const chart = useMemo(
      () => result && withTimeLine(solutionChart(result, methods, { range }), markedTime),
      [result, methods, range, markedTime],
    );
    return <PanelChart chart={chart} note={clippingNote(chart)} {...frame} />;
  },
};

export const error: SolutionPanel<'error'> = {
  label: 'error',
  usesTruth: true,
  Figure({ options, isAlone, result, methods, frame }) {
    const { scale, against } = options;
    // Beside another panel, `components` is that panel's, and the error is the norm of all.
    const components = isAlone ? options.components : undefined;
    const chart = useMemo(
      () => result && errorChart(result, methods, { scale, against, components }),
      [result, methods, scale, against, components],
    );
    return <PanelChart chart={chart} note={clippingNote(chart)} {...frame} />;
  },
};
