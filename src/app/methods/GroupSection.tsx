import { useState } from 'react';
import type { NamedMethod } from '../../core/methods/catalogue.ts';
import type { Family } from '../../core/methods/families/family.ts';
import { GROUPS, type Group } from '../../core/methods/groups.ts';
import { BLURBS } from './blurbs.ts';
import { Generator } from './Generator.tsx';
import { MethodCard } from './MethodCard.tsx';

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
        <p>{BLURBS[group]}</p>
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
