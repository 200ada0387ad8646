import { use, useMemo, useState } from 'react';
import { useLocation } from 'wouter';
import type { NamedMethod } from '../../core/methods/catalogue.ts';
import type { Cell } from '../../notebook/cell.ts';
import { UnreadableLink } from '../errors.tsx';
import { addLinked, linkedWork } from '../workbench/linked.ts';
import { fitsWorkbench } from '../workbench/migrate.ts';
import { methodIn, methodToOpen } from '../workbench/open.ts';
import { isOwnId } from '../workbench/own.ts';
import { createSession, SessionContext } from '../workbench/session.ts';
import { isView } from '../workbench/settings.ts';
import { changeStored } from '../workbench/stored.ts';
import { Workbench } from '../workbench/Workbench.tsx';

interface Props {
  method: string;
  view: string;
  cells: Cell[];
}

/** React's `use` needs the same promise each time, also if the method fails to load. */
const opened = new Map<string, ReturnType<typeof methodToOpen>>();

const isKnown = (cell: Cell) => fitsWorkbench(cell) || (cell.type === 'method' && isOwnId(cell.id));

export default function SharedWorkbench({ method: id, view, cells }: Props) {
  const opening = opened.get(id) ?? methodToOpen(id);
  opened.set(id, opening);
  const method = opening instanceof Promise ? use(opening) : opening;
  if (method instanceof Error) return <UnreadableLink reason={method.message} />;
  if (!isView(view) || !cells.every(isKnown))
    return <UnreadableLink reason="it holds a view that needs a newer Orderstar" />;
  return <Linked {...{ method, view, cells }} />;
}

/** Saved work is neither read nor written, until the reader asks to add this to it. */
function Linked({ method, view, cells }: Omit<Props, 'method'> & { method: NamedMethod }) {
  const session = useMemo(
    () => createSession(linkedWork(method, view, cells)),
    [method, view, cells],
  );
  const [, navigate] = useLocation();
  const [fault, setFault] = useState<string>();

  async function open(id: string) {
    const next = await methodIn(session.getState().work, id);
    if (next instanceof Error) setFault(next.message);
    else session.getState().open(id);
  }
  const add = async () =>
    navigate(await changeStored((work) => addLinked(work, session.getState().work)));

  return (
    <SessionContext value={session}>
      <Workbench onOpen={open} warning={fault}>
        <p className="controls">
          <button onClick={add}>Add to my workbench</button>
        </p>
      </Workbench>
    </SessionContext>
  );
}
