import type { TaskResult } from '../../compute/tasks.ts';
import { modulus, type Complex } from '../../core/algebra/complex.ts';
import { complexText, numberText, plural } from '../../core/wording.ts';
import type { Named } from '../runs/style.ts';

/** The eigenvalues of each method's run. */
export const spectraOf = (result: TaskResult<'spectrum'> | undefined, methods: readonly Named[]) =>
  methods.flatMap((method, k) => (result?.[k] ? { ...result[k], method, k } : []));

export type Spectrum = ReturnType<typeof spectraOf>[number];

export type Behaviour = NonNullable<Spectrum['modes'][number]['behaviour']> | 'unknown';

export const withBehaviour = ({ modes }: Spectrum, behaviour: Behaviour) =>
  modes.filter((mode) => (mode.behaviour ?? 'unknown') === behaviour).map(({ z }) => z);

export const farthest = (points: Complex[]) =>
  points.reduce((a, b) => (modulus(b) > modulus(a) ? b : a));

export function describeSpectrum(spectrum: Spectrum): string {
  const { method, t, h, modes, complete, dimension } = spectrum;
  const where = `${method.name}, at t = ${numberText(t, 4)} with h = ${numberText(h)}`;
  if (modes.length === 0)
    return `${where}: the Jacobian is too large for the floating-point numbers.`;
  const some = complete
    ? ''
    : ` Shown are ${modes.length} estimates of the outermost of ${dimension} eigenvalues.`;
  if (!modes[0].behaviour)
    return `${where}: hλ reaches ${complexText(farthest(modes.map(({ z }) => z)))}.${some}`;
  const unstable = modes.filter(({ behaviour }) => behaviour === 'unstable');
  const growth = Math.max(...unstable.map(({ radius = 0 }) => radius));
  const which = modes.length > 1 ? `${unstable.length} of ${modes.length} modes` : 'the mode';
  const rate =
    growth < 2 ? `${numberText(100 * (growth - 1))}%` : `a factor of ${numberText(growth)}`;
  const verdict =
    unstable.length > 0
      ? `${which} ${plural(unstable.length, 'is', 'are')} unstable, growing by ${unstable.length > 1 ? 'up to ' : ''}${rate} a step`
      : withBehaviour(spectrum, 'growing').length > 0
        ? 'only modes that truly grow are outside the region'
        : withBehaviour(spectrum, 'corrected').length > 0
          ? `the correction holds hλ = ${complexText(farthest(withBehaviour(spectrum, 'corrected')))}, and the rest lies in the region`
          : 'every hλ lies in the region';
  return `${where}: ${verdict}.${some}`;
}
