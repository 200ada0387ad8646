import { useMemo } from 'react';
import { useTask } from '../../compute/useTask.ts';
import { Chart } from '../../figure/chart/Chart.tsx';
import { extent } from '../../figure/chart/ranges.ts';
import { roundStep } from '../../figure/snap.ts';
import { independentOf, renamedChart, renamedText } from '../runs/independent.ts';
import { Panel } from '../runs/Panel.tsx';
import { faultsOf, Remarks, techniquesOf } from '../runs/Remarks.tsx';
import { ReduceSwitch } from '../runs/ReduceSwitch.tsx';
import { RunFigure } from '../runs/RunFigure.tsx';
import { RunControls } from '../runs/RunControls.tsx';
import { plainly, Select } from '../runs/Select.tsx';
import { StepChoice, stepOf, StepSlider } from '../runs/StepSlider.tsx';
import { useRuns } from '../runs/useRuns.ts';
import { useStatus } from '../runs/useStatus.tsx';
import type { CellProps } from '../view.ts';
import { areaChart, portraitLegend, describeStage } from './descriptions.ts';
import type { Portrait } from './layers.ts';
import { PortraitPlane } from './PortraitPlane.tsx';

const MOST_OFFERED = 50;

/** A radius that suits the size of the orbit. */
function patchRadius({ truePath }: Portrait): number {
  const sizes = truePath
    .map((values) => extent([values]) ?? [0, 0])
    .map(([low, high]) => high - low);
  return roundStep((Math.min(...sizes) || 1) / 25);
}

function AxisChoices({
  result,
  independent,
  update,
}: { result: Portrait; independent: string } & Pick<CellProps<'phase'>, 'update'>) {
  const [across, up] = result.names;
  const variables = result.variables.slice(0, MOST_OFFERED);
  const without = (name: string) => variables.filter((other) => other !== name);
  return (
    <>
      <Select
        label="Across"
        value={across}
        choices={{ t: independent, ...plainly(without(up)) }}
        onChange={(name) => update({ axes: [name, up] })}
      />
      <Select
        label="Up"
        value={up}
        choices={plainly(without(across))}
        onChange={(name) => update({ axes: [across, name] })}
      />
    </>
  );
}

export default function PhaseCell(cell: CellProps<'phase'>) {
  const { options, update } = cell;
  const { axes, patch, stages, controls } = options;
  const { methods, stale, typo, input, settings } = useRuns(options);
  const [stepName, step] = stepOf(options);
  const task = useTask('portrait', {
    ...input,
    options: { [stepName]: step, ...settings },
    axes,
    patch,
    stages: !!stages,
  });
  const { result } = task;
  const status = useStatus(task, typo);
  const independent = independentOf(input.problem);
  const area = useMemo(
    () => renamedChart(result && areaChart(result, methods), independent),
    [result, methods, independent],
  );
  const count = result?.step?.stages.length ?? 1;
  const isPlanar = result?.variables.length === 2 && result.names[0] !== 't';
  const choices = result && controls.includes('axes') && result.variables.length > 1 && (
    <AxisChoices independent={independent} result={result} update={update} />
  );
  const sliders = (
    <>
      {controls.includes('step') && <StepSlider {...cell} length={result?.length} />}
      {stages && (
        <label className="runs-slider">
          <span aria-hidden>
            Stage {Math.min(stages, count)} of {count}
          </span>
          <input
            type="range"
            aria-label="Stage"
            min={1}
            max={count}
            value={stages}
            onChange={({ target }) => update({ stages: target.valueAsNumber }, 'stage')}
          />
        </label>
      )}
    </>
  );
  const hasGaps = result?.runs.some((run) => run.patch?.areas.some(Number.isNaN));
  const notes = [
    ...(result?.notes ?? []),
    ...(result && stages
      ? describeStage(result, stages).map((x) => renamedText(x, independent))
      : []),
    ...(hasGaps ? ['The area is left out where the patch is too drawn out to be measured.'] : []),
    ...(result?.runs.some(({ thinned }) => thinned)
      ? ['Of a long run, only some points are drawn.']
      : []),
  ];
  const dim = stale || !!status;
  return (
    <RunFigure className="runs-portrait" {...{ input, task, typo }}>
      <RunControls
        {...cell}
        sliders={sliders}
        settings={
          <>
            {choices}
            {!stages && <StepChoice {...cell} />}
          </>
        }
      >
        {!controls.includes('settings') && choices}
        {result && controls.includes('patch') && (isPlanar || patch) && (
          <label>
            <input
              type="checkbox"
              checked={!!patch}
              onChange={() => update({ patch: patch ? undefined : patchRadius(result) })}
            />
            Carry a patch
          </label>
        )}
        {(!stages || options.reduce) && <ReduceSwitch problem={input.problem} {...cell} />}
      </RunControls>
      <div className="runs-charts" aria-busy={task.pending}>
        <Panel status={status} legend={result ? portraitLegend(result, methods) : []}>
          {result && (
            <PortraitPlane
              {...{ options, update, methods, input }}
              portrait={result}
              current={!task.pending && !status}
              stale={dim}
            />
          )}
        </Panel>
        {patch && <Chart chart={area} stale={dim} />}
      </div>
      <Remarks
        techniques={techniquesOf(methods, result?.runs)}
        truth={result?.truth}
        faults={faultsOf(methods, result?.runs)}
        notes={notes}
      />
    </RunFigure>
  );
}
