interface Props<T extends string> {
  label: string;
  value: T;
  /** The words for each value. */
  choices: Record<T, string>;
  onChange(value: T): void;
}

export function Select<T extends string>({ label, value, choices, onChange }: Props<T>) {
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

/** Choices that are their own words. */
export const plainly = (words: readonly string[]) =>
  Object.fromEntries(words.map((word) => [word, word]));
