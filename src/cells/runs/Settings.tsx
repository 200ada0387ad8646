import type { ReactNode } from 'react';
import { isImplicit, type Problem } from '../../core/problems/problem.ts';
import { BUILT_IN_SOLVERS } from '../../core/solvers/schemes/table.ts';
import { CorrectionSelect, GainSliders, GridInput } from './MultistepControls.tsx';
import { CONTROLLERS } from './names.ts';
import { Select } from './Select.tsx';
import type { RunOptions } from './useRuns.ts';

export interface SettingsProps {
  problem: Problem;
  options: RunOptions & { controls: readonly string[]; tol?: unknown };
  update(patch: Partial<RunOptions>, gesture?: string): void;
  children?: ReactNode;
}

const STARTS = {
  automatic: 'at full order',
  exact: 'exact values',
  euler: 'Euler steps',
  constant: 'copies of y₀',
};
export const ITERATIONS = {
  automatic: 'automatic',
  functional: 'functional',
  newton: 'Newton',
  'modified-newton': 'modified Newton',
  tensor: 'tensor Newton',
};
const ESTIMATORS = {
  automatic: 'automatic',
  embedded: 'embedded pair',
  doubling: 'step doubling',
  milne: 'Milne’s device',
  nordsieck: 'Nordsieck form',
  companion: 'companion DIMSIM',
  richardson: 'Richardson, for a DIMSIM',
  'grid-independent': 'grid-independent',
};
const TAMINGS = {
  automatic: 'automatic',
  scaled: 'scaled by index',
  filtered: 'filtered and scaled',
  plain: 'as for an ODE',
};
const VARIANTS = { '': 'as it is', oneLeg: 'one-leg twin', tripleJump: 'triple jump' };
const STAGES = {
  '': 'solved',
  fasal: 'first reused (FASAL)',
  'p-pce': 'P, then PCE',
  'p-pece': 'P, then PECE',
  'p-pcece': 'P, then PCECE',
  'pce-pce': 'PCE, then PCE',
  'pce-pece': 'PCE, then PECE',
  'pce-pcece': 'PCE, then PCECE',
};
const MOST_SOLVERS = 4;

export const StartSelect = ({ options, update }: SettingsProps) => (
  <Select
    label="Start"
    choices={STARTS}
    value={options.start}
    onChange={(start) => update({ start })}
  />
);

/** The rarer options of a run. */
export function Settings(props: SettingsProps) {
  const { problem, options, update, children } = props;
  const { iteration = 'automatic', estimator = 'automatic', controller, solvers } = options;
  const [from, to] = options.interval ?? problem.interval;
  const has = (control: string) => options.controls.includes(control);
  const offered = BUILT_IN_SOLVERS.filter(({ id }) => !solvers.includes(id));
  return (
    <>
      {children}
      {options.tol !== undefined && (
        <>
          <Select
            label="Estimator"
            choices={ESTIMATORS}
            value={estimator}
            onChange={(estimator) => update({ estimator })}
          />
          <Select
            label="Controller"
            choices={{ '': 'automatic', ...CONTROLLERS }}
            value={controller ?? ''}
            onChange={(name) =>
              update({
                controller: name || undefined,
                ...(!name && !has('gains') && { gains: undefined }),
              })
            }
          />
          {controller === 'filter' && !has('gains') && <GainSliders {...props} />}
          <label>
            <input
              type="checkbox"
              checked={options.perUnitStep ?? false}
              onChange={({ target }) => update({ perUnitStep: target.checked || undefined })}
            />
            Error per unit step
          </label>
          {isImplicit(problem) && (
            <Select
              label="Algebraic errors"
              choices={TAMINGS}
              value={options.algebraicError ?? 'automatic'}
              onChange={(algebraicError) => update({ algebraicError })}
            />
          )}
        </>
      )}
      <Select
        label="Iteration"
        choices={ITERATIONS}
        value={iteration}
        onChange={(iteration) => update({ iteration })}
      />
      {!options.controls.includes('start') && <StartSelect {...props} />}
      <Select
        label="Variant"
        choices={VARIANTS}
        value={options.oneLeg ? 'oneLeg' : options.tripleJump ? 'tripleJump' : ''}
        onChange={(name) =>
          update({ oneLeg: undefined, tripleJump: undefined, ...(name && { [name]: true }) })
        }
      />
      <Select
        label="DIMSIM stages"
        choices={STAGES}
        value={options.cheapStages ?? ''}
        onChange={(name) => update({ cheapStages: name || undefined })}
      />
      <label>
        From t =
        <input
          size={5}
          value={from}
          onChange={({ target }) => update({ interval: [target.value, to] }, 'interval')}
        />
      </label>
      <label>
        to t =
        <input
          size={5}
          value={to}
          onChange={({ target }) => update({ interval: [from, target.value] }, 'interval')}
        />
      </label>
      {(options.tol === undefined || options.grid) && !has('grid') && <GridInput {...props} />}
      {!has('correction') && <CorrectionSelect {...props} />}
      {solvers.length < MOST_SOLVERS && (
        <Select
          label="Also run"
          value=""
          choices={{
            '': 'a built-in solver…',
            ...Object.fromEntries(offered.map(({ id, name }) => [id, name])),
          }}
          onChange={(id) => update({ solvers: [...solvers, id] })}
        />
      )}
      {BUILT_IN_SOLVERS.filter(({ id }) => solvers.includes(id)).map(({ id, name }) => (
        <button
          key={id}
          aria-label={`Remove ${name}`}
          disabled={options.methods.length + solvers.length === 1}
          onClick={() => update({ solvers: solvers.filter((other) => other !== id) })}
        >
          {name} ×
        </button>
      ))}
    </>
  );
}
