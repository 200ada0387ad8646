import type { Problem } from '../../core/problems/problem.ts';
import { PROBLEM_KIND } from '../../notebook/problem-kind.ts';
import { Sliders } from '../method/Sliders.tsx';
import { ProblemPicker } from '../problem/ProblemPicker.tsx';
import { BriefStatement } from '../problem/Statement.tsx';
import { useReferences } from '../references.ts';
import { useNotebook } from '../store.ts';
import type { RunOptions } from './useRuns.ts';
import './runs.css';

interface SelectProps<T extends string> {
  label: string;
  value: T;
  /** The words for each value. */
  choices: Record<T, string>;
  onChange(value: T): void;
}

export function Select<T extends string>({ label, value, choices, onChange }: SelectProps<T>) {
  return (
    <label>
      {label}
      <select value={value} onChange={({ target }) => onChange(target.value as T)}>
        {Object.entries<string>(choices).map(([key, words]) => (
          <option key={key} value={key}>
            {words}
          </option>
        ))}
      </select>
    </label>
  );
}

const STARTS: Record<RunOptions['start'], string> = {
  automatic: 'at full order',
  exact: 'exact values',
  euler: 'Euler steps',
  constant: 'copies of y₀',
};

export const StartSelect = (
  props: Pick<SelectProps<RunOptions['start']>, 'value' | 'onChange'>,
) => <Select label="Start" choices={STARTS} {...props} />;

/** Offers the problems of this notebook and the catalogue. What was set for the last one goes. */
export function ProblemSelect({
  value,
  onChange,
}: {
  value: string;
  onChange(patch: Partial<RunOptions>): void;
}) {
  const cells = useNotebook((state) => state.cells);
  const [{ value: equations }] = useReferences(PROBLEM_KIND, [value]);
  const own = cells.flatMap((cell) =>
    cell.type === 'problem' ? { id: cell.id, name: cell.options.name ?? 'Your own equations' } : [],
  );
  return (
    <>
      <ProblemPicker
        value={value}
        own={own}
        onChange={(problem) =>
          onChange({ problem, parameters: undefined, initial: undefined, interval: undefined })
        }
      />
      <BriefStatement equations={equations} />
    </>
  );
}

interface SlidersProps {
  problem: Problem;
  values: RunOptions['parameters'];
  update(patch: Partial<RunOptions>, gesture: string): void;
}

export function ParameterSliders({ problem, values, update }: SlidersProps) {
  const parameters = Object.entries(problem.parameters ?? {}).map(([name, parameter]) => [
    name,
    { ...parameter, ...(values && Object.hasOwn(values, name) && { value: values[name] }) },
  ]);
  return (
    <Sliders
      fixedEnds
      parameters={Object.fromEntries(parameters)}
      onChange={(name, { value }) => update({ parameters: { ...values, [name]: value } }, name)}
    />
  );
}
