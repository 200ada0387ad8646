import { memo, useEffect, useState, type KeyboardEvent } from 'react';
import { NotebookBody } from '../../cells/NotebookBody.tsx';
import { Menu } from '../../figure/Menu.tsx';
import { yamlOf } from '../../notebook/blocks.ts';
import type { CellType } from '../../notebook/cell.ts';
import { CELL_TYPES } from '../../notebook/cells/registry.ts';
import { starterCell } from '../../notebook/form-fields.ts';
import type { FrontMatter } from '../../notebook/front-matter.ts';
import type { Notebook } from '../../notebook/parse.ts';
import { BlockEditor } from './BlockEditor.tsx';
import type { Draft } from './draft.ts';
import { Heading } from './Heading.tsx';
import type { Block, Shown } from './parsed-draft.ts';

const elementId = (key?: number) => `block-${key}`;

/** The block that is open for editing, or that should take the focus. */
type Attention = { key?: number; open?: boolean };

interface Shared {
  draft: Draft;
  attend(attention: Attention): void;
}

export function Blocks({
  draft,
  blocks,
  shown,
  editable,
}: {
  draft: Draft;
  blocks: Block[];
  shown: Shown;
  editable: boolean;
}) {
  const [attention, attend] = useState<Attention>({});
  const editing = editable && attention.open ? attention.key : undefined;
  useEffect(() => {
    if (!attention.open) document.getElementById(elementId(attention.key))?.focus();
  }, [attention]);
  useEffect(() => {
    if (editing !== undefined) return () => draft.getState().tidy(editing);
  }, [draft, editing]);
  return (
    <article className="own-notebook" data-editable={editable}>
      {blocks.map((block, i) => (
        <BlockView
          key={block.key}
          {...{ draft, attend, block, editable }}
          number={i}
          notebook={shown.parts.get(block.key)?.notebook}
          meta={i === 0 ? shown.notebook.meta : undefined}
          open={editing === block.key}
        />
      ))}
      {editable && (
        <div className="notebook draft-end">
          <div className="controls">
            <Add {...{ draft, attend }} />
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

function Add({ draft, attend, after }: Shared & { after?: number }) {
  const { insert } = draft.getState();
  const add = (text: string) => attend({ key: insert(after, text), open: true });
  const addCell = (type: CellType) =>
    add(starterCell(type, draft.getState().shown?.notebook.cells ?? []));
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
  const { draft, attend, block, number, notebook, meta, editable, open } = props;
  const { key, text } = block;
  // Tools exist only where the reader is: a long notebook has thousands of blocks.
  const [visited, setVisited] = useState(false);
  const edit = () => attend({ key, open: true });

  function move(by: 1 | -1): void {
    draft.getState().move(key, by);
    attend({ key });
  }
  function remove(): void {
    const { blocks, remove } = draft.getState();
    remove(key);
    attend({ key: (blocks.at(number + 1) ?? blocks[number - 1]).key });
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget) return;
    const by = { ArrowUp: -1 as const, ArrowDown: 1 as const }[event.key];
    if (event.key === 'Enter') edit();
    else if (['Delete', 'Backspace'].includes(event.key) && !meta) remove();
    else if (by && event.altKey) move(by);
    else if (by) attend({ key: draft.getState().blocks[number + by]?.key });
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
              <button
                className="quiet"
                aria-label="Move up"
                title="Move up (Alt+↑)"
                onClick={() => move(-1)}
              >
                ↑
              </button>
              <button
                className="quiet"
                aria-label="Move down"
                title="Move down (Alt+↓)"
                onClick={() => move(1)}
              >
                ↓
              </button>
              <button className="quiet" onClick={remove}>
                Delete
              </button>
            </>
          )}
          <Add {...{ draft, attend }} after={key} />
        </div>
      )}
      {open && <BlockEditor draft={draft} block={block} onDone={() => attend({ key })} />}
      {meta && <Heading meta={meta} />}
      {notebook && <NotebookBody notebook={notebook} />}
      {editable && !meta && !open && !notebook?.root.children.length && (
        <pre className="draft-unseen">{text.trim()}</pre>
      )}
    </div>
  );
});

/** The commonest first. */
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
