import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import { useStore } from 'zustand';
import { attempt, Refusal } from '../../core/refusal.ts';
import { yamlOf } from '../../notebook/blocks.ts';
import { isCellType } from '../../notebook/cell.ts';
import { CELL_TYPES } from '../../notebook/cells/registry.ts';
import { FRONT_MATTER } from '../../notebook/front-matter.ts';
import { patchYaml } from '../../notebook/write-yaml.ts';
import { readFields } from '../../notebook/yaml.ts';
import type { Draft } from './draft.ts';
import { OptionsForm } from './OptionsForm.tsx';
import type { Block } from './parsed-draft.ts';

/** The schema and values for a form, if the block is a cell or front matter with readable YAML. */
function formOf(text: string) {
  const found = yamlOf(text);
  if (!found) return;
  const { type, yaml, wrap } = found;
  const schema = type === undefined ? FRONT_MATTER : isCellType(type) && CELL_TYPES[type];
  const values = attempt(() => readFields(yaml));
  if (!schema || values instanceof Refusal) return;
  const write = (name: string, value: unknown) =>
    wrap(patchYaml(yaml, values, { ...values, [name]: value }));
  return { type, schema, values, write };
}

export function BlockEditor({
  draft,
  block: { key, text },
  onDone,
}: {
  draft: Draft;
  block: Block;
  onDone(): void;
}) {
  const form = formOf(text);
  const [asText, setAsText] = useState(!form);
  const root = useRef<HTMLDivElement>(null);
  const parsed = useStore(draft, (state) => state.parsed);
  const setText = (next: string) => draft.getState().setText(key, next);
  useEffect(() => root.current?.querySelector<HTMLElement>('textarea, select')?.focus(), []);

  function onKeyDown({ key, ctrlKey, metaKey }: KeyboardEvent): void {
    if (key === 'Escape' || (key === 'Enter' && (ctrlKey || metaKey))) onDone();
  }
  const typed = text.endsWith('\n\n') ? text.slice(0, -2) : text.trimEnd();
  return (
    <div className="draft-editor ui" ref={root} onKeyDown={onKeyDown}>
      {form && !asText ? (
        <OptionsForm
          {...form}
          cells={parsed?.notebook.cells ?? []}
          onChange={(name, value) => setText(form.write(name, value))}
        />
      ) : (
        <textarea
          data-own-undo
          className="draft-code"
          aria-label="Markdown"
          placeholder="Write Markdown, with maths as in $y' = \lambda y$."
          rows={Math.max(4, typed.split('\n').length)}
          value={typed}
          onChange={({ target }) => setText(`${target.value}\n\n`)}
        />
      )}
      <div className="controls">
        <button className="primary" onClick={onDone}>
          Done
        </button>
        {form && (
          <button className="quiet" onClick={() => setAsText(!asText)}>
            {asText ? 'Edit in a form' : 'Edit as text'}
          </button>
        )}
      </div>
    </div>
  );
}
