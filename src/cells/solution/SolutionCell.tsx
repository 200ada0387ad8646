import { useMemo, useCallback, useState } from 'react';
import { useTask } from '../../compute/useTask.ts';
import { panelsOf, unusedOptions } from '../../notebook/cells/panels.ts';
import { Independent, independentOf, renamedText } from '../runs/independent.ts';
import { faultsOf, Remarks, techniquesOf } from '../runs/Remarks.tsx';
import { RunFigure } from '../runs/RunFigure.tsx';
import { stepOf } from '../runs/StepSlider.tsx';
import { useStatus } from '../runs/useStatus.tsx';
import type { CellProps } from '../view.ts';
import { describeSpectrum, spectraOf } from './spectrum.ts';
import { PANELS } from './panels/registry.ts';
import { SolutionControls } from './SolutionControls.tsx';
import { useInstability } from './useInstability.tsx';
import { useVariants } from './useVariants.ts';

/** A triple jump, or a variant with cheaper stages, does not have the region of its method. */
const NO_REGIONS: never[] = [];

/** The sentences that the panels put under themselves. */
function useNotes() {
  const [notes, setNotes] = useState<string[]>([]);
  const addNote = useCallback((note: string) => {
    setNotes((all) => [...all, note]);
    return () => setNotes((all) => all.toSpliced(all.indexOf(note), 1));
  }, []);
  return [new Set(notes), addNote] as const;
}

export default function SolutionCell(cell: CellProps<'solution'>) {
  const { options } = cell;
  const { components, flow, controls } = options;
  const { methods, resolved, problem, stale, typo, input: common, settings } = useVariants(options);
  const [stepName, step] = stepOf(options);
  const input = { ...common, options: { [stepName]: step, ...settings } };

  const task = useTask('solution', {
    ...input,
    components,
    flow,
    time: problem.grid && options.time,
  });
  const { result } = task;
  const independent = independentOf(problem);
  const { remark, viewed } = useInstability(options, result, methods, independent);
  const { time } = viewed;
  const names = panelsOf(viewed.show);
  const panels = names.map((name) => PANELS[name]);
  const needsSpectra = panels.some((panel) => panel.spectrum);
  const powers = panels.some((panel) => panel.spectrum?.powers);
  const spectrum = useTask('spectrum', needsSpectra ? { ...input, time, powers } : undefined);
  const latest = useMemo(() => spectraOf(spectrum.result, methods), [spectrum.result, methods]);
  const spectra = needsSpectra && !spectrum.error ? latest : [];

  const [status, spectrumStatus] = [useStatus(task, typo), useStatus(spectrum)];
  const [notes, addNote] = useNotes();
  const shared = {
    ...{ options, input, methods, stale, result, spectra },
    regions: options.tripleJump || options.cheapStages ? NO_REGIONS : resolved,
    isAlone: panels.length === 1,
    markedTime: time !== undefined || controls.includes('time') ? spectra[0]?.t : undefined,
  };
  const figures = panels.map((panel, k) => {
    const earlier = panels.slice(0, k);
    const own =
      panel.spectrum &&
      !task.error &&
      !typo &&
      !earlier.some(({ spectrum }) => spectrum) &&
      spectrumStatus;
    const frame = {
      stale: stale || !!status || !!(panel.spectrum && spectrumStatus),
      status: (k === 0 && status) || own,
      isRepeat: earlier.some(({ task }) => task && task === panel.task),
      addNote,
    };
    return <panel.Figure key={names[k]} {...shared} frame={frame} />;
  });

  // Where the reader chooses the panels, an option may be meant for one that is not shown yet.
  const unused = controls.includes('show') ? [] : unusedOptions(names, options);
  const timed = needsSpectra || panels.some((panel) => panel.usesTime?.(problem));
  return (
    <RunFigure {...{ input, task, typo }}>
      <Independent value={independent}>
        <SolutionControls {...cell} {...{ problem, result, timed, time }} />
        <div className="runs-charts" aria-busy={task.pending || spectrum.pending}>
          {figures}
        </div>
      </Independent>
      <Remarks
        truth={panels.some((panel) => panel.usesTruth) ? result?.truth : undefined}
        faults={[
          ...faultsOf(methods, result?.runs),
          ...faultsOf(methods, powers ? spectrum.result : []),
        ]}
        techniques={techniquesOf(methods, result?.runs)}
        notes={[
          ...(result?.notes ?? []),
          ...spectra.map((one) => renamedText(describeSpectrum(one), independent)),
          ...notes,
          ...unused.map((option) => `The option “${option}” has no effect on what is shown here.`),
        ]}
      >
        {remark}
      </Remarks>
    </RunFigure>
  );
}
