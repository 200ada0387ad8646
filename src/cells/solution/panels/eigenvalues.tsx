import { useContext, useMemo } from 'react';
import { contains, padded } from '../../../core/algebra/box.ts';
import { clamp } from '../../../core/algebra/clamp.ts';
import { complex, modulus, type Complex } from '../../../core/algebra/complex.ts';
import { complexText, numberText } from '../../../core/wording.ts';
import type { ChartData, Series } from '../../../figure/chart/data.ts';
import { useDescription, useHomeOnNewSubject } from '../../../figure/chart/subject.ts';
import { ComplexPlane } from '../../../figure/plane/ComplexPlane.tsx';
import { dimmed, type Layer } from '../../../figure/plane/layers.ts';
import type { LegendEntry } from '../../../figure/plane/Legend.tsx';
import { usePlane } from '../../../figure/plane/usePlane.ts';
import type { Viewport } from '../../../figure/plane/viewport.ts';
import { Independent, renamedText } from '../../runs/independent.ts';
import { Panel } from '../../runs/Panel.tsx';
import { styleOf } from '../../runs/style.ts';
import { COMPARISON_LEGEND, comparisonLayers } from '../../stability/comparison.ts';
import { regionLayers } from '../../stability/layers.ts';
import { plottedMethods } from '../../stability/plotted-methods.ts';
import { useCharacteristics, useRegions } from '../../stability/useCharacteristics.ts';
import { useDefaultView } from '../../stability/useDefaultView.ts';
import {
  describeSpectrum,
  farthest,
  withBehaviour,
  type Behaviour,
  type Spectrum,
} from '../spectrum.ts';
import { PanelChart, type PanelProps, type SolutionPanel } from './panel.tsx';

/** The view widens for an hλ up to this size; for more, the region would shrink to a speck. */
const MAX_FRAMED = 10;

const MARKS = {
  stable: { shape: 'dot', label: 'stable hλ' },
  unstable: { shape: 'cross', label: 'unstable hλ' },
  growing: { shape: 'ring', label: 'hλ whose true mode grows too' },
  corrected: { shape: 'diamond', label: 'hλ held by the correction' },
  unknown: { shape: 'diamond', label: 'hλ, with no region to judge by' },
} as const;
const BEHAVIOURS = Object.keys(MARKS) as Behaviour[];

function spectrumLayers(spectra: Spectrum[], view: Viewport): Layer[] {
  const inner = padded(view, -8 * view.pixel);
  const atEdge = ({ re, im }: Complex) =>
    complex(clamp(re, inner.left, inner.right), clamp(im, inner.bottom, inner.top));
  return spectra.flatMap((spectrum, k): Layer[] => {
    const colour = `series-${spectrum.method.colour + 1}` as const;
    const size = spectrum.modes.length > 30 ? 3 : 5;
    const layers: Layer[] = [
      { kind: 'markers', points: spectrum.track, shape: 'dot', size: 1.25, colour, opacity: 0.6 },
      ...BEHAVIOURS.map((behaviour): Layer => {
        const points = withBehaviour(spectrum, behaviour).map(atEdge);
        return { kind: 'markers', points, shape: MARKS[behaviour].shape, size, colour };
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

function spectrumLegend(spectra: Spectrum[]): LegendEntry[] {
  const colour = spectra.length === 1 ? (`series-${spectra[0].method.colour + 1}` as const) : 'ink';
  const occurs = (behaviour: Behaviour) =>
    spectra.some((s) => withBehaviour(s, behaviour).length > 0);
  return BEHAVIOURS.filter((behaviour) => occurs(behaviour) || behaviour === 'unstable').map(
    (behaviour) => ({
      ...MARKS[behaviour],
      colour,
    }),
  );
}

/** The eigenvalues hλ of the Jacobian on the stability regions. */
function Figure({
  regions: methods,
  spectra,
  frame: { stale, status },
}: PanelProps<'eigenvalues'>) {
  const [subjects] = useCharacteristics(useMemo(() => plottedMethods(methods, false), [methods]));
  const near = useMemo(
    () =>
      spectra
        .flatMap(({ modes }) => modes.map(({ z }) => z))
        .filter((z) => modulus(z) < MAX_FRAMED),
    [spectra],
  );
  const plane = usePlane(useDefaultView(subjects, false, near));
  useHomeOnNewSubject(plane);
  const description = useDescription(
    renamedText(spectra.map(describeSpectrum).join(' '), useContext(Independent)),
  );
  const { viewport } = plane;
  const traced = useRegions(subjects, viewport);
  const layers = useMemo(() => {
    const marks = spectrumLayers(spectra, viewport);
    const regions = traced.flatMap((subject) => regionLayers(subject.region, subject, 1.5));
    return [...comparisonLayers(traced, viewport), ...regions, ...(stale ? dimmed(marks) : marks)];
  }, [traced, spectra, viewport, stale]);
  const regions = traced.map(({ name, colour, dash, fill }) => ({
    label: traced.length > 1 ? name : 'stability region',
    colour,
    dash,
    fill,
  }));
  return (
    <Panel
      status={status}
      legend={[
        ...regions,
        ...(traced.length > 1 ? COMPARISON_LEGEND : []),
        ...spectrumLegend(spectra),
      ]}
    >
      <ComplexPlane
        plane={plane}
        layers={layers}
        label="Eigenvalues on the stability region"
        description={description}
      />
    </Panel>
  );
}

export const eigenvalues: SolutionPanel<'eigenvalues'> = {
  label: 'eigenvalues hλ',
  spectrum: { powers: false },
  Figure,
};

function powersChart(spectra: Spectrum[]): ChartData {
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
    description: [
      'The norm of the powers of the step matrix M.',
      ...series.flatMap(({ legend }) => (legend ? `${legend}.` : [])),
    ].join(' '),
  };
}

export const powers: SolutionPanel<'powers'> = {
  label: 'matrix powers',
  spectrum: { powers: true },
  Figure({ spectra, frame }) {
    return <PanelChart chart={useMemo(() => powersChart(spectra), [spectra])} {...frame} />;
  },
};
