import { useState } from 'react';
import { ID } from '../../notebook/options.ts';

interface Props {
  id: string;
  value: string;
  /** Why the cell cannot have this id, which is well formed or empty. */
  refuse(id: string): string | undefined;
  onChange(value: string | undefined): void;
}

const MALFORMED = 'An id is a letter followed by at most 63 letters, digits or hyphens.';

/** A cell's id. It changes when the field is left, since a half-typed id may be another cell's. */
export function IdInput({ id, value, refuse, onChange }: Props) {
  const [typed, setTyped] = useState<string>();
  const next = typed?.trim() ?? value;
  const fault = next === value ? undefined : next && !ID.test(next) ? MALFORMED : refuse(next);

  function finish(): void {
    if (fault) return;
    if (next !== value) onChange(next || undefined);
    setTyped(undefined);
  }
  return (
    <>
      <textarea
        id={id}
        rows={1}
        spellCheck={false}
        autoCapitalize="off"
        aria-invalid={fault !== undefined}
        value={typed ?? value}
        onChange={({ target }) => setTyped(target.value)}
        onBlur={finish}
        onKeyDown={(event) => {
          if (event.key === 'Enter') event.preventDefault();
          if (event.key === 'Enter' || event.key === 'Escape') finish();
        }}
      />
      <p role="status" className="message bad" hidden={!fault}>
        {fault && `Not used yet. ${fault}`}
      </p>
    </>
  );
}
