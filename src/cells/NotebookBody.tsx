import type { Code } from 'mdast';
import { memo, use, useMemo } from 'react';
import { Refusal } from '../core/refusal.ts';
import type { Notebook } from '../notebook/parse.ts';
import { CellFrame } from './CellFrame.tsx';
import { LessonContext } from './prose/context.ts';
import { renderProse } from './prose/Markdown.tsx';
import './NotebookBody.css';

/** A notebook's prose and cells. It stands in an element of class `notebook`, which sets the column. */
export const NotebookBody = memo(function NotebookBody({ notebook }: { notebook: Notebook }) {
  const outer = use(LessonContext);
  const place = useMemo(() => ({ ...outer, labels: notebook.labels }), [outer, notebook]);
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
  return <LessonContext value={place}>{renderProse(notebook.root, renderFence)}</LessonContext>;
});
