import { useMemo, useState } from 'react';
import { exportMethod, EXPORTS, type ExportName } from '../../../core/formats/export.ts';
import type { Method } from '../../../core/methods/method.ts';
import { attempt, Refusal } from '../../../core/refusal.ts';
import { Dialog } from '../../../figure/Dialog.tsx';
import { download, fileName } from '../../../figure/download.ts';
import { Segmented } from '../../Switches.tsx';
import './exchange.css';

const LANGUAGES = Object.keys(EXPORTS) as ExportName[];

export default function ExportDialog({ method, onClose }: { method: Method; onClose(): void }) {
  const [language, setLanguage] = useState<ExportName>('LaTeX');
  const [status, setStatus] = useState('');
  const result = useMemo(() => attempt(() => exportMethod(method, language)), [method, language]);
  const text = result instanceof Refusal ? '' : result;

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setStatus('Copied.');
    } catch {
      setStatus('The browser did not allow it: select the text and copy it.');
    }
  }

  function save() {
    // MATLAB and Python can load a file only if its name is an identifier.
    const name = fileName(method.name ?? 'method')
      .replace(/\W+/g, '_')
      .replace(/^(?![a-z])/, 'method_');
    download(`${name}.${EXPORTS[language].extension}`, new Blob([text]));
  }

  return (
    <Dialog className="exchange" focus="textarea" title="Export the method" onClose={onClose}>
      <Segmented
        label="Language"
        choices={LANGUAGES}
        value={language}
        onChange={(name) => {
          setLanguage(name);
          setStatus('');
        }}
      />
      <textarea
        aria-label={`The method in ${language}`}
        rows={14}
        wrap="off"
        readOnly
        value={text}
      />
      {result instanceof Refusal && <p className="message bad">{result.message}</p>}
      <div className="exchange-actions">
        <span role="status">{status}</span>
        <button disabled={!text} onClick={save}>
          Download
        </button>
        <button className="primary" disabled={!text} onClick={() => void copy()}>
          Copy
        </button>
      </div>
    </Dialog>
  );
}
