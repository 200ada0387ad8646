import { useId, useMemo, useRef, useState } from 'react';
import { useLocation } from 'wouter';
import { heightOf, VIEWS } from '../../cells/views.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import { groupedText } from '../../core/wording.ts';
import { Dialog } from '../../figure/Dialog.tsx';
import type { Cell } from '../../notebook/cell.ts';
import { encodeLink, type Shared } from '../../notebook/stored/link.ts';
import { Alert } from '../errors.tsx';
import { withStandaloneReferences } from '../course/embed-references.ts';
import { cellsToShare, saveCopy, withDependencies, sharedOf } from './link-content.ts';
import { useSharing, type Shareable } from './shareable.ts';
import './share.css';

/** A link longer than this draws a warning, since some mail and chat programs cut it. */
const LONG_LINK = 4000;
const SANDBOX = 'allow-scripts allow-same-origin allow-popups allow-downloads';

const addressOf = (route: string, shared: Shared) =>
  attempt(() => `${location.origin}${location.pathname}#/${route}/${encodeLink(shared)}`);

const nameOf = ({ type, options: { id } }: Cell) =>
  type.replaceAll('-', ' ') + (id && id !== type ? `: ${id}` : '');

export default function ShareDialog({ shareable, cell }: { shareable: Shareable; cell?: string }) {
  const [, navigate] = useLocation();
  const link = useMemo(() => addressOf('shared', sharedOf(shareable)), [shareable]);
  return (
    <Dialog
      className="share"
      title="Share"
      onClose={() => useSharing.setState({ open: undefined })}
    >
      <p>
        The link holds this {'method' in shareable ? 'workbench' : 'page'} as it is now, with your
        edits and answers. Nothing is uploaded.
      </p>
      {link instanceof Refusal ? (
        <TooLarge refusal={link} />
      ) : (
        <CopyField label="Link" text={link} />
      )}
      {typeof link === 'string' && link.length > LONG_LINK && (
        <p className="muted">
          It has {groupedText(link.length)} characters, and some mail and chat programs cut long
          links. A downloaded notebook travels more safely.
        </p>
      )}
      <Embedding shareable={shareable} first={cell} />
      {!('source' in shareable) && (
        <button onClick={() => navigate(saveCopy(shareable))}>Keep a copy in my notebooks</button>
      )}
    </Dialog>
  );
}

const TooLarge = ({ refusal }: { refusal: Refusal }) => (
  <Alert>This is too large: {refusal.message}. Send the notebook as a file.</Alert>
);

function Embedding({ shareable, first }: { shareable: Shareable; first?: string }) {
  const cells = useMemo(
    () => withStandaloneReferences(cellsToShare(shareable), shareable),
    [shareable],
  );
  const choices = 'view' in shareable ? cells.filter(({ id }) => id === shareable.view) : cells;
  const [id, setId] = useState(first ?? choices.find(({ type }) => !VIEWS[type].narrow)?.id);
  const [editors, setEditors] = useState(false);
  const chosen = choices.find((cell) => cell.id === id) ?? choices.at(0);
  if (!chosen) return null;

  const included = withDependencies(cells, [chosen.id]);
  const shown = editors ? included : [chosen];
  const address = addressOf('embed', {
    kind: 'figure',
    shown: shown.map(({ id }) => id),
    cells: included,
  });
  const height = shown.reduce(
    (sum, cell) => sum + heightOf(cell) + (cell.options.caption ? 130 : 50),
    50,
  );
  return (
    <details open={first !== undefined}>
      <summary>Embed a figure in another page</summary>
      <p className="controls">
        <label>
          Figure
          <select value={chosen.id} onChange={({ target }) => setId(target.value)}>
            {choices.map((cell, i) => (
              <option key={cell.id} value={cell.id}>
                {i + 1}. {nameOf(cell)}
              </option>
            ))}
          </select>
        </label>
        {included.length > 1 && (
          <label>
            <input type="checkbox" checked={editors} onChange={() => setEditors(!editors)} />
            with its editors
          </label>
        )}
      </p>
      {address instanceof Refusal ? (
        <TooLarge refusal={address} />
      ) : (
        <CopyField
          label="Embed code"
          text={`<iframe src="${address}" title="Orderstar: ${nameOf(chosen)}" width="100%" height="${height}" style="border: 0" loading="lazy" allowfullscreen sandbox="${SANDBOX}"></iframe>`}
        />
      )}
    </details>
  );
}

/** A field with a Copy button. If the clipboard is refused, the text is left selected. */
function CopyField({ label, text }: { label: string; text: string }) {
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
