import { useMemo } from 'react';
import { numberText } from '../../../core/wording.ts';
import type { ChartData, Series } from '../../../figure/chart/data.ts';
import { styleOf } from '../../runs/style.ts';
import type { Spectrum } from '../spectrum.ts';
import { PanelChart, type SolutionPanel } from './panel.tsx';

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
    account: [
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
