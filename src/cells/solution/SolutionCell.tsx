import { useMemo } from 'react';
import { useTask } from '../../compute/useTask.ts';
import { Chart } from '../../figure/chart/Chart.tsx';
import { faultsOf, Remarks } from '../runs/Remarks.tsx';
import { stepOf } from '../runs/StepSlider.tsx';
import { useStatus } from '../runs/useStatus.tsx';
import type { CellProps } from '../view.ts';
import { errorChart, solutionChart, withMoment } from './charts.ts';
import { Eigenvalues } from './Eigenvalues.tsx';
import { ErrorParts, Estimates, InsideNordsieck, Iterates } from './Inspection.tsx';
import { panelsOf } from './panels.ts';
import { SolutionControls } from './SolutionControls.tsx';
import { SpaceTime } from './SpaceTime.tsx';
import { powersChart, spectraOf, spectrumAccount } from './spectrum.ts';
import { invariantsChart, orderChart, stepsChart } from './step-charts.ts';
import { useVariants } from './useVariants.ts';

/** A triple jump has another region than its method. */
const NO_REGIONS: never[] = [];

const needsJacobian = (panel: string) => panel === 'eigenvalues' || panel === 'powers';

export default function SolutionCell(cell: CellProps<'solution'>) {
  const { options } = cell;
  const { show, scale, range, components, flow, time, against } = options;
  const { methods, resolved, problem, stale, input, settings } = useVariants(options);
  const panels = useMemo(() => panelsOf({ show }), [show]);
  const [stepName, step] = stepOf(options);
  const runs = { ...input, options: { [stepName]: step, ...settings } };
  const task = useTask('solution', { ...runs, components, flow, time: problem.grid && time });
  const powers = panels.includes('powers');
  const isLinearised = show.some(needsJacobian);
  const spectrum = useTask('spectrum', isLinearised ? { ...runs, time, powers } : undefined);
  const { result } = task;
  const spectra = useMemo(
    () => (show.some(needsJacobian) ? spectraOf(spectrum.result, methods) : []),
    [show, spectrum.result, methods],
  );
  const moment =
    time !== undefined || options.controls.includes('time') ? spectra[0]?.t : undefined;
  const charts = useMemo(
    () =>
      panels.map((name) => {
        if (name === 'powers') return powersChart(spectra);
        if (!result) return undefined;
        if (name === 'error') return errorChart(result, methods, { scale, against });
        if (name === 'steps')
          return stepsChart(result, methods, {
            against,
            range: panels.length > 1 ? undefined : range,
          });
        if (name === 'order') return orderChart(result, methods);
        if (name === 'invariants') return invariantsChart(result, methods, scale === 'log');
        if (name !== 'solution') return undefined;
        return withMoment(solutionChart(result, methods, { range }), moment);
      }),
    [panels, result, methods, spectra, moment, scale, range, against],
  );

  const [status, spectrumStatus] = [useStatus(task), useStatus(spectrum)];
  const figures = panels.map((name, k) => {
    const own = needsJacobian(name) && !task.error && spectrumStatus;
    const props = { stale: stale || !!status || !!own, status: (k === 0 && status) || own };
    const single = { input: runs, method: methods[0], stale };
    if (name === 'estimates')
      return <Estimates key={name} component={components?.[0]} {...single} />;
    if (name === 'cobweb' || name === 'iterations')
      return <Iterates key={name} cobweb={name === 'cobweb'} {...single} />;
    if (name === 'error-parts')
      return <ErrorParts key={name} input={runs} {...{ methods, stale }} />;
    if (name === 'adams' || name === 'self-start')
      return <InsideNordsieck key={name} start={name === 'self-start'} {...single} />;
    if (name === 'eigenvalues')
      return (
        <Eigenvalues
          key={name}
          methods={options.tripleJump || options.cheapStages ? NO_REGIONS : resolved}
          spectra={spectra}
          {...props}
        />
      );
    if (name === 'space-time')
      return <SpaceTime key={name} result={result} name={methods[0].name} {...props} />;
    return (
      <Chart key={name} chart={charts[k]} stale={props.stale}>
        {props.status}
      </Chart>
    );
  });

  const isClipped = charts.some((chart) => chart?.notes?.some(({ text }) => '▲▼'.includes(text)));
  const notes = [
    ...spectra.map(spectrumAccount),
    ...(isClipped ? ['A triangle marks where a curve first leaves the frame.'] : []),
    ...(panels.includes('invariants') && Object.keys(problem.invariants ?? {}).length === 0
      ? ['This problem names no invariant.']
      : []),
  ];
  const measures = panels.some((name) =>
    ['solution', 'error', 'estimates', 'error-parts'].includes(name),
  );
  const timed = isLinearised || (problem.grid !== undefined && panels.includes('solution'));
  return (
    <div className="runs">
      <SolutionControls {...cell} result={result} timed={timed} />
      <div className="runs-charts" aria-busy={task.pending || spectrum.pending}>
        {figures}
      </div>
      <Remarks
        truth={measures ? result?.truth : undefined}
        faults={[
          ...faultsOf(methods, result?.runs),
          ...faultsOf(methods, powers ? spectrum.result : []),
        ]}
        notes={notes}
      />
    </div>
  );
}
