import { useState } from 'react';
import { modulus } from '../../core/algebra/complex.ts';
import { range } from '../../core/algebra/field.ts';
import { GAINS, polesOf } from '../../core/solvers/control/filters.ts';
import { OPTIONS } from '../../core/solvers/options.ts';
import { complexText, significant } from '../../core/wording.ts';
import { numberIn } from '../method/designs/Entry.tsx';
import { Sliders } from '../method/Sliders.tsx';
import { plainly, Select } from './Select.tsx';
import type { SettingsProps } from './useRuns.ts';

const MOST_OFFERED = 6;

export const GridInput = ({ options, update }: SettingsProps) => (
  <label>
    <span>
      Grid point <i>n</i> at
    </span>
    <input
      size={12}
      placeholder="n"
      value={options.grid ?? ''}
      onChange={({ target }) => update({ grid: target.value || undefined }, 'grid')}
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
    />
  </label>
);

export function CorrectionSelect({ options, update }: SettingsProps) {
  const { dominant, inverse, correction = (dominant ?? inverse) && 'inverse' } = options;
  const counts = range(Math.max(MOST_OFFERED, dominant ?? 0)).map((s) => String(s + 1));
  const off = { correction: undefined, dominant: undefined, inverse: undefined };
  return (
    <>
      <Select
        label={OPTIONS.correction.label}
        choices={{ '': 'off', ...OPTIONS.correction.values }}
        value={correction || ''}
        onChange={(name) => update(name ? { correction: name } : off)}
      />
      {!!correction && (
        <Select
          label={OPTIONS.dominant.label}
          choices={plainly(counts)}
          value={String(dominant ?? 1)}
          onChange={(s) => update({ dominant: Number(s) })}
        />
      )}
    </>
  );
}

const NAMES = ['b_1', 'b_2', 'a'];

/** The gains of the controller `filter`, and the poles of the loop that they close. */
export function GainSliders({ options, update }: SettingsProps) {
  const { gains = GAINS.classic } = options;
  // What is being typed stays as text for as long as the gain that it was typed over.
  const [draft, setDraft] = useState<{ index: number; text: string; gain: number }>();
  const parameters = NAMES.map((name, i) => {
    const value =
      draft?.index === i && draft.gain === gains[i] ? draft.text : String(significant(gains[i], 4));
    return [name, { value, min: i === 0 ? 0 : -1, max: i === 0 ? 2.5 : 1 }];
  });
  const poles = polesOf(gains);
  const isStable = poles.every((pole) => modulus(pole) < 1);
  function change(index: number, text: string): void {
    const typed = numberIn(text);
    const next: [number, number, number] = [...gains];
    if (Number.isFinite(typed)) next[index] = typed;
    setDraft({ index, text, gain: next[index] });
    update({ gains: next }, `gain ${index}`);
  }
  return (
    <div className="runs-gains">
      <Sliders
        fixedEnds
        parameters={Object.fromEntries(parameters)}
        onChange={(name, { value }) => change(NAMES.indexOf(name), value)}
      />
      <p className="ui" role="status">
        Poles {poles.map((pole) => complexText(pole)).join(' and ')}: the loop is{' '}
        {isStable ? 'stable' : 'not stable'}.
      </p>
    </div>
  );
}
