import { useState } from 'react';

const LONGEST = 80;

interface Props {
  label: string;
  name: string;
  /** Is given nothing if the name stays as it was. */
  onDone(name?: string): void;
}

/** A field for a new name. Enter or leaving the field takes it, and Escape does not. */
export function Rename({ label, name, onDone }: Props) {
  const [text, setText] = useState(name);
  const finish = () => onDone(text.trim() && text.trim() !== name ? text.trim() : undefined);
  return (
    <input
      className="workbench-rename"
      aria-label={label}
      autoFocus
      maxLength={LONGEST}
      value={text}
      onFocus={({ target }) => target.select()}
      onChange={({ target }) => setText(target.value)}
      onBlur={finish}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' && event.key !== 'Escape') return;
        event.preventDefault();
        if (event.key === 'Enter') finish();
        else onDone();
      }}
    />
  );
}
