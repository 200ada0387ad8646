import { describe, expect, it } from 'vitest';
import { range } from '../../../src/core/algebra/field.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import { convergence } from '../../../src/core/studies/convergence.ts';
import { localErrors, type Device } from '../../../src/core/studies/local-errors.ts';
import { iteratesOfStep } from '../../../src/core/studies/stages.ts';
import { distance, endError, GENERAL, method, system, typed } from '../solvers/systems.ts';
import RUNS from '../../fixtures/tables/course-runs.json' with { type: 'json' };
import TABLES from '../../fixtures/tables/course-steps.json' with { type: 'json' };

describe('estimates of the local error', () => {
  it.each(TABLES['local-error-estimators'])('of the trapezoidal rule, h = $h', (row) => {
    const [{ error, estimates }] = localErrors(method('trapezoidal'), system('quadratic-decay'), {
      h: row.h,
      t: 1,
    }).steps;
    const near = (x: number) => [expect.closeTo(x, -Math.log10(x) + 3)];
    expect(error).toEqual(near(row.true));
    expect(estimates).toEqual({
      milne: near(row.milne),
      deferred: near(row.deferred),
      doubling: near(row.stepDoubling),
      zadunaisky: near(row.zadunaiskyDegree3),
    });
    // With an interpolant ψ of degree 2, the step on the neighbouring problem is exact.
    const psi = `1/2 - (t - 1)/(2 (2 - ${row.h})) + (t - 1)(t - 1 + ${row.h})/(4 (2 - ${row.h})(1 - ${row.h}))`;
    const rate = `-1/(2 (2 - ${row.h})) + (2t - 2 + ${row.h})/(4 (2 - ${row.h})(1 - ${row.h}))`;
    const neighbour = typed(
      `y' = -y^2 + ${rate} + (${psi})^2; y(1) = 1/2; exact y = ${psi}; t in [1, ${1 + row.h}]`,
    );
    const run = solve(method('trapezoidal'), neighbour, { steps: 1 });
    expect(endError(run, neighbour)).toBeCloseTo(row.zadunaiskyDegree2, 14);
  });

  it.each<[string, Device[]]>([
    ['bdf-3', ['milne', 'deferred', 'zadunaisky']],
    ['adams-bashforth-2', ['milne', 'deferred', 'zadunaisky']],
    ['ralston-nystrom-2-3', ['doubling', 'zadunaisky', 'embedded']],
  ])('of %s approach the true error along a run', (id, devices) => {
    const { steps } = localErrors(method(id), GENERAL, { h: 0.002 });
    const size = Math.max(...steps.flatMap(({ error }) => error.map(Math.abs)));
    expect(Object.keys(steps[0].estimates)).toEqual(devices);
    for (const device of devices) {
      const gaps = steps.map(({ error, estimates }) => distance(error, estimates[device] ?? []));
      expect(Math.max(...gaps), device).toBeLessThan(0.05 * size);
    }
  });
});

describe('the iterates of a step', () => {
  const ITERATIONS = ['functional', 'modified-newton', 'newton', 'tensor'] as const;

  it.each(ITERATIONS)('are the points at which a run by %s evaluates f', (iteration) => {
    const cases = [
      ['backward-euler', 'cubic-decay', 0.3],
      ['backward-euler', 'cubic-decay', 1],
      ['gauss-2', 'lotka-volterra', 0.1],
    ] as const;
    for (const [id, problem, h] of cases) {
      const ode = system(problem);
      const seen: number[] = [];
      const f: typeof ode.f = (t, y, out) => {
        seen.push(...Array.from(y));
        ode.f(t, y, out);
      };
      const run = solve(method(id), { ...ode, f }, { h, tEnd: ode.t0 + h, iteration });
      const shown = iteratesOfStep(method(id), ode, { h, iteration, abscissae: [0.2, 0.9] });
      // A run need not evaluate f at its last iterate.
      const points = shown.iterates.slice(0, -1).flat();
      expect(shown.updates.length).toBeGreaterThan(2);
      expect(seen.slice(0, points.length)).toEqual(points);
      expect(shown.converged).toBe(!run.failure);
      if (run.failure) expect(seen).toEqual(points);
    }
  });

  it('are those of the first step after the start, whatever the starter needs', () => {
    const stiff = system('curtiss-hirschfelder');
    const [functional, newton] = (['functional', 'newton'] as const).map((iteration) =>
      iteratesOfStep(method('bdf-3'), stiff, { h: 0.25, iteration }),
    );
    const after = (steps: number) =>
      solve(method('bdf-3'), stiff, { h: 0.25, tEnd: steps / 4 }).y[0];
    expect([functional.iterates[0], newton.iterates[0]]).toEqual([[after(2)], [after(2)]]);
    expect([functional.converged, newton.converged]).toEqual([false, true]);
    expect(newton.iterates.at(-1)?.[0]).toBeCloseTo(after(3), 14);
  });

  it.each(RUNS['nonlinear-iterations'])(
    'on u + hu³ = 1, h = $h',
    ({ h, functional, modifiedNewton, newton }) => {
      const found = (['functional', 'modified-newton', 'newton'] as const).map((iteration) =>
        iteratesOfStep(method('backward-euler'), system('cubic-decay'), {
          h,
          iteration,
          abscissae: [0.5],
        }),
      );
      expect(found.map(({ converged, updates }) => (converged ? updates.length : null))).toEqual([
        functional,
        modifiedNewton,
        newton,
      ]);
      const maps = [1, 1 + 3 * h, 1 + 0.75 * h].map((slope) => 0.5 + (0.5 - h / 8) / slope);
      expect(found.map(({ map }) => map?.[0])).toEqual(maps.map((u) => expect.closeTo(u, 13)));
    },
  );
});

describe('upwind steps, whose matrix is not normal', () => {
  it.each(TABLES['upwind-non-normal'])(
    'grow with $d points though the eigenvalues are inside the disc',
    (row) => {
      const upwind = system('advection-upwind-inflow', { parameters: { N: row.d } });
      const power = (mu: number, steps: number, y0: Float64Array) =>
        solve(
          method('forward-euler'),
          { ...upwind, y0 },
          { steps, tEnd: (steps * mu) / (row.d + 1) },
        ).y;
      // The power method on MᵀM. M is a Toeplitz matrix, so Mᵀ is M with the points reversed.
      const norm = (mu: number, steps: number) => {
        let x: Float64Array = upwind.y0.map((_, k) => (mu > 1 ? (-1) ** k : 1));
        for (let round = 0; round < 30; round++) {
          const size = Math.hypot(...x);
          x = power(
            mu,
            steps,
            x.map((u) => u / size),
          ).reverse();
        }
        return Math.hypot(...x);
      };
      const norms = range(3).map((i) => norm(1.5, row.peakStep - 1 + i));
      expect(Math.max(...norms)).toBe(norms[1]);
      expect(norms[1] / row['mu1.5']).toBeCloseTo(1, 2);
      expect(norm(0.9, 1)).toBeCloseTo(row['mu0.9'], 2);
    },
  );
});

it('finds the largest error inside a fast transient, where there is no exact solution', () => {
  const stiff = typed("y' = -1000 (y - cos(t))\ny(0) = 0\nt in [0, 10]");
  const steps = [2 ** 16, 2 ** 17, 2 ** 18];
  const { points } = convergence(method('forward-euler'), stiff, { steps, measure: 'largest' });
  // Euler's error in e^(λt) is largest at t = 1/|λ|, where it is about h|λ|/(2e).
  points.forEach(({ error }, i) => {
    expect(error / ((10 / steps[i]) * (1000 / (2 * Math.E)))).toBeCloseTo(1.03, 1);
  });
});
