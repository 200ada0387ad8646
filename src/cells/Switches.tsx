import type { ReactNode } from 'react';

interface CheckboxProps {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}

export const Checkbox = ({ label, checked, onChange }: CheckboxProps) => (
  <label>
    <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
    {label}
  </label>
);

interface SegmentedProps<T> {
  label: string;
  choices: readonly T[];
  value: T;
  /** The text on the button of a choice. */
  text?(choice: T): ReactNode;
  onChange(choice: T): void;
}

/** A row of buttons, of which the one for `value` is pressed. */
export const Segmented = <T,>({
  label,
  choices,
  value,
  text = String,
  onChange,
}: SegmentedProps<T>) => (
  <div className="segmented" role="group" aria-label={label}>
    {choices.map((choice) => (
      <button key={String(choice)} aria-pressed={choice === value} onClick={() => onChange(choice)}>
        {text(choice)}
      </button>
    ))}
  </div>
);
