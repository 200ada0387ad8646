import { useId, useRef, useState } from 'react';

/** Text to take away. Where the clipboard is refused, it is left selected. */
export function Copyable({ label, text }: { label: string; text: string }) {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [done, setDone] = useState<{ text: string; message: string }>();

  async function copy() {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setDone({ text, message: 'Copied.' });
    } catch {
      setDone({ text, message: 'Selected: press Ctrl+C, or ⌘C.' });
    }
  }
  return (
    <div className="copyable">
      <label htmlFor={id}>{label}</label>
      <span role="status">{done?.text === text && done.message}</span>
      <input id={id} ref={field} readOnly value={text} onFocus={({ target }) => target.select()} />
      <button className="primary" aria-label={`Copy the ${label.toLowerCase()}`} onClick={copy}>
        Copy
      </button>
    </div>
  );
}
