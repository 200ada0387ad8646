import { useEffect, useId, useState, type KeyboardEvent } from 'react';
import { loadCatalogue, type CatalogueEntry } from '../../core/methods/catalogue.ts';
import { GROUPS } from '../../core/methods/groups.ts';
import { BLANKS } from './blanks.ts';
import { useMatches } from './useMatches.ts';

export function MethodSearch({ blanks, onPick }: { blanks: boolean; onPick(id: string): void }) {
  const list = useId();
  const [catalogue, setCatalogue] = useState<CatalogueEntry[]>([]);
  const [failed, setFailed] = useState(false);
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  useEffect(() => {
    loadCatalogue().then(setCatalogue, () => setFailed(true));
  }, []);
  const { matches: found, unfinished } = useMatches(catalogue, query);
  const isEmpty = catalogue.length > 0 && found.length === 0;
  const status = unfinished ? 'Analysing…' : isEmpty && 'No method matches.';

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (step === undefined || found.length === 0) return;
    event.preventDefault();
    if (step === 0) return onPick(found[active].id);
    const next = (active + step + found.length) % found.length;
    setActive(next);
    document.getElementById(list + next)?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <>
      <div className="picker-search">
        <input
          role="combobox"
          aria-label="Search the methods"
          aria-expanded={found.length > 0}
          aria-controls={list}
          aria-activedescendant={found[active] && list + active}
          placeholder="Radau, Gauss 7, L-stable order 4, …"
          value={query}
          onChange={({ target }) => {
            setQuery(target.value);
            setActive(0);
          }}
          onKeyDown={onKeyDown}
          autoComplete="off"
          spellCheck={false}
        />
        {blanks && (
          <div className="controls muted">
            New:
            {BLANKS.map(({ id, name }) => (
              <button key={id} className="quiet" aria-label={name} onClick={() => onPick(id)}>
                {name.replace(/^New | ?method ?/g, '')}
              </button>
            ))}
          </div>
        )}
        <p role="status" className="muted">
          {failed ? 'The catalogue could not be loaded.' : status}
        </p>
      </div>
      <div
        key={query}
        id={list}
        className="picker-list"
        role="listbox"
        aria-label="Methods"
        tabIndex={-1}
      >
        {found.flatMap(({ id, name, group }, i) => [
          !query && group !== found[i - 1]?.group && (
            <div key={`${group} heading`} className="picker-group" aria-hidden>
              {GROUPS[group]}
            </div>
          ),
          <div
            key={id}
            id={list + i}
            role="option"
            aria-selected={i === active}
            onClick={() => onPick(id)}
          >
            {name}
          </div>,
        ])}
      </div>
    </>
  );
}
