import { use, useState } from 'react';
import { same, type Cell } from '../../notebook/cell.ts';
import { UnreadableLink } from '../errors.tsx';
import { cellsOf } from '../workbench/cells.ts';
import { methodToOpen } from '../workbench/open.ts';
import { WORKBENCH_VIEWS } from '../workbench/views.ts';
import { Workbench } from '../workbench/Workbench.tsx';
import '../workbench/Workbench.css';

export default function SharedWorkbench(shared: { method: string; view: string; cells: Cell[] }) {
  const [view, setView] = useState(shared.view);
  const opening = methodToOpen(shared.method);
  const method = opening instanceof Promise ? use(opening) : opening;
  if (method instanceof Error) return <UnreadableLink reason={method.message} />;
  const known = cellsOf(method);
  const originalOf = ({ id, type }: Cell) =>
    known.find((cell) => cell.id === id && cell.type === type);
  if (!Object.hasOwn(WORKBENCH_VIEWS, view) || !shared.cells.every(originalOf))
    return <UnreadableLink reason="it holds a view that needs a newer Orderstar" />;
  const edited = shared.cells.filter((cell) => !same(cell.options, originalOf(cell)?.options));
  const linked = new Map(edited.map(({ id, options }) => [id, options]));
  const main = edited.find((cell) => cell.type === 'method');
  // The workbench's heading adds "(edited)" itself.
  const name = main?.options.method?.name?.replace(/ \(edited\)$/, '') ?? method.name;
  const picker = (
    <span className="workbench-name">
      <span title={name}>{name}</span>
    </span>
  );
  return <Workbench {...{ method, picker, view, setView, linked }} />;
}
