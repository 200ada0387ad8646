import { useEffect, useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { loadCatalogue, type CatalogueEntry } from '../../core/methods/catalogue.ts';
import { GROUPS } from '../../core/methods/groups.ts';
import { isOwnId } from './own.ts';
import { useMatches } from './useMatches.ts';

export interface Choice {
  id: string;
  name: string;
  heading: string;
}

interface Props {
  /** Choices that stand before and after the catalogue. They are found by their names alone. */
  before: Choice[];
  after: Choice[];
  onPick(choice: Choice): void;
  /** It stands under the search box. */
  children: ReactNode;
}

/** Lower case, without accents, and with "oe" as "o": Störmer is also spelt Stormer and Stoermer. */
const plain = (text: string) =>
  text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('oe', 'o');

function named(choices: Choice[], query: string): Choice[] {
  const words = plain(query).split(/[^\p{L}\d]+/u);
  return choices.filter(({ id, name, heading }) =>
    words.every((word) => plain(`${isOwnId(id) ? '' : id} ${name} ${heading}`).includes(word)),
  );
}

export function MethodSearch({ before, after, onPick, children }: Props) {
  const list = useId();
  const [catalogue, setCatalogue] = useState<CatalogueEntry[]>([]);
  const [failed, setFailed] = useState(false);
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  useEffect(() => {
    loadCatalogue().then(setCatalogue, () => setFailed(true));
  }, []);
  const { matches, unfinished } = useMatches(catalogue, query);
  const own = named(before, query);
  const found = [
    ...own,
    ...matches
      .filter(({ id }) => !own.some((choice) => choice.id === id))
      .map(({ id, name, group }) => ({ id, name, heading: GROUPS[group] })),
    ...named(after, query),
  ];
  const isEmpty = catalogue.length > 0 && found.length === 0;
  const status = unfinished ? 'Analysing…' : isEmpty && 'No method matches.';

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (step === undefined || found.length === 0) return;
    event.preventDefault();
    if (step === 0) return onPick(found[active] ?? found[0]);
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
        {children}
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
        {found.flatMap((choice, i) => [
          !query && choice.heading !== found[i - 1]?.heading && (
            <div key={`${choice.heading} heading`} className="picker-group" aria-hidden>
              {choice.heading}
            </div>
          ),
          <div
            key={choice.id}
            id={list + i}
            role="option"
            aria-selected={i === active}
            onClick={() => onPick(choice)}
          >
            {choice.name}
          </div>,
        ])}
      </div>
    </>
  );
}
