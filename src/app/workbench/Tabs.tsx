import { lazy, Suspense, type KeyboardEvent } from 'react';
import { Menu } from '../../figure/Menu.tsx';
import { useSize } from '../../figure/plane/usePlane.ts';
import { WORKBENCH_VIEWS } from './views.ts';
import './Tabs.css';

/** It loads on demand, since it must read the problem to tell which views apply. */
const MoreViews = lazy(() => import('./MoreViews.tsx'));

export const PANEL = 'workbench-view';
const tabId = (view: string) => `workbench-tab-${view}`;

/** A row narrower than this, in pixels, has tabs only for the views that have no topic. */
const NARROW = 600;

/** One line of tabs. The menu holds the other views, and takes the name of the one it shows. */
export function Tabs({ current, onChange }: { current: string; onChange(view: string): void }) {
  const [{ width }, measure] = useSize();
  const views = Object.entries(WORKBENCH_VIEWS);
  const tabs = views.flatMap(([id, { tab, topic }]) =>
    !topic || (tab && width >= NARROW) ? id : [],
  );
  const here = tabs.indexOf(current);

  function onKeyDown(event: KeyboardEvent) {
    const from = Math.max(here, 0);
    const to = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const id = tabs[(to + tabs.length) % tabs.length];
    onChange(id);
    document.getElementById(tabId(id))?.focus();
  }

  return (
    <div className="workbench-tabs" ref={measure}>
      <div role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
        {tabs.map((id, k) => (
          <button
            key={id}
            id={tabId(id)}
            role="tab"
            className="quiet"
            aria-selected={id === current}
            aria-controls={PANEL}
            tabIndex={k === Math.max(here, 0) ? 0 : -1}
            onClick={() => onChange(id)}
          >
            {WORKBENCH_VIEWS[id].title}
          </button>
        ))}
      </div>
      <Menu label="More" chosen={here < 0 ? WORKBENCH_VIEWS[current].title : undefined}>
        <Suspense fallback={<span className="muted">Loading…</span>}>
          <MoreViews
            ids={views.flatMap(([id]) => (tabs.includes(id) ? [] : id))}
            current={current}
            onChange={onChange}
          />
        </Suspense>
      </Menu>
    </div>
  );
}
