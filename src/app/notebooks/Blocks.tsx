import { memo, useEffect, useRef, useState, type KeyboardEvent } from 'react';
import { useStore } from 'zustand';
import { NotebookBody } from '../../cells/NotebookBody.tsx';
import { attempt, Refusal } from '../../core/refusal.ts';
import { Menu } from '../../figure/Menu.tsx';
import { yamlOf } from '../../notebook/blocks.ts';
import { isCellType, type CellType } from '../../notebook/cell.ts';
import { CELL_TYPES } from '../../notebook/cells/registry.ts';
import { starterCell } from '../../notebook/form-fields.ts';
import { FRONT_MATTER, type FrontMatter } from '../../notebook/front-matter.ts';
import type { Notebook } from '../../notebook/parse.ts';
import { withReferencesRenamed } from '../../notebook/rename.ts';
import { patchYaml } from '../../notebook/write-yaml.ts';
import { readFields } from '../../notebook/yaml.ts';
import type { Draft } from './draft.ts';
import { Heading } from './Heading.tsx';
import { OptionsForm } from './OptionsForm.tsx';
import { joinBlocks, type Block, type ParsedDraft } from './parsed-draft.ts';

const elementId = (key?: number) => `block-${key}`;

/** The block that is open for editing, or that should take the focus. */
type Focus = { key?: number; open?: boolean };

interface Shared {
  draft: Draft;
  setFocus(focus: Focus): void;
}

type BlocksProps = { draft: Draft; blocks: Block[]; parsed: ParsedDraft; editable: boolean };

export function Blocks({ draft, blocks, parsed, editable }: BlocksProps) {
  const [focus, setFocus] = useState<Focus>({});
  const editing = editable && focus.open ? focus.key : undefined;
  useEffect(() => {
    if (!focus.open) document.getElementById(elementId(focus.key))?.focus();
  }, [focus]);
  useEffect(() => {
    if (editing !== undefined) return () => draft.getState().tidy(editing);
  }, [draft, editing]);
  return (
    <article className="own-notebook" data-editable={editable}>
      {blocks.map((block, i) => (
        <BlockView
          key={block.key}
          {...{ draft, setFocus, block, editable }}
          number={i}
          notebook={parsed.parts.get(block.key)?.notebook}
          meta={i === 0 ? parsed.notebook.meta : undefined}
          open={editing === block.key}
        />
      ))}
      {editable && (
        <div className="notebook draft-end">
          <div className="controls">
            <Add {...{ draft, setFocus }} />
          </div>
          <p className="ui muted">
            Point at a paragraph or a cell, or tap it, to edit, move or delete it. By keys: Enter
            edits, Alt+↑ and Alt+↓ move, Delete deletes.
          </p>
        </div>
      )}
    </article>
  );
}

function Add({ draft, setFocus, after }: Shared & { after?: number }) {
  const { insert } = draft.getState();
  const add = (text: string) => setFocus({ key: insert(after, text), open: true });
  const addCell = (type: CellType) =>
    add(starterCell(type, draft.getState().parsed?.notebook.cells ?? []));
  return (
    <>
      <button className="quiet" onClick={() => add('\n\n')}>
        {after ? '+ Text' : 'Add text'}
      </button>
      <CellMenu label={after ? '+ Cell' : 'Add a cell'} onPick={addCell} />
    </>
  );
}

interface Props extends Shared {
  block: Block;
  number: number;
  notebook?: Notebook;
  meta?: FrontMatter;
  editable: boolean;
  open: boolean;
}

const BlockView = memo(function BlockView(props: Props) {
  const { draft, setFocus, block, number, notebook, meta, editable, open } = props;
  const { key, text } = block;
  // Only visited blocks render their tools, since a long notebook has thousands of blocks.
  const [visited, setVisited] = useState(false);
  const edit = () => setFocus({ key, open: true });

  function move(by: 1 | -1): void {
    draft.getState().move(key, by);
    setFocus({ key });
  }
  const moveButton = (by: 1 | -1, name: string, sign: string) => (
    <button
      className="quiet"
      aria-label={name}
      title={`${name} (Alt+${sign})`}
      onClick={() => move(by)}
    >
      {sign}
    </button>
  );

  function remove(): void {
    const { blocks, remove } = draft.getState();
    remove(key);
    setFocus({ key: (blocks.at(number + 1) ?? blocks[number - 1]).key });
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget) return;
    const by = { ArrowUp: -1 as const, ArrowDown: 1 as const }[event.key];
    if (event.key === 'Enter') edit();
    else if (['Delete', 'Backspace'].includes(event.key) && !meta) remove();
    else if (by && event.altKey) move(by);
    else if (by) setFocus({ key: draft.getState().blocks[number + by]?.key });
    else return;
    event.preventDefault();
  }

  const type = yamlOf(text)?.type;
  const operable = editable && {
    role: 'group',
    'aria-label': meta ? 'Title' : `Block ${number}: ${type ?? 'text'}`,
    tabIndex: 0,
    onKeyDown,
    onFocus: () => setVisited(true),
    onPointerEnter: () => setVisited(true),
  };
  return (
    <div id={elementId(key)} className="notebook draft-block" data-open={open} {...operable}>
      {editable && visited && !open && (
        <div className="draft-tools">
          <button className="quiet" onClick={edit}>
            Edit
          </button>
          {!meta && (
            <>
              {moveButton(-1, 'Move up', '↑')}
              {moveButton(1, 'Move down', '↓')}
              <button className="quiet" onClick={remove}>
                Delete
              </button>
            </>
          )}
          <Add {...{ draft, setFocus }} after={key} />
        </div>
      )}
      {open && <BlockEditor draft={draft} block={block} onDone={() => setFocus({ key })} />}
      {meta && <Heading meta={meta} />}
      {notebook && <NotebookBody notebook={notebook} />}
      {editable && !meta && !open && !notebook?.root.children.length && (
        <pre className="draft-unseen">{text.trim()}</pre>
      )}
    </div>
  );
});

/** What each type of cell is for, the commonest first. */
const PURPOSES: Partial<Record<CellType, string>> = {
  method: 'coefficients to edit',
  stability: 'its stability region',
  problem: 'equations to solve',
  solution: 'a run, plotted',
  convergence: 'error against step size',
  exercise: 'a question that is checked',
  report: 'verdicts and formulas',
  'order-conditions': 'trees and residuals',
  'order-star': 'R(z) against exp(z)',
  phase: 'a phase portrait',
  'parameter-map': 'verdicts over a family',
  damping: 'decay in one step',
  bifurcation: 'where runs end up',
  structure: 'the index of a DAE',
  drift: 'a DAE’s constraints in a run',
};

const TYPES = Object.keys({ ...PURPOSES, ...CELL_TYPES }) as CellType[];

function CellMenu({ label, onPick }: { label: string; onPick(type: CellType): void }) {
  return (
    <Menu label={label}>
      {TYPES.map((type) => (
        <button key={type} aria-description={PURPOSES[type]} onClick={() => onPick(type)}>
          {type.replaceAll('-', ' ')}
          <small aria-hidden>{PURPOSES[type]}</small>
        </button>
      ))}
    </Menu>
  );
}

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

function BlockEditor({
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
  function refuseId(id: string): string | undefined {
    const { cells = [], labels = {} } = parsed?.notebook ?? {};
    if (cells.some((cell) => cell.id === id) || Object.hasOwn(labels, id))
      return `Another cell or a label is already called ${id}.`;
    const [source, from] = [joinBlocks(draft.getState().blocks), form?.values.id];
    if (id || typeof from !== 'string') return;
    if (withReferencesRenamed(source, { type: form?.type ?? '', from, to: '' }) !== source)
      return 'The notebook refers to this cell, so it needs an id.';
  }
  const { followRenamings } = draft.getState();
  const typed = text.endsWith('\n\n') ? text.slice(0, -2) : text.trimEnd();
  return (
    <div className="draft-editor ui" ref={root} onKeyDown={onKeyDown}>
      {form && !asText ? (
        <OptionsForm
          {...form}
          cells={parsed?.notebook.cells ?? []}
          refuseId={refuseId}
          onChange={(name, value) => {
            setText(form.write(name, value));
            followRenamings();
          }}
        />
      ) : (
        <textarea
          className="draft-code"
          aria-label="Markdown"
          placeholder="Write Markdown, with maths as in $y' = \lambda y$."
          rows={Math.max(4, typed.split('\n').length)}
          value={typed}
          onBlur={followRenamings}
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
