import { useState } from 'react';
import type { NamedMethod } from '../../core/methods/catalogue.ts';
import type { Family } from '../../core/methods/families/family.ts';
import { GROUPS, type Group } from '../../core/methods/groups.ts';
import { Generator } from './Generator.tsx';
import { MethodCard } from './MethodCard.tsx';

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

export interface Section {
  group: Group;
  methods: NamedMethod[];
  families: Family[];
}

/** A group of more than `LONG` methods shows only its first few until it is unfolded. */
const LONG = 12;
const FIRST_FEW = 6;

export function GroupSection({ group, methods, families, sizes }: Section & { sizes: string[] }) {
  const [unfolded, setUnfolded] = useState(false);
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
