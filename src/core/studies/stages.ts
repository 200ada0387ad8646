import type { Method } from '../methods/method.ts';
import type { OdeSystem } from '../problems/system.ts';
import { createContext } from '../solvers/context.ts';
import { failure, notFinite, type Failure } from '../solvers/failure.ts';
import { fixedScheme } from '../solvers/lowered/method-solver.ts';
import { firstOrder } from '../solvers/lowered/prepare.ts';
import { prepareVariant } from '../solvers/lowered/variants.ts';
import { checkOptions, type SolveOptions } from '../solvers/options.ts';

interface Stage {
  t: number;
  Y: number[];
  /** f(t, Y) */
  slope: number[];
}

/** One step from (t, y) to (t + h, next), laid open. */
export interface OpenStep {
  t: number;
  h: number;
  y: number[];
  stages: Stage[];
  next: number[];
}

/**
 * Step number `index`, from 0, of a run at the fixed step h. Steps that a starter takes for a
 * multivalue method are not counted.
 */
export function stagesOfStep(
  method: Method,
  system: OdeSystem,
  options: SolveOptions & { h: number },
  index = 0,
): OpenStep | { failure: Failure } {
  checkOptions(options);
  const { t0 } = system;
  const h = (options.tEnd ?? system.tEnd) < t0 ? -options.h : options.h;
  const context = createContext(system, { ...options, tEnd: h * Infinity });
  const scheme = fixedScheme(prepareVariant(firstOrder(method), options), context);
  for (let n = 0, own = 0; ; n++) {
    const t = t0 + n * h;
    const cause = scheme.attempt(t, h) ?? notFinite(scheme.next, scheme.y);
    if (cause) return { failure: failure(cause, t) };
    const isOwn = !('started' in scheme) || scheme.started;
    if (isOwn && own++ >= index) {
      const { plan, Y, K } = scheme.stepper.space;
      const stage = (c: number, j: number) => ({
        t: t + c * h,
        Y: [...Y[j]],
        slope: Array.from(K[j], (x) => x / h),
      });
      return { t, h, y: [...scheme.y], stages: plan.c.map(stage), next: [...scheme.next] };
    }
    scheme.accept();
  }
}
