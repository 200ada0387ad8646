import type { ComponentProps, ReactNode } from 'react';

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
  /** Further attributes of that button. */
  attributes?(choice: T): ComponentProps<'button'>;
  onChange(choice: T): void;
}

/** A row of buttons, of which the one for `value` is pressed. */
export function Segmented<T>(props: SegmentedProps<T>) {
  const { label, choices, value, text = String, attributes, onChange } = props;
  return (
    <div className="segmented" role="group" aria-label={label}>
      {choices.map((choice) => (
        <button
          key={String(choice)}
          aria-pressed={choice === value}
          onClick={() => onChange(choice)}
          {...attributes?.(choice)}
        >
          {text(choice)}
        </button>
      ))}
    </div>
  );
}
