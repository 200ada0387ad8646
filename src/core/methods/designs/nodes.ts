import * as v from 'valibot';
import { closedForm } from '../../algebra/closed-form.ts';
import { doubles } from '../../algebra/doubles.ts';
import { fromDecimal } from '../../algebra/rational.ts';
import type { RungeKutta } from '../../forms/runge-kutta/form.ts';
import { collocation, collocationTableau } from '../families/collocation.ts';
import { rowSums } from '../lower.ts';
import { mapCoefficients } from '../method.ts';
import { text } from '../schema.ts';
import { loweredDoubles } from '../values.ts';
import type { Designer } from './designer.ts';

export const MOST_NODES = 12;

const LONGEST_SURD = 26;
/** Larger tableaux are seldom made of quadratic surds, and too wide with them. */
const MOST_NODES_IN_SURDS = 3;

/** A number of sixty decimals as a surd, where it is a short one. */
export function shortened(entry: string): string {
  const surd = /^-?\d+\.\d{60,}$/.test(entry) && closedForm(fromDecimal(entry), 1e-55);
  return surd && surd.length <= LONGEST_SURD ? surd : entry;
}

export const nodes: Designer<{ nodes: string[] }, 'runge-kutta'> = {
  form: 'runge-kutta',
  by: 'collocation nodes',
  schema: v.object(
    {
      nodes: v.pipe(
        v.array(text, 'must be a list'),
        v.maxLength(MOST_NODES, `may have at most ${MOST_NODES} entries`),
      ),
    },
    'is missing',
  ),
  build({ nodes }, scope) {
    const method = collocation(nodes, scope);
    if (nodes.length > MOST_NODES_IN_SURDS || !nodes.join().includes('sqrt')) return method;
    return { ...method, ...(mapCoefficients(method, shortened) as RungeKutta<string>) };
  },
  guess(method) {
    if (method.bHat || method.b.length > MOST_NODES) return;
    // Doubles turn most tableaux away before any exact work.
    const { c, A } = loweredDoubles(method);
    const expected = collocationTableau(doubles, c).A.flat();
    if (!A.flat().every((x, i) => Math.abs(x - expected[i]) < 1e-6)) return;
    return { nodes: (method.c ?? rowSums(method)).map(shortened) };
  },
};
