import {
  derivativeAt,
  namedEquations,
  positionsIn,
  type Residuals,
} from '../../problems/implicit/residuals.ts';
import { Refusal } from '../../refusal.ts';
import { listed } from '../../wording.ts';
import {
  augment,
  blocksOf,
  FREE,
  match,
  type Block,
  type Matching,
  type Shortage,
} from './matching.ts';

/** Pryce's signature matrix: σ_ij is the highest order of unknown j in equation i, if it occurs. */
type Signature = Map<number, number>[];

export interface Offsets {
  /** How often each equation is differentiated. */
  nu: number[];
  /** The highest order of each unknown after that. */
  mu: number[];
  owners: Matching;
}

/** The state after one search for an unknown. A shortage is about to be differentiated. */
export interface Search extends Offsets {
  equation: number;
  shortage?: Shortage;
}

export interface Structure extends Offsets {
  signature: Signature;
  blocks: Block[];
  freedom: number;
  index: number;
}

const signatureOf = ({ equations }: Residuals): Signature =>
  equations.map(({ residual }) => {
    const derivatives = positionsIn([residual]).sort((p, q) => p - q);
    return new Map(derivatives.map(derivativeAt).map(({ unknown, order }) => [unknown, order]));
  });

/** Refuses a structurally singular system, on which Pantelides' algorithm would never end. */
function requireMatching({ unknowns, equations }: Residuals, signature: Signature): void {
  const { owners, shortage } = match(unknowns.length, (i) => signature[i].keys());
  if (!shortage) return;
  const texts = equations.map(({ text }) => text);
  const names = listed(shortage.unknowns.map((j) => unknowns[j]));
  const contents = names ? `contain only ${names} between them` : 'contains no unknown';
  const idle = listed(unknowns.filter((_, j) => owners[j] === FREE));
  throw new Refusal(
    `the system is structurally singular: ${namedEquations(texts, shortage.equations)} ${contents}, and no equation is left for ${idle}`,
  );
}

/**
 * Pantelides, The Consistent Initialization of Differential-Algebraic Systems.
 * `watch` sees every search, in arrays that go on changing.
 */
export function structureOf(source: Residuals, watch?: (search: Search) => void): Structure {
  const signature = signatureOf(source);
  requireMatching(source, signature);
  const [nu, mu, owners] = [0, 0, FREE].map((x) => signature.map(() => x));
  for (const row of signature) row.forEach((order, j) => (mu[j] = Math.max(mu[j], order)));
  const edges = (i: number) =>
    [...signature[i]].flatMap(([j, order]) => (order + nu[i] === mu[j] ? j : []));

  for (let equation = 0; equation < signature.length;) {
    const shortage = augment(equation, edges, owners);
    watch?.({ equation, shortage, nu, mu, owners });
    if (!shortage) equation++;
    for (const i of shortage?.equations ?? []) nu[i]++;
    for (const j of shortage?.unknowns ?? []) mu[j]++;
  }
  return {
    signature,
    nu,
    mu,
    owners,
    blocks: blocksOf(edges, owners),
    freedom: mu.reduce((total, order, j) => total + order - nu[j], 0),
    index: Math.max(...nu) + (mu.includes(0) ? 1 : 0),
  };
}
