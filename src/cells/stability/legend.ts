import { contains, type Box } from '../../core/algebra/box.ts';
import { formOf } from '../../core/forms/registry.ts';
import type { LegendEntry } from '../../figure/plane/Legend.tsx';
import type { Options } from '../../notebook/cell.ts';
import { angleText } from '../report/phrases.ts';
import { COMPARISON_LEGEND } from './comparison.ts';
import type { MethodWithRegion } from './useCharacteristics.ts';
import type { Wedges } from './useWedges.ts';

function wedgeText({ key, method }: MethodWithRegion, wedges: Wedges): string {
  const { method: of, degrees } = wedges.get(key) ?? {};
  if (of !== method) return 'computing α…';
  if (degrees === undefined) return 'α not found';
  return degrees > 0 ? `wedge: α = ${angleText(degrees)}` : 'no stable wedge';
}

export function legendOf(
  plotted: MethodWithRegion[],
  options: Options<'stability'>,
  view: Box,
  wedges: Wedges,
): LegendEntry[] {
  const main = plotted.filter(({ embedded }) => !embedded);
  const entries = plotted.map((item): LegendEntry => {
    const { name, colour, dash, fill, embedded } = item;
    if (embedded) return { colour, dash, label: 'boundary for the embedded weights' };
    const where = formOf(item.method).secondOrder ? 'drawn' : 'shaded';
    const label = main.length > 1 ? name : `${name}: stable where ${where}`;
    return {
      colour,
      dash,
      fill,
      label: options.wedge ? `${label} (${wedgeText(item, wedges)})` : label,
    };
  });
  const colour = main.length === 1 ? main[0].colour : 'muted';
  if (main.length > 1) entries.push(...COMPARISON_LEGEND);
  if (main.some(({ method }) => formOf(method).secondOrder)) {
    entries.push({ colour, label: 'z = hλ for y″ = λ²y, so y″ = −ω²y is at z = iωh' });
  }
  if (main.length > 1 && options.wedge)
    entries.push({ colour, dash: [6, 4], label: 'straight lines: edges of the wedges' });
  if (options.locus || options.counts)
    entries.push({ colour, dash: [], label: 'locus: some |w| = 1' });
  if (options.counts && main.length > 0) {
    const whose = main.length > 1 ? ` for ${main[0].name}` : '';
    entries.push({ colour: 'ink', label: `0, 1, …: how many roots have |w| > 1${whose}` });
  }
  if (options.poles && main.some(({ phi }) => phi.poles.some((z) => contains(view, z)))) {
    entries.push({ colour, shape: 'cross', label: 'pole' });
  }
  return entries;
}
