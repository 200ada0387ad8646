import { attempt, Refusal } from '../core/refusal.ts';
import { checkOptions, CHOICES, type SolveOptions } from '../core/solvers/options.ts';
import { methodArgument } from './files.ts';

type Flags = Partial<
  Record<'steps' | 'grid' | 'estimator' | 'controller' | 'correction' | 'dominant', string>
>;

/** The name of a correction, or else the inverse method to correct with. */
async function readCorrection(text: string): Promise<SolveOptions> {
  const correction = CHOICES.correction.find((name) => name === text);
  if (correction) return { correction };
  const inverse = await methodArgument(text).catch((error: unknown) => {
    // A file's own fault says more than the list of names.
    if (error instanceof Refusal && !/[./\\]/.test(text)) return undefined;
    throw error;
  });
  if (inverse && !Array.isArray(inverse) && inverse.form === 'inverse-multistep')
    return { inverse };
  const names = CHOICES.correction.join(', ');
  throw new Refusal(`must be an inverse multistep method or one of ${names}`, '--correction');
}

/** The flags of `solve` that say how the steps are taken. */
export async function readTechnique(flags: Flags): Promise<SolveOptions> {
  const { steps, grid, estimator, controller, correction, dominant } = flags;
  for (const name of ['estimator', 'controller'] as const) {
    if (steps !== undefined && flags[name] !== undefined)
      throw new Refusal('needs --tol', `--${name}`);
  }
  const gains = controller?.includes(',')
    ? controller.split(',').map((x) => Number(x || NaN))
    : undefined;
  const options = {
    grid,
    estimator,
    gains,
    controller: gains ? 'filter' : controller,
    dominant: dominant === undefined ? undefined : Number(dominant),
    ...(correction !== undefined && (await readCorrection(correction))),
  } as SolveOptions;
  const fault = attempt(() =>
    checkOptions({ ...options, steps: steps === undefined ? undefined : 1 }),
  );
  if (!(fault instanceof Refusal)) return options;
  throw new Refusal(fault.reason, `--${fault.place === 'gains' ? 'controller' : fault.place}`);
}
