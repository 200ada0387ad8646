import { use, useDeferredValue, useMemo } from 'react';
import { loadCatalogue, type NamedMethod } from '../../core/methods/catalogue.ts';
import { FAMILIES } from '../../core/methods/families/families.ts';
import type { Family } from '../../core/methods/families/family.ts';
import { GROUPS, type Group } from '../../core/methods/groups.ts';
import { counted } from '../../core/wording.ts';
import { useEntryState } from '../history-entry.ts';
import { Generator } from './Generator.tsx';
import { MethodCard } from './MethodCard.tsx';
import { isFamilyNamed, isNamed, parseQuery } from './search.ts';
import { useReports } from './useReports.ts';
import './MethodsPage.css';

const catalogue = loadCatalogue();

const EXAMPLES = ['A-stable order 4', 'explicit 3 stages', 'symplectic', 'Gauss 5'];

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
  const [text, search] = useEntryState('search', '');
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

/** A one-line description of each group of the catalogue. */
const GROUP_SUMMARIES: Record<Group, string> = {
  explicit: 'No equations to solve, and always a bounded region.',
  'diagonally-implicit': 'The stages are solved for one after another.',
  'fully-implicit': 'Gauss, Radau, Lobatto and collocation: high order from few stages.',
  adams: 'Integrate the polynomial through past slopes.',
  bdf: 'Differentiate the polynomial through past values.',
  embedded: 'A second row of weights estimates the error of the first.',
  ssp: 'Convex combinations of Euler steps, which keep any bound that Euler’s method keeps.',
  chebyshev: 'Explicit, with a real interval that grows as the square of the number of stages.',
  'nystrom-milne': 'Nyström, Milne and their kin, whose ρ has further zeros on the unit circle.',
  'predictor-corrector':
    'An explicit guess, improved a fixed number of times by an implicit formula.',
  multiderivative: 'Taylor and Padé methods, which use higher derivatives of the solution.',
  counterexamples: 'Each looks reasonable, and each goes wrong in its own way.',
  multistep: 'Difference corrections, blends and other variations.',
  'inverse-multistep':
    'Foretell the slope, and find the value that has it. Stable only at long steps.',
  'extended-bdf': 'BDF with a look one step ahead, for wider sectors at high order.',
  dimsim: 'Diagonally implicit multistage integration methods: several stages and several values.',
  'parallel-dimsim': 'Implicit stages that do not depend on one another.',
  'second-derivative': 'General linear methods that also evaluate y″ at their stages.',
  nystrom: 'For second-order equations, without rewriting them as a first-order system.',
  rosenbrock: 'The Jacobian is part of the formula: linear systems to solve, and no iteration.',
  'half-explicit':
    'Explicit in the differential equations, and linearly implicit in the constraints.',
  'general-linear': 'Familiar methods rewritten, and methods with inherent Runge–Kutta stability.',
};

interface Section {
  group: Group;
  methods: NamedMethod[];
  families: Family[];
}

/** A group of more than `LONG` methods shows only its first few until it is unfolded. */
const LONG = 12;
const FIRST_FEW = 6;

function GroupSection({ group, methods, families, sizes }: Section & { sizes: string[] }) {
  const [unfolded, setUnfolded] = useEntryState(`unfolded ${group}`, false);
  const isLong = methods.length > LONG;
  return (
    <section aria-labelledby={`group-${group}`}>
      <header>
        <h2 id={`group-${group}`} tabIndex={-1}>
          {GROUPS[group]}
        </h2>
        <p>{GROUP_SUMMARIES[group]}</p>
      </header>
      {methods.length > 0 && (
        <ul>
          {methods.slice(0, isLong && !unfolded ? FIRST_FEW : undefined).map((method) => (
            <li key={method.id}>
              <MethodCard method={method} />
            </li>
          ))}
        </ul>
      )}
      {isLong && (
        <button className="quiet" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
          {unfolded ? 'Show fewer' : `Show all ${methods.length}`}
        </button>
      )}
      {families.length > 0 && (
        <Generator
          key={[...families.map(({ title }) => title), ...sizes].join()}
          families={families}
          sizes={sizes}
        />
      )}
    </section>
  );
}
