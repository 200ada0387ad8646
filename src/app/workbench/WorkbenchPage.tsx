import { use, useDeferredValue, useEffect, useState } from 'react';
import { Link, useLocation, useParams } from 'wouter';
import { FIRST_METHOD, methodToOpen } from './open.ts';
import { Picker } from './Picker.tsx';
import { WORKBENCH_VIEWS } from './views.ts';
import { Workbench } from './Workbench.tsx';
import './Workbench.css';

/** The view is noted in the history entry, so that a reload or the Back button returns to it. */
function lastView(): string {
  const view = String((history.state as { view?: unknown } | null)?.view);
  return Object.hasOwn(WORKBENCH_VIEWS, view) ? view : 'region';
}

export default function WorkbenchPage() {
  // The old method stays on the screen while the next one loads.
  const id = useDeferredValue(useParams().id ?? FIRST_METHOD);
  const [, navigate] = useLocation();
  const [view, setView] = useState(lastView);
  const [picked, setPicked] = useState(false);
  useEffect(() => history.replaceState({ view }, ''), [view, id]);
  const opening = methodToOpen(id);
  const method = opening instanceof Promise ? use(opening) : opening;

  function open(next: string) {
    setPicked(true);
    navigate(`/workbench/${next}`);
  }

  if (method instanceof Error) {
    return (
      <div className="page">
        <title>No such method · Orderstar</title>
        <h1>This method cannot be opened</h1>
        <p role="alert" className="message bad">
          {method.message}
        </p>
        <p className="controls">
          <Link href="/methods">Browse the catalogue</Link>
        </p>
        <Picker title="Open a method" blanks onPick={open}>
          Choose another
        </Picker>
      </div>
    );
  }
  const picker = (
    <Picker
      title="Open a method"
      className="quiet opens workbench-name"
      blanks
      focused={picked}
      onPick={open}
    >
      <span title={method.name}>{method.name}</span>
    </Picker>
  );
  return <Workbench key={id} {...{ method, picker, view, setView }} />;
}
