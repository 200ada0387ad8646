import { useRef } from 'react';
import { Awaited } from '../../cells/Awaited.tsx';
import { useTask } from '../../compute/useTask.ts';
import './SourceView.css';

const LISTED_FAULTS = 100;

/** An editor of the whole file. A copy of the text under the box numbers and marks its lines. */
export default function SourceView({
  source,
  onChange,
  onLeave,
}: {
  source: string;
  onChange(source: string): void;
  onLeave(): void;
}) {
  const task = useTask('notebookFaults', source);
  const box = useRef<HTMLTextAreaElement>(null);
  const copy = useRef<HTMLDivElement>(null);
  const lines = source.split('\n');
  const faulty = new Set(task.result?.map(({ line }) => line));

  function goTo(line: number): void {
    const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    box.current?.focus({ preventScroll: true });
    box.current?.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    copy.current?.children[line - 1]?.scrollIntoView({ block: 'center' });
  }
  return (
    <div className="source">
      <h1 className="visually-hidden">The source of the notebook</h1>
      <div className="source-text">
        <div ref={copy} aria-hidden="true">
          {lines.map((text, i) => (
            <div key={i} data-faulty={faulty.has(i + 1) || undefined}>
              {text}
            </div>
          ))}
        </div>
        <textarea
          data-native-undo
          ref={box}
          aria-label="Source"
          spellCheck={false}
          autoCapitalize="off"
          value={source}
          onBlur={({ target }) => document.activeElement !== target && onLeave()}
          onChange={({ target }) => onChange(target.value)}
        />
      </div>
      <section className="source-faults ui" aria-label="Faults">
        <Awaited task={task}>
          {(faults) => (
            <>
              <p role="status">
                {faults.length === 1 ? '1 fault' : `${faults.length || 'No'} faults`}
              </p>
              {faults.slice(0, LISTED_FAULTS).map(({ line, reason }, i) => (
                <button key={i} className="message bad" onClick={() => goTo(line)}>
                  <b>Line {line}:</b> {reason}
                </button>
              ))}
            </>
          )}
        </Awaited>
      </section>
    </div>
  );
}
