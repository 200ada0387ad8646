import { gradients } from '../../expression/differentiate.ts';
import { inputsOfJumps, substitute, type Node } from '../../expression/graph.ts';
import { position, positionsIn } from '../../problems/implicit/residuals.ts';
import { Refusal } from '../../refusal.ts';
import { listed, plural } from '../../wording.ts';
import { blocksOf, match, type Block } from '../reduction/matching.ts';
import { VectorFunction } from '../vector-function.ts';
import { residualOf, solvedFor, type Inlined } from './inline.ts';

type Assignment = [equation: number, unknown: number];

/** Given the `tears`, the assignments yield the block's other unknowns in turn. */
export interface TornBlock extends Block {
  tears: number[];
  assignments: Assignment[];
  /** The equations that are left for Newton's method, as many as there are tears. */
  residuals: number[];
}

type Solvable = (equation: number, unknown: number) => boolean;

/** Greedy tearing: each tear is the unknown that lets most equations be solved in turn. */
function tearBlock(block: Block, incidence: number[][], solvable: Solvable): TornBlock {
  const open = new Set(block.unknowns.toSorted((a, b) => a - b));
  const users = new Map(block.unknowns.map((j): [number, number[]] => [j, []]));
  for (const i of block.equations) for (const j of incidence[i]) users.get(j)?.push(i);
  function consequences(tear: number): Assignment[] {
    const known = new Set([tear]);
    const found: Assignment[] = [];
    for (const latest of known) {
      for (const i of users.get(latest) ?? []) {
        const left = incidence[i].filter((j) => open.has(j) && !known.has(j));
        if (left.length !== 1 || !solvable(i, left[0])) continue;
        known.add(left[0]);
        found.push([i, left[0]]);
      }
    }
    return found;
  }

  const [tears, assignments]: [number[], Assignment[]] = [[], []];
  while (open.size > 0) {
    const best = [...open]
      .map((tear) => ({ tear, found: consequences(tear) }))
      .reduce((a, b) => (b.found.length > a.found.length ? b : a));
    tears.push(best.tear);
    assignments.push(...best.found);
    for (const j of [best.tear, ...best.found.map(([, unknown]) => unknown)]) open.delete(j);
  }
  const used = new Set(assignments.map(([i]) => i));
  return { ...block, tears, assignments, residuals: block.equations.filter((i) => !used.has(i)) };
}

/** The unknowns of each equation, and the blocks in solving order, each torn. */
export function tear(step: Inlined) {
  const { G, unknowns, equations } = step;
  const residuals = equations.map((_, i) => residualOf(step, i));
  const places = new Map(unknowns.map((p, j) => [p, j]));
  const incidence = residuals.map((node) =>
    positionsIn([node]).flatMap((p) => places.get(p) ?? []),
  );
  const { owners, shortage } = match(unknowns.length, (i) => incidence[i]);
  if (shortage) {
    const which = [...new Set(shortage.equations.flatMap((i) => equations[i].copies ?? []))].map(
      (i) => `${i + 1}`,
    );
    throw new Refusal(
      `an explicit stage leaves no unknown for ${plural(which.length, 'equation')} ${listed(which)}: take an implicit method`,
    );
  }
  const partials = gradients(G, residuals);
  // A jump has slope 0, and so would pass for a linear term.
  const inJumps = residuals.map((node) => inputsOfJumps([node]));
  const coefficient = (i: number, j: number) =>
    inJumps[i].includes(unknowns[j]) ? undefined : partials[i].get(unknowns[j]);
  // In a loop, no equation is divided by h or by anything else that may vanish.
  const inLoop: Solvable = (i, j) =>
    coefficient(i, j)?.op === 'constant' && (equations[i].gives ?? j) === j;
  const alone: Solvable = (i, j) => {
    const factor = coefficient(i, j);
    return factor !== undefined && !positionsIn([factor]).includes(unknowns[j]);
  };
  const blocks = blocksOf((i) => incidence[i], owners).map((block): TornBlock => {
    const [[i], [j]] = [block.equations, block.unknowns];
    const isDirect = block.equations.length === 1 && alone(i, j);
    return isDirect
      ? { ...block, tears: [], assignments: [[i, j]], residuals: [] }
      : tearBlock(block, incidence, inLoop);
  });
  return { incidence, blocks };
}

/** The unknowns, the old values and h as one vector, from the model's values by position. */
export function startOfStep(step: Inlined, values: ReadonlyMap<number, number>, h: number) {
  const positions = [...step.unknowns, ...step.old];
  const known = positions
    .map(step.meaning)
    .map(({ unknown, order }) => values.get(position(unknown, order)) ?? 0);
  return {
    slots: new Map([...positions, step.h].map((p, slot) => [p, slot])),
    z: Float64Array.from([...known, h]),
  };
}

/** The unknowns of the step from t. Newton's method sees only the tears of one block at a time. */
export function tornStep(
  step: Inlined,
  blocks: TornBlock[],
  t: number,
  { slots, z }: ReturnType<typeof startOfStep>,
): number[] | undefined {
  const { G, unknowns } = step;
  for (const { tears, assignments, residuals } of blocks) {
    const formulas = new Map<number, Node>();
    const inTears = (nodes: Node[]) => substitute(G, nodes, (p) => formulas.get(p) ?? G.input(p));
    for (const [i, j] of assignments) {
      const [numerator, denominator] = inTears(solvedFor(step, i, j));
      formulas.set(unknowns[j], G.div(numerator, denominator));
    }
    const left = new VectorFunction(inTears(residuals.map((i) => residualOf(step, i))), slots);
    if (!left.solve(t, z, tears)) return undefined;
    const values = new VectorFunction([...formulas.values()], slots).values(t, z);
    assignments.forEach(([, j], k) => (z[j] = values[k]));
  }
  return z.every(Number.isFinite) ? [...z.subarray(0, unknowns.length)] : undefined;
}
