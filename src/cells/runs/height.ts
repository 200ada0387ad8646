/** The heights of a run cell's parts, in pixels. */
const [ROW, LEGEND, REMARKS, CHART] = [38, 32, 21, 336];
const TWO_ABREAST = 720;

/** About what a run cell will need, at this width of the window. */
export function runHeight(controls: readonly string[], panels = 1, chart = CHART): number {
  const isNarrow = innerWidth < TWO_ABREAST;
  const has = (...names: string[]) => Number(names.some((name) => controls.includes(name)));
  const choices = controls.filter((name) => !['step', 'parameters', 'gains'].includes(name)).length;
  const rows =
    has('step') +
    has('parameters') +
    3.5 * has('gains') +
    Math.ceil((choices + has('problem')) / (isNarrow ? 1.5 : 5));
  const figure = Math.min(chart, 0.78 * innerWidth) + (isNarrow ? 1.6 : 1) * LEGEND;
  return Math.round(rows * ROW + figure * (isNarrow ? panels : Math.ceil(panels / 2)) + REMARKS);
}
