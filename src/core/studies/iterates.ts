import { largest } from '../algebra/vectors.ts';
import type { Method } from '../methods/method.ts';
import type { OdeSystem } from '../problems/system.ts';
import { Refusal } from '../refusal.ts';
import { createContext } from '../solvers/context.ts';
import { failure } from '../solvers/failure.ts';
import { ImplicitStages, type Predictor } from '../solvers/lowered/implicit-stages.ts';
import { fixedScheme } from '../solvers/lowered/method-solver.ts';
import { firstOrder, prepare } from '../solvers/lowered/prepare.ts';
import { checkDae } from '../solvers/mass.ts';
import { Jacobian } from '../solvers/newton/jacobian.ts';
import { NewtonMatrix } from '../solvers/newton/newton-matrix.ts';
import { TensorModel } from '../solvers/newton/tensor.ts';
import { checkOptions, type Choice } from '../solvers/options.ts';

export interface IterationOptions {
  h: number;
  iteration: Exclude<Choice<'iteration'>, 'automatic'>;
  /** The first guess at each stage; y_n by default. */
  guess?: readonly number[];
  /** The iteration ends with the first update below this; 1e-10 by default. */
  until?: number;
  /** Values of u at which to give `map`, if there is just one unknown. */
  abscissae?: readonly number[];
}

export interface Iterates {
  /** u⁰, u¹, …: each is the coupled stages, one after another. */
  iterates: number[][];
  /** The size of each update, in the maximum norm. */
  updates: number[];
  converged: boolean;
  /** The next iterate after each of the abscissae: the curve of a cobweb plot. */
  map?: number[];
}

const MOST_ITERATES = 500;
const FAR = 1e100;

/** The iteration for the first implicit stages of the first step that the method itself takes. */
export function iteratesOfStep(
  typed: Method,
  system: OdeSystem,
  options: IterationOptions,
): Iterates {
  const { iteration, guess, until = 1e-10, abscissae } = options;
  checkOptions({ h: options.h, iteration });
  checkDae(system, { iteration });
  const method = prepare(firstOrder(typed));
  if (method.rosenbrock)
    throw new Refusal('a Rosenbrock method solves linear systems, with no iteration');
  const group = method.plan.groups.find(({ A }) => A.length > 0);
  if (!group)
    throw new Refusal(
      'the method is explicit, so it has no equations to solve; try an implicit one',
    );
  const n = system.dimension;
  if (guess && guess.length !== n) throw new Refusal('needs one value for each variable', 'guess');
  const h = Math.sign(system.tEnd - system.t0) * options.h;
  const context = createContext(system, { h: options.h, tEnd: h * Infinity });
  const scheme = fixedScheme(method, context);
  for (let t = system.t0; ; t += h) {
    const cause = scheme.attempt(t, h);
    if (!('started' in scheme) || scheme.started) break;
    if (cause) throw new Refusal(`the start ${failure(cause, t).message}`);
    scheme.accept();
  }

  const { space } = scheme.stepper;
  let start: ArrayLike<number> = guess ?? scheme.y;
  const predict: Predictor = (_c, _h, out) => out.set(start);
  const jacobian = new Jacobian(context.system, method.plan.depth);
  const matrix = new NewtonMatrix(group.A, context);
  const equations = new ImplicitStages(group, matrix, { context, space, jacobian, predict });
  const current = () => space.Y.slice(group.from, group.to).flatMap((Y) => [...Y]);
  const tensor = iteration === 'tensor' && new TensorModel(equations.delta.length);
  let count = 0;
  const begin = () => {
    count = 0;
    equations.prepare();
    equations.guess();
  };
  const advance = () => {
    equations.residual();
    if (iteration === 'newton' || tensor) equations.linearise(true);
    const isRegular = tensor
      ? tensor.solve(equations, count++ === 0)
      : iteration === 'functional' || equations.solve();
    if (!isRegular) return current().fill(NaN);
    equations.update();
    return current();
  };

  begin();
  equations.linearise(false);
  const iterates = [current()];
  const updates: number[] = [];
  let converged = false;
  while (!converged && updates.length < MOST_ITERATES) {
    const u = advance();
    const update = largest(Float64Array.from(u, (x, k) => x - iterates[updates.length][k]));
    if (!(update < FAR)) break;
    iterates.push(u);
    updates.push(update);
    converged = update < until;
  }
  const after = (u: number) => {
    start = [u];
    begin();
    return advance()[0];
  };
  const map = iterates[0].length === 1 ? abscissae?.map(after) : undefined;
  return { iterates, updates, converged, ...(map && { map }) };
}
