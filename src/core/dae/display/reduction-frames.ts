import { range } from '../../algebra/field.ts';
import { nameTex } from '../../expression/tex.ts';
import {
  derivativeAt,
  nameAt,
  position,
  positionsIn,
  residualsOf,
} from '../../problems/implicit/residuals.ts';
import type { Problem } from '../../problems/problem.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { counted, listed } from '../../wording.ts';
import { rowsAt, selectDummies, statesOf, systemJacobian } from '../reduction/dummies.ts';
import { blocksOf, FREE, match, type Block } from '../reduction/matching.ts';
import { structureOf, type Offsets, type Search, type Structure } from '../reduction/pantelides.ts';
import { reduce, type Reduced } from '../reduction/reduce.ts';
import { blocksText, LARGEST_SHOWN, maths, texOrReason, type Entry, type Frame } from './frame.ts';
import { EquationTex } from './equation-tex.ts';
import type { Naming } from './terms.ts';

const label = (i: number, derivatives: number) =>
  `(${i + 1})${['', '′', '″', '‴'][derivatives] ?? '′'.repeat(derivatives)}`;

function indexAccount({ index, freedom }: Structure, reduced: Reduced | Refusal): string {
  const found = `The structural index is ${index}, with ${counted(freedom, 'degree')} of freedom.`;
  if (reduced instanceof Refusal) return `${found} But ${reduced.message}.`;
  const actual = reduced.system.dae?.index ?? 0;
  return actual === index
    ? `${found} The numbers at the start confirm it.`
    : `${found} The true index is ${actual}: the pattern cannot see terms that cancel. The reduction is valid all the same.`;
}

/** Pantelides' algorithm, the sorting and the choice of dummy derivatives, one picture at a time. */
export function reductionFrames(problem: Problem): Frame[] {
  const source = residualsOf(problem);
  const { unknowns } = source;
  const all = range(unknowns.length);
  const isShown = all.length <= LARGEST_SHOWN;
  const searches: Search[] = [];
  const structure = structureOf(
    source,
    (search) => isShown && searches.push(structuredClone(search)),
  );
  const { signature, nu, mu, blocks } = structure;
  const reduced = attempt(() => reduce(problem, false));
  const sizes = blocks.map(({ equations }) => equations.length);
  const sorting = `Sorted, the matrix has ${blocksText(sizes)}. ${indexAccount(structure, reduced)}`;
  if (!isShown) {
    const description = `${counted(all.length, 'equation')} are too many to draw. Pantelides’ algorithm differentiates ${rowsAt(nu, 1).length} of them. ${sorting}`;
    return [{ title: 'The structure', description, columns: [], rows: [] }];
  }

  const literal = new EquationTex(problem, unknowns);
  const plain: Naming = (p) => nameTex(nameAt(unknowns, p));
  const equationTex = (i: number, derivatives: number, name = plain) =>
    texOrReason(() =>
      literal.sides[i].map((side) => literal.tex(side, name, derivatives)).join(' = '),
    );
  const named = (which: number[], orders: number[]) =>
    listed(which.map((j) => maths(plain(position(j, orders[j])))));
  const labels = (which: number[], times: number[]) => listed(which.map((i) => label(i, times[i])));

  function picture(state: Offsets, marks?: Block, rows = all, columns = all) {
    const entry = (i: number, j: number): Entry => {
      const order = signature[i].get(j);
      if (order === undefined) return 'absent';
      if (order + state.nu[i] < state.mu[j]) return 'lower';
      return state.owners[j] === i ? 'matched' : 'present';
    };
    return {
      columns: columns.map((j) => ({
        tex: plain(position(j, state.mu[j])),
        marked: marks?.unknowns.includes(j) ?? false,
      })),
      rows: rows.map((i) => ({
        label: label(i, state.nu[i]),
        tex: equationTex(i, state.nu[i]),
        marked: marks?.equations.includes(i) ?? false,
        entries: columns.map((j) => entry(i, j)),
      })),
    };
  }

  function searchFrame(search: Search, k: number): Frame {
    const { equation, shortage, owners } = search;
    const own = label(equation, search.nu[equation]);
    if (shortage) {
      const description =
        shortage.unknowns.length === 0
          ? `Equation ${own} holds none of the highest derivatives. It must be differentiated.`
          : `Equations ${labels(shortage.equations, search.nu)} compete for ${named(shortage.unknowns, search.mu)}: one unknown too few. All of them must be differentiated.`;
      return { title: `No match for ${own}`, description, ...picture(search, shortage) };
    }
    const moved = all.filter(
      (j) => owners[j] !== equation && owners[j] !== (searches[k - 1]?.owners[j] ?? FREE),
    );
    const moves = moved.map(
      (j) => `${label(owners[j], search.nu[owners[j]])} moves to ${named([j], search.mu)}`,
    );
    const description = `Equation ${own} takes ${named([owners.indexOf(equation)], search.mu)}${moves.length > 0 ? `, once ${listed(moves)}` : ''}.`;
    return { title: `A match for ${own}`, description, ...picture(search) };
  }

  const frames: Frame[] = [
    {
      title: 'The incidence matrix',
      description: `Each equation needs an unknown of its own among the highest derivatives, ${named(all, searches[0].mu)}.`,
      ...picture({ ...searches[0], owners: [] }),
    },
    ...searches.map(searchFrame),
    {
      title: 'Block triangular form',
      description: sorting,
      blocks: sizes,
      ...picture(
        structure,
        undefined,
        blocks.flatMap(({ equations }) => equations),
        blocks.flatMap((block) => block.unknowns),
      ),
    },
  ];
  if (reduced instanceof Refusal || rowsAt(nu, 1).length === 0) return frames;

  const { differentiated: system, z0 } = reduced;
  const selection = selectDummies(nu, systemJacobian(system, source.t0, z0));
  selection.forEach((chosen, k) => {
    const equations = rowsAt(nu, k + 1);
    const [times, orders] = [nu, mu].map((offsets) => offsets.map((x) => x - k));
    const state = { nu: times, mu: orders, owners: [] };
    frames.push({
      title: `Dummy derivatives, level ${k + 1}`,
      description: `Each added equation needs a new unknown. At the initial values the best choice for ${labels(equations, times)} is ${named(chosen, orders)}, which will no longer be integrated.`,
      ...picture(state, { equations: [], unknowns: chosen }, equations, selection[k - 1] ?? all),
    });
  });

  const states = statesOf(system, selection).map((slot) => system.positions[slot]);
  const algebraic = system.positions.filter((p) => !states.includes(p));
  const isDummy = (p: number) => derivativeAt(p).order > 0 && !states.includes(p - 1);
  const withDummies: Naming = (p) => {
    const { unknown, order } = derivativeAt(p);
    return isDummy(p)
      ? `{\\mathrm{D}${order > 1 ? `^{${order}}` : ''}${plain(position(unknown))}}`
      : plain(p);
  };
  const rows = system.equations.flatMap((derivatives, i) =>
    derivatives.map((node, k) => ({
      i,
      k,
      uses: positionsIn([node])
        .map((p) => algebraic.indexOf(p))
        .filter((c) => c >= 0),
    })),
  );
  const edges = (row: number) => rows[row].uses;
  const sorted = blocksOf(edges, match(rows.length, edges).owners);
  const order = sorted.flatMap((block) => block.unknowns);
  const integrated =
    states.length > 0
      ? `Only ${listed(states.map((p) => maths(plain(p))))} ${states.length > 1 ? 'are' : 'is'} integrated.`
      : 'Nothing is left to integrate.';
  const groups = sorted.map(({ equations }) => equations.length);
  return frames.concat({
    title: 'The reduced system',
    description: `Every equation is kept, and $\\mathrm{D}$ marks a dummy. ${integrated} The rest follows from ${blocksText(groups)}.`,
    blocks: groups,
    columns: order.map((c) => ({ tex: withDummies(algebraic[c]), marked: isDummy(algebraic[c]) })),
    rows: sorted
      .flatMap(({ equations }) => equations)
      .map((row, place) => {
        const { i, k, uses } = rows[row];
        const entries = order.map((c, at): Entry =>
          at === place ? 'matched' : uses.includes(c) ? 'present' : 'absent',
        );
        return { label: label(i, k), tex: equationTex(i, k, withDummies), entries };
      }),
  });
}
