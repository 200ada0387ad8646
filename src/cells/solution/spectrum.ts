import type { TaskResult } from '../../compute/tasks.ts';
import { contains, padded } from '../../core/algebra/box.ts';
import { clamp } from '../../core/algebra/clamp.ts';
import { complex, modulus, type Complex } from '../../core/algebra/complex.ts';
import { complexText, numberText, plural } from '../../core/wording.ts';
import type { ChartData, Series } from '../../figure/chart/data.ts';
import type { Layer } from '../../figure/plane/layers.ts';
import type { LegendEntry } from '../../figure/plane/Legend.tsx';
import type { Viewport } from '../../figure/plane/viewport.ts';
import { styleOf, type Named } from '../runs/style.ts';

/** The eigenvalues of each method's run. */
export const spectraOf = (result: TaskResult<'spectrum'> | undefined, methods: readonly Named[]) =>
  methods.flatMap((method, k) => (result?.[k] ? { ...result[k], method, k } : []));

export type Spectrum = ReturnType<typeof spectraOf>[number];

const MARKS = {
  stable: { shape: 'dot', label: 'stable hλ' },
  unstable: { shape: 'cross', label: 'unstable hλ' },
  growing: { shape: 'ring', label: 'hλ whose true mode grows too' },
  corrected: { shape: 'diamond', label: 'hλ held by the correction' },
  unknown: { shape: 'diamond', label: 'hλ, with no region to judge by' },
} as const;
const FATES = Object.keys(MARKS) as (keyof typeof MARKS)[];

const withFate = ({ modes }: Spectrum, fate: keyof typeof MARKS) =>
  modes.filter((mode) => (mode.fate ?? 'unknown') === fate).map(({ z }) => z);

const farthest = (points: Complex[]) => points.reduce((a, b) => (modulus(b) > modulus(a) ? b : a));

export function spectrumLayers(spectra: Spectrum[], view: Viewport): Layer[] {
  const inner = padded(view, -8 * view.pixel);
  const atEdge = ({ re, im }: Complex) =>
    complex(clamp(re, inner.left, inner.right), clamp(im, inner.bottom, inner.top));
  return spectra.flatMap((spectrum, k): Layer[] => {
    const colour = `series-${spectrum.method.colour + 1}` as const;
    const size = spectrum.modes.length > 30 ? 3 : 5;
    const layers: Layer[] = [
      { kind: 'markers', points: spectrum.track, shape: 'dot', size: 1.25, colour, opacity: 0.6 },
      ...FATES.map((fate): Layer => {
        const points = withFate(spectrum, fate).map(atEdge);
        return { kind: 'markers', points, shape: MARKS[fate].shape, size, colour };
      }),
    ];
    const hidden = spectrum.modes.map(({ z }) => z).filter((z) => !contains(view, z));
    if (hidden.length === 0) return layers;
    const at = atEdge(farthest(hidden));
    const far = complexText(farthest(hidden));
    const text = hidden.length > 1 ? `${hidden.length} out of sight, to ${far}` : `far off: ${far}`;
    const align = at.re < (view.left + view.right) / 2 ? 'left' : 'right';
    const down = (at.im > (view.bottom + view.top) / 2 + view.pixel ? 1 : -1) * (34 + 16 * k);
    return [...layers, { kind: 'label', at, text, align, offset: [0, down], colour, size: 13 }];
  });
}

export function spectrumLegend(spectra: Spectrum[]): LegendEntry[] {
  const colour = spectra.length === 1 ? (`series-${spectra[0].method.colour + 1}` as const) : 'ink';
  const occurs = (fate: keyof typeof MARKS) => spectra.some((s) => withFate(s, fate).length > 0);
  return FATES.filter((fate) => occurs(fate) || fate === 'unstable').map((fate) => ({
    ...MARKS[fate],
    colour,
  }));
}

export function spectrumAccount(spectrum: Spectrum): string {
  const { method, t, h, modes, complete, dimension } = spectrum;
  const where = `${method.name}, at t = ${numberText(t, 4)} with h = ${numberText(h)}`;
  if (modes.length === 0)
    return `${where}: the Jacobian is too large for the floating-point numbers.`;
  const some = complete
    ? ''
    : ` Shown are ${modes.length} estimates of the outermost of ${dimension} eigenvalues.`;
  if (!modes[0].fate)
    return `${where}: hλ reaches ${complexText(farthest(modes.map(({ z }) => z)))}.${some}`;
  const unstable = modes.filter(({ fate }) => fate === 'unstable');
  const growth = Math.max(...unstable.map(({ radius = 0 }) => radius));
  const which = modes.length > 1 ? `${unstable.length} of ${modes.length} modes` : 'the mode';
  const rate =
    growth < 2 ? `${numberText(100 * (growth - 1))}%` : `a factor of ${numberText(growth)}`;
  const verdict =
    unstable.length > 0
      ? `${which} ${plural(unstable.length, 'is', 'are')} unstable, growing by ${unstable.length > 1 ? 'up to ' : ''}${rate} a step`
      : withFate(spectrum, 'growing').length > 0
        ? 'only modes that truly grow are outside the region'
        : withFate(spectrum, 'corrected').length > 0
          ? `the correction holds hλ = ${complexText(farthest(withFate(spectrum, 'corrected')))}, and the rest lies in the region`
          : 'every hλ lies in the region';
  return `${where}: ${verdict}.${some}`;
}

export function powersChart(spectra: Spectrum[]): ChartData {
  const series = spectra.flatMap(({ method, k, powers, modes }): Series[] => {
    if (!powers) return [];
    const { n, norms } = powers;
    const style = styleOf(method, k, n.length);
    const legend = `${method.name}: ‖Mⁿ‖ reaches ${numberText(Math.max(...norms))}`;
    const radius = Math.max(...modes.map((mode) => mode.radius ?? NaN));
    const y = n.map((power) => radius ** power);
    const predicted = {
      name: 'ρ(M)ⁿ, from the eigenvalues',
      x: n,
      y,
      colour: style.colour,
      dash: [3, 3],
      width: 1.25,
    };
    return [
      { name: method.name, legend, x: n, y: norms, ...style },
      ...(radius >= 0 ? [predicted] : []),
    ];
  });
  const values = series.flatMap(({ y }) => Array.from(y)).filter(Number.isFinite);
  return {
    x: { title: 'steps n' },
    y: {
      title: 'norm of the power',
      log: true,
      range: [Math.max(1e-8, Math.min(0.5, ...values)), Math.max(2, ...values)],
    },
    series,
    account: [
      'The norm of the powers of the step matrix M.',
      ...series.flatMap(({ legend }) => (legend ? `${legend}.` : [])),
    ].join(' '),
  };
}
