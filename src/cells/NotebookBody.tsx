import type { Code } from 'mdast';
import { memo } from 'react';
import { Refusal } from '../core/refusal.ts';
import type { Notebook } from '../notebook/parse.ts';
import { CellFrame } from './CellFrame.tsx';
import { renderProse } from './prose/render.tsx';
import './NotebookBody.css';

/** A notebook's prose and cells. It stands in an element of class `notebook`, which sets the column. */
export const NotebookBody = memo(function NotebookBody({ notebook }: { notebook: Notebook }) {
  function renderFence(node: Code) {
    const cell = notebook.fences.get(node);
    if (cell instanceof Refusal) {
      return (
        <p role="alert" className="message bad">
          This cell cannot be shown: {cell.message}
        </p>
      );
    }
    return cell && <CellFrame cell={cell} />;
  }
  return renderProse(notebook.root, renderFence);
});
