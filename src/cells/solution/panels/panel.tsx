import { useContext, useMemo, useLayoutEffect, type ReactNode } from 'react';
import type { TaskResult, TaskName, TaskInput } from '../../../compute/tasks.ts';
import type { RunInput } from '../../../compute/tasks/prepared.ts';
import { useTask } from '../../../compute/useTask.ts';
import type { Problem } from '../../../core/problems/problem.ts';
import { Chart } from '../../../figure/chart/Chart.tsx';
import type { ChartData } from '../../../figure/chart/data.ts';
import { Subject } from '../../../figure/chart/subject.ts';
import type { PanelName, PanelOptions } from '../../../notebook/cells/panels.ts';
import type { ResolvedMethod } from '../../references.ts';
import { Independent, renamedChart } from '../../runs/independent.ts';
import type { Named } from '../../runs/style.ts';
import { useStatus } from '../../runs/useStatus.tsx';
import type { Spectrum } from '../spectrum.ts';
import type { Result } from './curves.ts';

export interface PanelProps<N extends PanelName> {
  options: PanelOptions<N>;
  /** The methods, the problem and the settings, for a panel that has a task of its own. */
  input: RunInput;
  methods: readonly Named[];
  /** The methods whose stability regions apply to the runs. */
  regions: ResolvedMethod[];
  /** Whether a method or the problem is half typed. */
  stale: boolean;
  /** Whether the cell shows no other panel. */
  isAlone: boolean;
  /** The runs, which the cell computes once for all its panels. */
  result?: Result;
  /** The eigenvalues of each run, if a shown panel asks for them. */
  spectra: Spectrum[];
  /** The time of those eigenvalues, if the author or the reader chooses it. */
  markedTime?: number;
  /** What a figure of `result` or `spectra` shows of their computation. */
  frame: {
    stale: boolean;
    status: ReactNode;
    /** Whether an earlier panel has the same `task`, and so already shows its refusal. */
    isRepeat: boolean;
    /** Puts a sentence under the panels, and returns the function that removes it. */
    addNote(note: string): () => void;
  };
}

/** One panel of a `solution` cell. Its figure is any component, and need not be a chart. */
export interface SolutionPanel<N extends PanelName> {
  /** The panel's name in the Show menu. */
  label: string;
  /** Whether the cell must say what it takes for the true solution. */
  usesTruth?: true;
  /** Asks for `spectra`, with or without the powers of the step matrix. */
  spectrum?: { powers: boolean };
  /** A task that it shares with other panels. Their refusal is then shown once. */
  task?: TaskName;
  /** Whether the figure follows the time slider. One that asks for `spectra` always does. */
  usesTime?(problem: Problem): boolean;
  Figure: (props: PanelProps<N>) => ReactNode;
}

function useRenamed(chart: ChartData | undefined) {
  const name = useContext(Independent);
  return useMemo(() => renamedChart(chart, name), [chart, name]);
}

type ChartProps = PanelProps<never>['frame'] & { chart?: ChartData; note?: string };

/** A chart of the cell's shared results, with its note. */
export function PanelChart({ chart, note, stale, status, addNote }: ChartProps) {
  useLayoutEffect(() => (note ? addNote(note) : undefined), [note, addNote]);
  const shown = useRenamed(chart);
  return (
    <Chart chart={shown} stale={stale}>
      {status}
    </Chart>
  );
}

interface TaskProps<T extends TaskName> extends Pick<
  PanelProps<never>,
  'methods' | 'stale' | 'frame'
> {
  task: T;
  input: TaskInput<T>;
  draw(result: TaskResult<T>, methods: readonly Named[]): ChartData | undefined;
  /** The sentence to show if `draw` gives no chart. */
  otherwise?: string;
}

/** A chart of the result of a panel's own task. */
export function TaskChart<T extends TaskName>(props: TaskProps<T>) {
  const { methods, stale, frame, draw, otherwise } = props;
  const task = useTask(props.task, props.input);
  const { result } = task;
  const chart = useRenamed(useMemo(() => result && draw(result, methods), [result, methods, draw]));
  const own = useStatus(task) || (!!result && !chart && <p className="message">{otherwise}</p>);
  const cell = useContext(Subject);
  const isRefused = task.error !== undefined;
  const subject = useMemo(
    () => (isRefused ? { ...cell, isOutdated: true } : cell),
    [cell, isRefused],
  );
  if (isRefused && frame.isRepeat) return null;
  // What is wrong with the whole cell is said once, by its first panel.
  const status = cell.isOutdated ? frame.status : own;
  return (
    <Subject value={subject}>
      <Chart chart={chart} stale={stale || cell.isOutdated || !!status}>
        {status}
      </Chart>
    </Subject>
  );
}
