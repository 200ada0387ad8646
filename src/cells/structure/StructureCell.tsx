import type { KeyboardEvent } from 'react';
import { useTask } from '../../compute/useTask.ts';
import type { Frame } from '../../core/dae/display/frame.ts';
import { Tex } from '../../figure/Tex.tsx';
import { PROBLEM_KIND } from '../../notebook/problem-kind.ts';
import { Awaited } from '../Awaited.tsx';
import { Mistyped } from '../problem/Warnings.tsx';
import { useMethod, useReferences } from '../references.ts';
import { ProblemSelect } from '../runs/RunControls.tsx';
import type { CellProps } from '../view.ts';
import { Incidence } from './Incidence.tsx';
import './structure.css';

function Steps({
  frames,
  step,
  onStep,
}: {
  frames: Frame[];
  step: number;
  onStep(step: number): void;
}) {
  const shown = Math.min(step, frames.length);
  const frame = frames[shown - 1];
  const go = (to: number) => to >= 1 && to <= frames.length && onStep(to);
  function onKeyDown(event: KeyboardEvent) {
    const to = { ArrowLeft: shown - 1, ArrowRight: shown + 1, Home: 1, End: frames.length }[
      event.key
    ];
    if (to === undefined || event.target instanceof HTMLInputElement || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    go(to);
  }
  return (
    <>
      <div
        className="controls"
        role="group"
        aria-label="Steps; arrow keys move"
        onKeyDown={onKeyDown}
      >
        <button aria-disabled={shown === 1} onClick={() => go(shown - 1)}>
          Back
        </button>
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={`${shown} of ${frames.length}: ${frame.title}`}
          min={1}
          max={frames.length}
          value={shown}
          onChange={({ target }) => go(target.valueAsNumber)}
        />
        <button aria-disabled={shown === frames.length} onClick={() => go(shown + 1)}>
          Next
        </button>
      </div>
      <p className="structure-description" role="status">
        <span className="ui muted">
          {shown} of {frames.length}
        </span>{' '}
        <strong>{frame.title}.</strong>{' '}
        {frame.description.split('$').map((part, k) => (k % 2 ? <Tex key={k}>{part}</Tex> : part))}
      </p>
      {frame.rows.length > 0 && <Incidence frame={frame} />}
    </>
  );
}

export default function StructureCell({ options, update }: CellProps<'structure'>) {
  const { show, initial, h, step } = options;
  const [{ value, stale }] = useReferences(PROBLEM_KIND, [options.problem]);
  const { method } = useMethod(options.method);
  const task = useTask('structure', {
    problem: value.problem,
    changes: { initial },
    step: show === 'tearing' ? { method, h } : undefined,
  });
  return (
    <div className="structure">
      {options.controls.includes('problem') && (
        <div className="controls">
          <ProblemSelect options={options} update={update} reset={{ step: 1 }} />
        </div>
      )}
      {stale ? (
        <Mistyped />
      ) : (
        <Awaited task={task}>
          {(frames) => (
            <Steps frames={frames} step={step} onStep={(to) => update({ step: to }, 'step')} />
          )}
        </Awaited>
      )}
    </div>
  );
}
