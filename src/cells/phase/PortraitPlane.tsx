import { useMemo, useState } from 'react';
import type { RunInput } from '../../compute/tasks/prepared.ts';
import { useTask } from '../../compute/useTask.ts';
import type { Box } from '../../core/algebra/box.ts';
import { complex, type Complex } from '../../core/algebra/complex.ts';
import { extent, widened } from '../../figure/chart/ranges.ts';
import { useDescription, useHomeOnNewSubject } from '../../figure/chart/subject.ts';
import { DraggablePoint } from '../../figure/plane/DraggablePoint.tsx';
import { frameOf, RealPlane, useRealPlane } from '../../figure/plane/RealPlane.tsx';
import { roundStep, snap } from '../../figure/snap.ts';
import { independentOf, renamedText } from '../runs/independent.ts';
import { styleOf, type Named } from '../runs/style.ts';
import type { CellProps } from '../view.ts';
import { describePortrait, describeStage, placeText } from './descriptions.ts';
import { fieldLayer, pathLayers, stageLayers, type Portrait } from './layers.ts';

/** The distance between arrows, in pixels. */
const SPACING = 30;
/** The runs may widen the frame by this share of the true solution's size, on each side. */
const ROOM = 0.6;

function naturalFrame({ truePath, truth, runs, step, names, start }: Portrait): Box {
  const points = step ? [step.to, ...step.stages.map(({ at }) => at)] : [];
  const [across, up] = truePath.map((values, k) => {
    // The last 5% of the points before a pole are left out.
    const kept = truth.failure ? values.subarray(0, Math.ceil(0.95 * values.length)) : values;
    const [low, high] = extent([kept, [start[k]], points.map((at) => at[k])]) ?? [0, 1];
    const computed = extent(runs.map(({ path }) => path?.[k] ?? [])) ?? [low, high];
    return widened([low, high], computed, ROOM * (high - low));
  });
  const { left, right } = frameOf(across, up, names[0] === 't' && !step ? 0.08 : 0.18);
  return { ...frameOf(across, up, 0.2), left, right };
}

interface Props extends Omit<CellProps<'phase'>, 'id'> {
  portrait: Portrait;
  /** Whether the portrait was computed for the present options. */
  current: boolean;
  methods: readonly Named[];
  input: Pick<RunInput, 'problem' | 'changes'>;
  stale: boolean;
}

export function PortraitPlane({
  portrait,
  current,
  methods,
  input,
  stale,
  options,
  update,
}: Props) {
  const { axes, view: fixed, stages, initial, field: hasField } = options;
  const { names } = portrait;
  const { problem, changes } = input;
  const [x, y] = names.map((name, k) => {
    const typed = Number(initial?.[name]);
    return Number.isFinite(typed) ? typed : portrait.start[k];
  });
  // The frame holds still while the initial value, or the step of a whole run, is changed.
  const key = JSON.stringify([
    problem,
    changes.parameters,
    changes.interval,
    names,
    portrait.step?.h,
  ]);
  const [held, hold] = useState(() => ({ key, frame: naturalFrame(portrait) }));
  if (current && held.key !== key) hold({ key, frame: naturalFrame(portrait) });
  const view = useRealPlane(fixed ? frameOf(fixed.x, fixed.y, 0) : held.frame, names[0] !== 't');
  const { stretch, plane } = view;
  useHomeOnNewSubject(plane, names.join());
  const { viewport } = plane;
  const { left, right, bottom, top, width, height } = viewport;

  const box = { left, right, bottom: bottom / stretch, top: top / stretch };
  const counts = [width, height].map((pixels) => Math.ceil(pixels / SPACING));
  const request = { problem, changes: { ...changes, initial: undefined }, axes, box, counts };
  const { result: field } = useTask('field', hasField ? request : undefined);
  const layers = useMemo(() => {
    const pixel = [viewport.pixel, viewport.pixel / stretch];
    return [
      ...(field && hasField ? [fieldLayer(field, pixel)] : []),
      ...pathLayers(portrait, methods),
      ...stageLayers(portrait, stages ?? 0, styleOf(methods[0], 0, 0).colour, pixel),
    ];
  }, [field, hasField, portrait, methods, stages, viewport.pixel, stretch]);

  function moveTo({ re, im }: Complex) {
    const tidy = (value: number, pixel: number) => String(snap(value, roundStep(pixel / 2)));
    const across = names[0] === 't' ? {} : { [names[0]]: tidy(re, viewport.pixel) };
    const up = { [names[1]]: tidy(im / stretch, viewport.pixel / stretch) };
    update({ initial: { ...initial, ...across, ...up } }, 'initial');
  }
  const independent = independentOf(problem);
  const sentences = [describePortrait(portrait, methods), ...describeStage(portrait, stages ?? 0)];
  const description = useDescription(renamedText(sentences.join(' '), independent));
  return (
    <RealPlane
      {...{ view, layers, stale }}
      names={[renamedText(names[0], independent), names[1]]}
      label="Phase portrait"
      description={description}
      onPick={moveTo}
    >
      <DraggablePoint
        viewport={viewport}
        at={complex(x, y * stretch)}
        symbol=""
        label="Initial value"
        valueText={placeText(portrait, [x, y])}
        onMove={moveTo}
      />
    </RealPlane>
  );
}
