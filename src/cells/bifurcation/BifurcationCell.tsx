import { useMemo, type ComponentProps } from 'react';
import type { TaskResult } from '../../compute/tasks.ts';
import { useTask } from '../../compute/useTask.ts';
import { complex } from '../../core/algebra/complex.ts';
import { numberText } from '../../core/wording.ts';
import { extent } from '../../figure/chart/ranges.ts';
import { useDescription, useHomeOnNewSubject } from '../../figure/chart/subject.ts';
import type { Layer } from '../../figure/plane/layers.ts';
import { frameOf, RealPlane, useRealPlane } from '../../figure/plane/RealPlane.tsx';
import { positive } from '../../notebook/cells/runs.ts';
import { LogSlider } from '../runs/LogSlider.tsx';
import { Panel } from '../runs/Panel.tsx';
import { faultsOf, Remarks, techniquesOf } from '../runs/Remarks.tsx';
import { ReduceSwitch } from '../runs/ReduceSwitch.tsx';
import { RunFigure } from '../runs/RunFigure.tsx';
import { RunControls } from '../runs/RunControls.tsx';
import { styleOf } from '../runs/style.ts';
import { useRuns } from '../runs/useRuns.ts';
import { useStatus } from '../runs/useStatus.tsx';
import type { CellProps } from '../view.ts';

type Result = TaskResult<'bifurcation'>;
type Columns = Result['diagrams'][number]['columns'];

/** Values above this multiple of the initial value have diverged, and do not widen the frame. */
const DIVERGED = 50;

function valueRange({ diagrams, first }: Result) {
  const limit = DIVERGED * Math.max(1, Math.abs(first));
  const values = diagrams.flatMap(({ columns }) => columns.flatMap(({ values }) => values));
  return extent([[first], values.filter((y) => Math.abs(y) < limit)]) ?? [0, 1];
}

function describeDiagram(name: string, columns: Columns): string {
  const settled = columns.filter(({ values }) => values.length === 1);
  const stopped = columns.find(({ failure }) => failure);
  return (
    `${name} settles at one value for ${settled.length} of ${columns.length} step sizes` +
    (settled.length > 0 ? `, the largest ${numberText(settled[settled.length - 1].h)}.` : '.') +
    (stopped ? ` With h = ${numberText(stopped.h)} it ${stopped.failure?.message}.` : '')
  );
}

function Diagram({ description, ...props }: Omit<ComponentProps<typeof RealPlane>, 'label'>) {
  useHomeOnNewSubject(props.view.plane);
  return (
    <RealPlane {...props} label="Bifurcation diagram" description={useDescription(description)} />
  );
}

export default function BifurcationCell(cell: CellProps<'bifurcation'>) {
  const { options, update } = cell;
  const { h, steps, component, range } = options;
  const { methods, stale, typo, input, settings } = useRuns(options);
  const task = useTask('bifurcation', { ...input, options: { steps, ...settings }, h, component });
  const { result } = task;
  const status = useStatus(task, typo);
  const values = useMemo(() => result && valueRange(result), [result]);
  const view = useRealPlane(frameOf(result?.h ?? h, range ?? values ?? [0, 1], 0.12));
  const names = useMemo(() => ['h', result?.name ?? ''], [result]);
  const shown = useMemo(
    () =>
      methods.map((method, k) => ({
        ...method,
        ...styleOf(method, k, 0),
        columns: result?.diagrams[k]?.columns ?? [],
      })),
    [methods, result],
  );
  const layers = useMemo(
    () =>
      shown.map(({ columns, colour, shape = 'dot' }): Layer => {
        const points = columns.flatMap(({ h, values }) => values.map((y) => complex(h, y)));
        return { kind: 'markers', points, shape, colour, size: 1.1 };
      }),
    [shown],
  );
  const notes = shown.flatMap(({ name, columns }) =>
    columns.length > 0 ? describeDiagram(name, columns) : [],
  );
  const slider = options.controls.includes('step') && (
    <LogSlider
      label="Largest step size"
      tex="h_{\max}"
      value={h[1]}
      home={3}
      ends={[0.001, 100]}
      schema={positive}
      onChange={(high) => update({ h: [h[0] < high ? h[0] : 0, high] }, 'h')}
    />
  );
  return (
    <RunFigure className="runs-portrait" {...{ input, task, typo }}>
      <RunControls {...cell} sliders={slider} reset={{}}>
        <ReduceSwitch problem={input.problem} {...cell} />
      </RunControls>
      <div aria-busy={task.pending}>
        <Panel
          status={status}
          legend={shown.map(({ name, colour, shape }) => ({ label: name, colour, shape }))}
        >
          <Diagram
            {...{ view, names, layers }}
            stale={stale || !!status}
            description={`The last values of ${steps} steps, against h. ${notes.join(' ')}`}
          />
        </Panel>
      </div>
      <Remarks
        techniques={techniquesOf(methods, result?.diagrams)}
        faults={faultsOf(methods, result?.diagrams)}
        notes={[...(result?.notes ?? []), ...notes]}
      />
    </RunFigure>
  );
}
