import type { OdeSystem } from '../problems/system.ts';
import type { Context, Stats } from './contract.ts';
import { tolerances, type SolveOptions } from './options.ts';

/** The same system, counting the work that is asked of it. */
export const counting = (system: OdeSystem, stats: Stats): OdeSystem => ({
  ...system,
  f(t, y, out) {
    stats.evaluations++;
    system.f(t, y, out);
  },
  dae: system.dae && {
    ...system.dae,
    slope(t, y, out) {
      stats.evaluations++;
      system.dae?.slope(t, y, out);
    },
  },
  jacobian(t, y, out) {
    stats.jacobians++;
    system.jacobian(t, y, out);
  },
  timeDerivatives(t, y, order, out) {
    stats.evaluations += order;
    system.timeDerivatives(t, y, order, out);
  },
});

export function createContext(
  system: OdeSystem,
  options: SolveOptions,
  onReject?: (t: number, h: number) => void,
): Context {
  const stats = { steps: 0, rejected: 0, evaluations: 0, jacobians: 0, factorizations: 0 };
  const reject = (t: number, h: number) => {
    stats.rejected++;
    onReject?.(t, h);
  };
  const tEnd = options.tEnd ?? system.tEnd;
  return { system: counting({ ...system, tEnd }, stats), options, stats, reject };
}

/** The same context with finer tolerances, for the iteration. */
export function stricter(context: Context, factor: number): Context {
  const { rtol, atol } = tolerances(context.options);
  return { ...context, options: { ...context.options, rtol: rtol / factor, atol: atol / factor } };
}
