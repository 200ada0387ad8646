import { closedForm } from '../../algebra/closed-form.ts';
import { evaluate, integral, nodePolynomial } from '../../algebra/polynomial.ts';
import {
  decimalText,
  fractionText,
  rationals as Q,
  type Rational,
} from '../../algebra/rational.ts';
import type { Constant } from '../../expression/exact.ts';
import type { RungeKutta } from '../../forms/runge-kutta/form.ts';
import { gauss, lobattoIIIA, radauIIA } from '../families/quadrature.ts';
import { numberOf } from '../values.ts';
import { shortened } from './nodes.ts';

/** A position at which a dragged node stops. */
export interface Target {
  x: number;
  text: string;
  reason: string;
  /** Whether the order is higher at this position than on either side. */
  raises?: true;
}

const FRACTIONS = ['0', '1', '1/2', '1/3', '2/3', '1/4', '3/4'];
const SAME = 1e-9;

const target = (text: string, reason: string): Target => ({
  x: numberOf(text),
  text,
  reason,
});

const classical = new Map<number, Target[]>();

function classicalNodes(s: number): Target[] {
  const rules = { Gauss: gauss, Radau: radauIIA, ...(s > 1 && { Lobatto: lobattoIIIA }) };
  const found =
    classical.get(s) ??
    Object.entries(rules).flatMap(([name, rule]) =>
      ((rule(s) as RungeKutta<string>).c ?? [])
        .filter((text) => text !== '0' && text !== '1')
        .map((text) => target(shortened(text), `a ${name} node`)),
    );
  classical.set(s, found);
  return found;
}

function textOf(x: Rational): string {
  if (x.d < 10n ** 20n) return fractionText(x);
  return closedForm(x, 1e-55) ?? decimalText(x, 70);
}

/** The c with ∫ (τ − c) q = 0 on [0, 1], where q vanishes at the other nodes. */
function orderRaisingNode(others: Rational[]): Target[] {
  const q = nodePolynomial(Q, others);
  const [mass, moment] = [q, [Q.zero, ...q]].map((p) => evaluate(Q, integral(Q, p), Q.one));
  if (Math.abs(Q.toNumber(mass)) < 1e-40) return [];
  return [{ ...target(textOf(Q.div(moment, mass)), 'the order rises here'), raises: true }];
}

/** The special positions in [0, 1] for one node, given the others; the most telling come first. */
export function nodeTargets(others: Constant[]): Target[] {
  const c = others.map(({ value }) => value);
  const all = [
    ...orderRaisingNode(c),
    ...classicalNodes(c.length + 1),
    ...FRACTIONS.map((text) => target(text, '')),
    ...c.map((x) => target(textOf(Q.sub(Q.one, x)), 'the mirror image of another node')),
  ];
  const taken = c.map(Q.toNumber);
  return all.filter(({ x }) => {
    const isFree = x >= 0 && x <= 1 && taken.every((y) => Math.abs(x - y) > SAME);
    taken.push(x);
    return isFree;
  });
}
