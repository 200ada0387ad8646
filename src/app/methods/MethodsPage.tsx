import { use, useDeferredValue, useMemo } from 'react';
import { create } from 'zustand';
import { loadCatalogue } from '../../core/methods/catalogue.ts';
import { FAMILIES } from '../../core/methods/families/families.ts';
import { GROUPS, type Group } from '../../core/methods/groups.ts';
import { counted } from '../../core/wording.ts';
import { GroupSection, type Section } from './GroupSection.tsx';
import { isFamilyNamed, isNamed, parseQuery } from './search.ts';
import { useReports } from './useReports.ts';
import './MethodsPage.css';

const catalogue = loadCatalogue();

const EXAMPLES = ['A-stable order 4', 'explicit 3 stages', 'symplectic', 'Gauss 5'];

/** The search text outlives the page, so that Back from the workbench shows the same results. */
const useSearchText = create(() => '');
const search = (text: string) => useSearchText.setState(text);

function useResults(text: string) {
  const entries = use(catalogue);
  const { query, named, toCheck } = useMemo(() => {
    const query = parseQuery(text);
    const named = entries.filter((entry) => isNamed(query, entry));
    const toCheck = query.conditions.length > 0 ? named.map(({ method }) => method) : [];
    return { query, named, toCheck };
  }, [entries, text]);
  const reports = useReports(toCheck);
  const found = named.filter(({ method }) => {
    const report = reports[method.id];
    return query.conditions.every((holds) => report && holds(report));
  });
  const sections = (Object.keys(GROUPS) as Group[])
    .map((group): Section => ({
      group,
      methods: found.filter((entry) => entry.group === group).map(({ method }) => method),
      families: FAMILIES.filter((family) => family.group === group && isFamilyNamed(query, family)),
    }))
    .filter(({ methods, families }) => methods.length + families.length > 0);
  const unchecked = toCheck.filter(({ id }) => reports[id] === undefined).length;
  return { sections, sizes: query.sizes, unchecked };
}

function tally(sections: Section[]): string {
  const methods = sections.flatMap((section) => section.methods).length;
  const families = sections.flatMap((section) => section.families).length;
  const counts = [
    methods > 0 && counted(methods, 'method'),
    families > 0 && counted(families, 'family', 'families'),
  ];
  return counts.filter(Boolean).join(' and ') || 'No method';
}

function jumpTo(group: Group): void {
  const heading = document.getElementById(`group-${group}`);
  heading?.scrollIntoView();
  heading?.focus();
}

export default function MethodsPage() {
  const text = useSearchText();
  const { sections, sizes, unchecked } = useResults(useDeferredValue(text));
  return (
    <div className="methods">
      <title>Methods · Orderstar</title>
      <header>
        <h1>Methods</h1>
        <p>
          Each picture shades the stability region, at its own scale. Open a method to explore and
          edit it.
        </p>
        <search>
          <input
            type="search"
            aria-label="Search the methods"
            placeholder="Search by name, author or property"
            spellCheck={false}
            value={text}
            onChange={(event) => search(event.target.value)}
          />
          <div className="ui muted">
            Try
            {EXAMPLES.map((example) => (
              <button key={example} onClick={() => search(example)}>
                {example}
              </button>
            ))}
          </div>
          <p className="ui muted" role="status" aria-busy={unchecked > 0}>
            {tally(sections)}
            {unchecked > 0 && ` so far, with ${unchecked} still to analyse`}
          </p>
        </search>
      </header>
      <nav aria-label="Groups of methods">
        {sections.map(({ group }) => (
          <button key={group} className="quiet" onClick={() => jumpTo(group)}>
            {GROUPS[group]}
          </button>
        ))}
      </nav>
      <div>
        {sections.map((section) => (
          <GroupSection key={section.group} {...section} sizes={sizes} />
        ))}
        {sections.length + unchecked === 0 && (
          <p>
            Nothing in the catalogue matches. Try fewer words, or type your own method into the
            workbench.
          </p>
        )}
      </div>
    </div>
  );
}
