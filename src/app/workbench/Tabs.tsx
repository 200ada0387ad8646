import type { KeyboardEvent } from 'react';
import { Menu } from '../../figure/Menu.tsx';
import { WORKBENCH_VIEWS } from './views.ts';

export const PANEL = 'workbench-view';
export const tabId = (view: string) => `workbench-tab-${view}`;

/** A rare view has a tab only while it is shown. */
export function Tabs({ current, onChange }: { current: string; onChange(view: string): void }) {
  const views = Object.entries(WORKBENCH_VIEWS);
  const shown = views.filter(([id, { rare }]) => !rare || id === current);
  const folded = views.filter(([, { rare }]) => rare);

  function onKeyDown(event: KeyboardEvent) {
    const here = shown.findIndex(([id]) => id === current);
    const to = { ArrowLeft: here - 1, ArrowRight: here + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const [id] = shown[(to + shown.length) % shown.length];
    onChange(id);
    document.getElementById(tabId(id))?.focus();
  }

  return (
    <div className="workbench-tabs">
      <div role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
        {shown.map(([id, { title }]) => (
          <button
            key={id}
            id={tabId(id)}
            role="tab"
            className="quiet"
            aria-selected={id === current}
            aria-controls={PANEL}
            tabIndex={id === current ? 0 : -1}
            onClick={() => onChange(id)}
          >
            {title}
          </button>
        ))}
      </div>
      {folded.length > 0 && (
        <Menu label="More">
          {folded.map(([id, { title }]) => (
            <button key={id} onClick={() => onChange(id)}>
              {title}
            </button>
          ))}
        </Menu>
      )}
    </div>
  );
}
