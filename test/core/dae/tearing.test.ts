import { describe, expect, it } from 'vitest';
import { range } from '../../../src/core/algebra/field.ts';
import { tearingFrames } from '../../../src/core/dae/display/tearing-frames.ts';
import { inline, residualOf } from '../../../src/core/dae/inline/inline.ts';
import { startOfStep, tear, tornStep } from '../../../src/core/dae/inline/tearing.ts';
import { VectorFunction } from '../../../src/core/dae/vector-function.ts';
import { tableauOf } from '../../../src/core/dae/tableau.ts';
import { typeset } from '../../../src/core/expression/typeset.ts';
import { highestOrders, residualsOf } from '../../../src/core/problems/implicit/residuals.ts';
import { compileProblem } from '../../../src/core/problems/system.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import { method } from '../solvers/systems.ts';
import { PENDULUM, typed } from './models.ts';

const [R1, R2, R3, L, C, u0, h, uC, iL] = [2, 3, 5, 7, 0.5, 10, 0.1, 4, 1];
const COMMON = `u1 = ${R1} i1; u2 = ${R2} i2; uL = ${L} iL'; iL(0) = ${iL}`;
const CAPACITOR = `${COMMON}; iC = ${C} uC'`;
const CIRCUITS = [
  `${CAPACITOR}; ${u0} = u1 + uC; uL = u1 + u2; uC = u2; i0 = i1 + iL; i1 = i2 + iC; uC(0) = ${uC}`,
  `${COMMON}; u3 = ${R3} i3; ${u0} = u1 + u3; uL = u1 + u2; u3 = u2; i0 = i1 + iL; i1 = i2 + i3`,
  `${CAPACITOR}; ${u0} = u1 + uL; uC = u1 + u2; uL = u2; i0 = i1 + iC; i1 = i2 + iL`,
].map(typed);
const EULER = method('backward-euler');

function firstStep(...input: Parameters<typeof tearingFrames>) {
  const { frames, sizes } = tearingFrames(...input);
  const { rows, columns } = frames[2];
  for (const { tex } of frames.flatMap((frame) => frame.rows))
    expect(typeset(tex)).toContain('katex');
  return {
    sizes,
    values: new Map(
      columns.map(({ tex }, k) => [tex.replace(/\\mathit|[{}_]/g, ''), rows[k].value]),
    ),
  };
}

describe('inline integration', () => {
  it.each([
    [0, 'uC', (R1 * R2 * C * uC + h * R2 * u0) / (R1 * R2 * C + h * (R1 + R2))],
    [1, 'i1', ((R2 + R3) * u0) / (R1 * R2 + R1 * R3 + R2 * R3)],
    [2, 'i1', ((L + h * R2) * u0 + R2 * L * iL) / (L * (R1 + R2) + h * R1 * R2)],
  ])('tears circuit %i with one variable, and finds %s', (k, name, expected) => {
    const { sizes, values } = firstStep(CIRCUITS[k], EULER, h);
    expect(sizes[2]).toBe(1);
    expect(values.get(name)).toBeCloseTo(expected, 12);
  });

  describe.each(['backward-euler', 'radau-iia-2', 'dirk22'])('with %s', (id) => {
    it.each([CIRCUITS[0], typed(PENDULUM)])(
      'takes the same step torn, whole and in a run, case %#',
      (problem) => {
        const { G, equations, unknowns, initial } = residualsOf(problem);
        const model = equations.map(({ residual }) => [residual, G.constant(0)]);
        const step = inline(
          G,
          model,
          highestOrders(model.flat(), unknowns.length),
          tableauOf(method(id)),
        );
        const torn = tornStep(step, tear(step).blocks, 0, startOfStep(step, initial, h)) ?? [];
        const { slots, z } = startOfStep(step, initial, h);
        const all = range(step.unknowns.length);
        expect(
          new VectorFunction(
            all.map((i) => residualOf(step, i)),
            slots,
          ).solve(0, z, all),
        ).toBe(true);
        for (const j of all) expect(torn[j]).toBeCloseTo(z[j], 9);

        const lastStage = step.unknowns.findLastIndex(
          (p) => step.meaning(p).unknown + step.meaning(p).order === 0,
        );
        expect(torn[lastStage]).toBeCloseTo(
          solve(method(id), compileProblem(problem), { h, tEnd: h }).y[0],
          11,
        );
      },
    );
  });

  it('needs no iteration for an explicit method, which cannot meet a constraint on the states', () => {
    expect(firstStep(CIRCUITS[0], method('forward-euler'), h).sizes).toEqual([11, 0, 0]);
    expect(() => tearingFrames(typed(PENDULUM), method('forward-euler'), h)).toThrow(
      /no unknown for equation 3/,
    );
  });

  it('iterates for an unknown in which its equation is not linear', () => {
    const { sizes, values } = firstStep(typed("x' = -x; 0 = z^3 + z - 11 x/5; x(0) = 1"), EULER, h);
    expect(sizes).toEqual([3, 2, 1]);
    expect(values.get('z')).toBeCloseTo(1, 12);
  });
});
