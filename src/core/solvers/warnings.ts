import { compileProblem, type OdeSystem } from '../problems/system.ts';
import { attempt, Refusal } from '../refusal.ts';
import { listed, numberText } from '../wording.ts';
import { createContext } from './context.ts';
import { tolerances, type SolveOptions, type SolverReference } from './options.ts';
import { createSolver, findSolver } from './schemes/table.ts';
import type { RunMonitor } from './stiffness.ts';
import type { Technique, Warning } from './technique.ts';

/** What is known of an adaptive run when it has ended. */
interface Ended {
  reference?: SolverReference;
  system: OdeSystem;
  options: SolveOptions;
  technique?: Technique;
  monitor: RunMonitor;
  hasLocated: boolean;
}

/** An algebraic variable this small beside the largest is the rounding error of a zero. */
const ROUNDING = 1e-13;

function belowAtol({ system, options, monitor: { low, high } }: Ended) {
  const { atol } = tolerances(options);
  const sizes = Array.from(low, (x, k) => Math.max(-x, high[k]));
  const noise = ROUNDING * Math.max(...sizes);
  // A field on a grid is one quantity, whatever its tails and nodes.
  const fields = system.mesh?.fields ?? system.names.map((name, k) => ({ name, indices: [k] }));
  const small = fields.flatMap(({ name, indices }) => {
    const size = Math.max(...indices.map((k) => sizes[k]));
    const zero = system.dae?.algebraic[indices[0]] ? noise : 0;
    return size > zero && size < atol ? { name, size } : [];
  });
  if (small.length === 0) return undefined;
  const least = Math.min(...small.map(({ size }) => size));
  const advice = `1e${Math.floor(Math.log10(least)) - 3}`;
  const [subject, verb] = small.length > 1 ? ['components', 'they'] : ['component', 'it'];
  return `The ${subject} ${listed(small.map(({ name }) => name))} stayed below the absolute tolerance ${numberText(atol)}, so ${verb} may have no right digit. Set atol, or the tolerance, to ${advice} or less.`;
}

const [SETTLING, MEASURED] = [60, 60];
let decay: OdeSystem | undefined;

/** The mean step of this solver on y′ = −y once y has died out: there stability alone limits it. */
function stabilityLimit(reference: SolverReference, options: SolveOptions): number {
  decay ??= compileProblem({
    variables: ['y'],
    equations: ['-y'],
    initial: ['1e-3'],
    interval: ['0', '1e9'],
  });
  const unset = { rtol: undefined, atol: undefined, tEnd: undefined, maxStep: undefined };
  const context = createContext(decay, { ...options, ...unset, tol: 1e-3, firstStep: 0.01 });
  const solver = attempt(() => createSolver(reference, context));
  if (solver instanceof Refusal) return Infinity;
  let from = 0;
  for (let n = 1; n <= SETTLING + MEASURED; n++) {
    if (solver.finished || solver.step()) return Infinity;
    if (n === SETTLING) from = solver.t;
  }
  return (solver.t - from) / MEASURED;
}

/** Functional iteration begins to fail near this hρ, though not on a solution that has died out. */
const FUNCTIONAL_LIMIT = 0.5;

function stiffness({ reference, system, options, technique, monitor }: Ended) {
  const { iteration = 'functional', scheme } = technique ?? {};
  const solvesNothing = iteration === 'functional' || iteration === 'two-passes';
  if (!reference || system.dae || !solvesNothing || scheme === 'rosenbrock') {
    return undefined;
  }
  const most = technique?.iteration === 'functional' ? FUNCTIONAL_LIMIT : Infinity;
  const limit = () => Math.min(most, stabilityLimit(reference, options));
  const step = monitor.stiffStep(system, options, limit);
  return (
    step &&
    `The problem is stiff: ∂f/∂y has an eigenvalue of size about ${numberText(step.radius, 2)}, so stability, not accuracy, held the steps near ${numberText(step.h, 2)}. A solver for stiff problems, such as radau-iia-3 or gear-bdf, can take much longer steps.`
  );
}

const asPublished = ({ reference }: Ended) =>
  typeof reference === 'string' ? findSolver(reference)?.caveat : undefined;

function unlocated({ system, options, hasLocated }: Ended) {
  if (!system.switching || hasLocated || options.switches === 'ignored') return undefined;
  return 'This run does not locate the switches of f, so a jump or a brief pulse may leave an error above the tolerance. Solve from one switch to the next, or compare with a run at a tighter tolerance.';
}

const CHECKS: Record<Warning['kind'], (run: Ended) => string | undefined> = {
  'below-atol': belowAtol,
  stiffness,
  'as-published': asPublished,
  'unlocated-switches': unlocated,
};

export const warningsOf = (run: Ended): Warning[] =>
  Object.entries(CHECKS).flatMap(([kind, check]) => {
    const message = check(run);
    return message ? { kind: kind as Warning['kind'], message } : [];
  });
