import { useEffect, useId, useMemo, useRef, useState, type CSSProperties } from 'react';
import { useTask } from '../../../compute/useTask.ts';
import { decodeLeniently } from '../../../core/formats/decode.ts';
import { LIMITS } from '../../../core/limits.ts';
import type { Method } from '../../../core/methods/method.ts';
import { Refusal } from '../../../core/refusal.ts';
import { Dialog } from '../../../figure/Dialog.tsx';
import { focusableIfScrolling } from '../../../figure/Tex.tsx';
import { Awaited } from '../../Awaited.tsx';
import { Formula } from '../../Formula.tsx';
import { headlines, phrase } from '../../report/phrases.ts';
import { Warnings } from '../../report/Warnings.tsx';
import { layoutOf } from '../forms/registry.ts';
import { Grid } from '../Grid.tsx';
import { Values } from '../Sliders.tsx';
import { clipboardText } from './clipboard.ts';
import './exchange.css';

const EXAMPLE = '0   |\n1/2 | 1/2\n----+--------\n    | 0    1';

interface Props {
  /** The text, or a file that is still to be read. */
  source: string | File;
  /** With nothing, closes the dialogue. */
  onSource(source?: string | File): void;
  onAccept(method: Method): void;
}

/** Scrolls a line into view, if it is out of sight. The first line is 1, and 0 is none. */
function revealLine(area: HTMLTextAreaElement | null, line: number): void {
  if (!area || line === 0) return;
  const height = parseFloat(getComputedStyle(area).lineHeight);
  const top = (line - 1) * height;
  const isInSight = top >= area.scrollTop && top + height <= area.scrollTop + area.clientHeight;
  if (!isInSight) area.scrollTop = top - area.clientHeight / 2;
}

/** Shows what a text was understood as, before it replaces anything. */
export default function PasteDialog({ source, onSource, onAccept }: Props) {
  const id = useId();
  const [opened, setOpened] = useState<{ text: string; notes: string[]; error?: string }>();
  const [choice, setChoice] = useState<{ text: string; index: number }>();
  useEffect(() => {
    if (typeof source === 'string') return;
    const reading = source.slice(0, LIMITS.fileBytes + 1).arrayBuffer();
    void reading
      .then((bytes) => decodeLeniently(new Uint8Array(bytes)))
      .catch((error: unknown) => {
        const cause = error instanceof Refusal ? error.message : 'it cannot be read';
        return { text: '', notes: [], error: `${source.name}: ${cause}` };
      })
      .then((file) => {
        setOpened(file);
        onSource(file.text);
      });
  }, [source, onSource]);

  const text = typeof source === 'string' ? source : '';
  const file = opened?.text === text ? opened : undefined;
  const task = useTask('importMethod', text.trim() ? text : undefined);
  const error = file?.error ?? task.error;
  const imported = text.trim() && !error ? task.result : undefined;
  const index = choice?.text === text ? choice.index : imported?.ambiguous ? -1 : 0;
  const method = imported?.readings[index]?.method;
  const notes = [...(file?.notes ?? []), ...(imported?.notes ?? [])].filter(
    (note) => index === 0 || note !== imported?.assumption,
  );

  const faultyLine = Number(/\bline (\d+)/.exec(error ?? '')?.[1] ?? 0);
  const area = useRef<HTMLTextAreaElement>(null);
  useEffect(() => revealLine(area.current, faultyLine), [faultyLine]);

  return (
    <Dialog
      className="exchange"
      focus="textarea"
      title="Paste or open a method"
      onClose={() => onSource()}
    >
      <label htmlFor={id}>
        A tableau as text, a table, LaTeX, MATLAB, NumPy or Julia; a multistep formula; or ρ and σ
      </label>
      <textarea
        id={id}
        ref={area}
        rows={7}
        style={faultyLine ? ({ '--faulty-line': faultyLine } as CSSProperties) : undefined}
        data-faulty-line={faultyLine || undefined}
        wrap="off"
        spellCheck={false}
        autoCapitalize="off"
        placeholder={EXAMPLE}
        aria-invalid={error !== undefined}
        value={text}
        onChange={({ target }) => onSource(target.value)}
        onPaste={(event) => {
          const table = clipboardText(event.clipboardData);
          if (table === event.clipboardData.getData('text/plain')) return;
          event.preventDefault();
          onSource(table);
        }}
      />
      <div className="exchange-result" aria-busy={task.pending} ref={focusableIfScrolling}>
        <div role="status">
          {error && <p className="message bad">{error}</p>}
          {imported && (
            <p>
              Read as {imported.kind}. {notes.join(' ')}
            </p>
          )}
        </div>
        {imported && (imported.readings.length > 1 || imported.ambiguous) && (
          <fieldset>
            <legend>
              {imported.isList
                ? 'This holds several methods. Which is meant?'
                : imported.ambiguous
                  ? 'This can be read in several ways. Which is meant?'
                  : 'Readings'}
            </legend>
            {imported.readings.map((reading, k) => (
              <label key={k}>
                <input
                  type="radio"
                  name={id}
                  checked={k === index}
                  onChange={() => setChoice({ text, index: k })}
                />
                {reading.choice}
                {reading.consistent ? '' : ' (not consistent)'}
              </label>
            ))}
          </fieldset>
        )}
        {method && <Preview method={method} />}
      </div>
      <form method="dialog" className="exchange-actions">
        <label className="button">
          Open a file…
          <input
            type="file"
            className="visually-hidden"
            onChange={({ target }) => {
              onSource(target.files?.[0] ?? text);
              target.value = '';
            }}
          />
        </label>
        <button>Cancel</button>
        <button
          className="primary"
          disabled={!method || task.pending}
          onClick={() => method && onAccept(method)}
        >
          Use this method
        </button>
      </form>
    </Dialog>
  );
}

/** The main verdicts on a method, and then the method typeset with its doubtful entries marked. */
function Preview({ method }: { method: Method }) {
  const layout = useMemo(() => layoutOf(method), [method]);
  const task = useTask('report', method);
  const warnings = task.pending ? [] : (task.result?.warnings ?? []);
  const places = warnings.flatMap((warning) => warning.places ?? []);
  return (
    <section className="editor exchange-preview" aria-label="What was understood">
      <Awaited task={task}>
        {(report) => (
          <>
            <p className="exchange-verdicts">
              {headlines(report)
                .map((key) => phrase(report, key))
                .join(' · ')}
            </p>
            <Warnings warnings={report.warnings ?? []} />
          </>
        )}
      </Awaited>
      <Grid form={method.form} layout={layout} marked={new Set(places)} />
      {layout.formula && <Formula>{layout.formula}</Formula>}
      {method.parameters && <Values parameters={method.parameters} />}
    </section>
  );
}
