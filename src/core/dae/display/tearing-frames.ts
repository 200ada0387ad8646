import { range } from '../../algebra/field.ts';
import { nameTex } from '../../expression/tex.ts';
import { LIMITS } from '../../limits.ts';
import type { Method } from '../../methods/method.ts';
import { primed } from '../../problems/formula.ts';
import { firstOrder } from '../../problems/implicit/first-order.ts';
import { highestOrders, residualsOf } from '../../problems/implicit/residuals.ts';
import type { Problem } from '../../problems/problem.ts';
import { compileResiduals } from '../../problems/system.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { counted, decimalTex, listed } from '../../wording.ts';
import { inline, solvedFor } from '../inline/inline.ts';
import { startOfStep, tear, tornStep } from '../inline/tearing.ts';
import { structureOf } from '../reduction/pantelides.ts';
import { tableauOf } from '../tableau.ts';
import { blocksText, LARGEST_SHOWN, maths, texOrReason, type Entry, type Frame } from './frame.ts';
import { EquationTex } from './equation-tex.ts';
import type { Naming } from './terms.ts';

/** The first step of size h: inlined, sorted and torn. `sizes` are those of the largest Newton system. */
export function tearingFrames(problem: Problem, method: Method, h: number) {
  const source = residualsOf(problem);
  const { G, unknowns, t0 } = source;
  structureOf(source);
  const tableau = tableauOf(method);
  const residuals = source.equations.map(({ residual }) => residual);
  const orders = highestOrders(residuals, unknowns.length);
  const model = residuals.map((node) => [node, G.constant(0)]);
  const step = inline(G, model, orders, tableau);
  const all = range(step.unknowns.length);
  if (all.length > LIMITS.equations)
    throw new Refusal(`a step may have at most ${LIMITS.equations} unknowns`);
  const { incidence, blocks } = tear(step);
  const blockSizes = blocks.map(({ equations }) => equations.length);
  const loops = blocks.filter(({ tears }) => tears.length > 0);
  const sizes = [
    all.length,
    Math.max(0, ...loops.map(({ equations }) => equations.length)),
    Math.max(0, ...loops.map(({ tears }) => tears.length)),
  ];
  const system = attempt(() => compileResiduals(source));
  const start =
    system instanceof Refusal
      ? source.initial
      : new Map(firstOrder(source).positions.map((p, k) => [p, system.y0[k]]));
  const values = tornStep(step, blocks, t0, startOfStep(step, start, h));

  const literal = new EquationTex(problem, unknowns);
  const written = inline(literal.G, literal.sides, orders, tableau);
  const name: Naming = (p) => {
    if (p === step.h) return 'h';
    const { unknown, order, stage } = step.meaning(p);
    const tex = nameTex(primed(unknowns[unknown], order));
    if (stage === undefined) return tex.replace(/^[^_']+/, (base) => `\\bar{${base}}`);
    return tableau.c.length > 1 ? `${tex}^{[${stage + 1}]}` : tex;
  };
  const unknownTex = (j: number) => name(step.unknowns[j]);
  const equationTex = (i: number) =>
    texOrReason(() =>
      written.equations[i].sides.map((side) => literal.tex(side, name)).join(' = '),
    );
  const formulaTex = (i: number, j: number) => {
    const [numerator, denominator] = solvedFor(written, i, j);
    return texOrReason(
      () =>
        `${unknownTex(j)} \\gets ${literal.derivedTex(written.G.div(numerator, denominator), name)}`,
    );
  };

  /** Each row is an equation, and the unknown of the column in the same place. */
  function picture(pairs: number[][], stage: 'inlined' | 'sorted' | 'torn') {
    if (all.length > LARGEST_SHOWN) return { columns: [], rows: [] };
    const isTear = (j: number) => stage === 'torn' && loops.some(({ tears }) => tears.includes(j));
    return {
      blocks: stage === 'inlined' ? undefined : blockSizes,
      columns: pairs.map(([, j]) => ({ tex: unknownTex(j), marked: isTear(j) })),
      rows: pairs.map(([i, own]) => ({
        label: `(${i + 1})`,
        tex: stage === 'torn' && !isTear(own) ? formulaTex(i, own) : equationTex(i),
        marked: isTear(own),
        value: stage === 'torn' ? values?.[own] : undefined,
        entries: pairs.map(([, j]): Entry => {
          if (!incidence[i].includes(j)) return 'absent';
          return j === own && stage !== 'inlined' && !isTear(j) ? 'matched' : 'present';
        }),
      })),
    };
  }

  const copies =
    tableau.c.length > 1 ? `The model is copied for each of ${tableau.c.length} stages. ` : '';
  const tears = listed(loops.flatMap((block) => block.tears).map((j) => maths(unknownTex(j))));
  const hTex = decimalTex(String(h));
  const outcome = values
    ? `The values are those of the first step, with $h = ${hTex}$.`
    : `With $h = ${hTex}$ the first step finds no solution.`;
  const frames: Frame[] = [
    {
      title: 'Inlined',
      description: `${copies}Derivatives are now ordinary unknowns, and a bar marks a value from the last step. The method adds ${counted(step.old.length * tableau.c.length, 'equation')}. As it stands, Newton’s method has ${counted(sizes[0], 'unknown')}.`,
      ...picture(
        all.map((i) => [i, i]),
        'inlined',
      ),
    },
    {
      title: 'Sorted',
      description: `The matrix has ${blocksText(blockSizes)}, solved from the top down. ${loops.length > 0 ? `Newton’s method has ${counted(sizes[1], 'unknown')} in place of ${sizes[0]}.` : 'Each is linear in its unknown.'}`,
      ...picture(
        blocks.flatMap((block) => block.equations.map((i, k) => [i, block.unknowns[k]])),
        'sorted',
      ),
    },
    {
      title: 'Torn',
      description:
        loops.length > 0
          ? `Guess ${tears}, and the assignments follow in turn; the marked equations test the guess. Newton’s method has ${counted(sizes[2], 'unknown')} in place of ${sizes[0]}. ${outcome}`
          : `There is no loop to tear, and no iteration: the step is a list of assignments. ${outcome}`,
      ...picture(
        blocks.flatMap((block) => [
          ...block.assignments,
          ...block.residuals.map((i, k) => [i, block.tears[k]]),
        ]),
        'torn',
      ),
    },
  ];
  return { frames, sizes };
}
