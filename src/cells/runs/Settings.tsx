import { Fragment, type ReactNode } from 'react';
import { useTask } from '../../compute/useTask.ts';
import {
  isSet,
  OPTIONS,
  optionsWith,
  type CellOption,
  type Option,
} from '../../core/solvers/options.ts';
import { BUILT_IN_SOLVERS } from '../../core/solvers/schemes/table.ts';
import { numberText } from '../../core/wording.ts';
import { independentOf } from './independent.ts';
import { CorrectionSelect, GainSliders, GridInput } from './MultistepControls.tsx';
import { Select } from './Select.tsx';
import { useRuns, type SettingsProps } from './useRuns.ts';

const MOST_SOLVERS = 4;

interface OptionProps extends SettingsProps {
  name: CellOption;
  /** The values that would act on some run of the figure; by default, all. */
  offered?: unknown[];
}

export function ChoiceSelect({ name, offered, options, update }: OptionProps) {
  const { label = name, values = {} }: Option = OPTIONS[name];
  const value = String(options[name] ?? ('automatic' in values ? 'automatic' : ''));
  const shown = Object.entries(values).filter(
    ([key]) => !isSet(key) || key === value || (offered?.includes(key) ?? true),
  );
  const unset =
    'automatic' in values ? {} : { '': name === 'cheapStages' ? 'solved' : 'automatic' };
  const dropsGains = name === 'controller' && !options.controls.includes('gains');
  return (
    <Select<string>
      label={label}
      choices={Object.fromEntries([...Object.entries(unset), ...shown])}
      value={value}
      onChange={(chosen) =>
        update({ [name]: chosen || undefined, ...(!chosen && dropsGains && { gains: undefined }) })
      }
    />
  );
}

/** A checkbox for a switch, and for an option that only a notebook's text sets, to unset it. */
function Switch({ name, options, update }: OptionProps) {
  const value = options[name];
  return (
    <label>
      <input
        type="checkbox"
        checked={isSet(value)}
        onChange={({ target }) => update({ [name]: target.checked || undefined })}
      />
      {OPTIONS[name].label}
      {typeof value === 'number' && ` ${numberText(value)}`}
    </label>
  );
}

function VariantSelect({
  options,
  update,
  shows,
}: SettingsProps & { shows(name: CellOption): boolean }) {
  const names = (['oneLeg', 'tripleJump'] as const).filter(shows);
  return (
    names.length > 0 && (
      <Select<string>
        label="Variant"
        choices={{
          '': 'as it is',
          ...Object.fromEntries(names.map((name) => [name, OPTIONS[name].label])),
        }}
        value={names.find((name) => options[name]) ?? ''}
        onChange={(name) =>
          update({ oneLeg: undefined, tripleJump: undefined, ...(name && { [name]: true }) })
        }
      />
    )
  );
}

/** The rarer options of a run: those that would act on some run of the figure, and those that are set. */
export function Settings(props: SettingsProps) {
  const { problem, options, update, children } = props;
  const { solvers, controller, gains, controls } = options;
  const { input, settings } = useRuns(options);
  const step = options.tol === undefined ? { steps: 100 } : {};
  const task = useTask('runOptions', { ...input, options: { ...settings, ...step } });
  const offered = (name: CellOption) => task.result?.[name] ?? [];
  const shows = (name: CellOption) => isSet(options[name]) || offered(name).length > 0;
  const own: { [Name in CellOption]?: ReactNode } = {
    oneLeg: <VariantSelect {...props} shows={shows} />,
    tripleJump: null,
    controller: (shows('controller') || gains) && (
      <ChoiceSelect {...props} name="controller" offered={offered('controller')} />
    ),
    gains: (controller === 'filter' || gains) && <GainSliders {...props} />,
    grid: shows('grid') && <GridInput {...props} />,
    correction: (['correction', 'dominant', 'inverse'] as const).some(shows) && (
      <CorrectionSelect {...props} />
    ),
    dominant: null,
    inverse: null,
  };
  const control = (name: CellOption, { values }: Option) => {
    if (name in own) return own[name];
    const Control = values ? ChoiceSelect : Switch;
    return shows(name) && <Control {...props} name={name} offered={offered(name)} />;
  };
  const [from, to] = options.interval ?? problem.interval;
  const others = BUILT_IN_SOLVERS.filter(({ id }) => !solvers.includes(id));
  return (
    <>
      {children}
      {optionsWith('label').map(([name, option]) => (
        <Fragment key={name}>{!controls.includes(name) && control(name, option)}</Fragment>
      ))}
      <label>
        From {independentOf(problem)} =
        <input
          size={5}
          value={from}
          onChange={({ target }) => update({ interval: [target.value, to] }, 'interval')}
        />
      </label>
      <label>
        to {independentOf(problem)} =
        <input
          size={5}
          value={to}
          onChange={({ target }) => update({ interval: [from, target.value] }, 'interval')}
        />
      </label>
      {solvers.length < MOST_SOLVERS && (
        <Select
          label="Also run"
          value=""
          choices={{
            '': 'a built-in solver…',
            ...Object.fromEntries(others.map(({ id, name }) => [id, name])),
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
