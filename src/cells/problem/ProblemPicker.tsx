import { createContext, type ReactNode } from 'react';
import { PROBLEMS } from '../../core/problems/catalogue.ts';

interface Props {
  value: string;
  /** Choices that come before the catalogue. */
  own?: { id: string; name: string }[];
  onChange(id: string): void;
}

/** A layout that keeps a list of problems gives its own picker to the `problem` cell. */
export const PickerContext = createContext<ReactNode>(undefined);

export const TYPED = [{ id: '', name: 'Your own equations' }];

const GROUPS = [...new Set(PROBLEMS.map(({ group }) => group))];

const option = ({ id, name }: { id: string; name: string }) => (
  <option key={id} value={id}>
    {name}
  </option>
);

export function ProblemPicker({ value, own = [], onChange }: Props) {
  return (
    <label>
      Problem
      <select
        style={{ width: 'min(13rem, 52vw)', textOverflow: 'ellipsis' }}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      >
        {own.map(option)}
        {GROUPS.map((label) => (
          <optgroup key={label} label={label}>
            {PROBLEMS.filter(
              ({ id, group }) => group === label && !own.some((o) => o.id === id),
            ).map(option)}
          </optgroup>
        ))}
      </select>
    </label>
  );
}
