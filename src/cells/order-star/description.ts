import type { Complex } from '../../core/algebra/complex.ts';
import type { Star, StarFacts } from '../../core/methods/star.ts';
import type { Report } from '../../core/report/report.ts';
import { sectors } from '../../core/stability/star/centre.ts';
import type { Fingers } from '../../core/stability/star/fingers.ts';
import { complexText, numberText } from '../../core/wording.ts';
import { formView } from '../method/forms/registry.ts';
import { phrase } from '../report/phrases.ts';

/** A list of more points than this is only counted. */
const MOST_LISTED = 3;

function pointsText(points: { z: Complex; multiplicity?: number }[]): string {
  const total = points.reduce((count, { multiplicity = 1 }) => count + multiplicity, 0);
  const upper = points
    .filter(({ z }) => z.im >= 0)
    .sort((a, b) => a.z.im - b.z.im || a.z.re - b.z.re);
  if (total === 0) return 'none';
  if (upper.length > MOST_LISTED) {
    const left = points.reduce(
      (n, { z, multiplicity = 1 }) => n + (z.re < 0 ? multiplicity : 0),
      0,
    );
    return `${total}, with ${left || 'none'} on the left`;
  }
  const listed = upper.map(({ z, multiplicity = 1 }) => {
    const text = complexText(z)
      .replace(/^([^ ]*i)$/, '±$1')
      .replace(' + ', '\u00a0±\u00a0');
    return multiplicity > 1 ? `${text} (multiplicity ${multiplicity})` : text;
  });
  return listed.join(', ');
}

function sectorsText({ surface: { centre } }: Star): string {
  if (!centre) return 'none: w = 1 is not a simple root at z = 0';
  const own = sectors(centre).filter(({ inStar }) => inStar);
  const places = Object.entries({ right: 'right', axis: 'on the axis', left: 'left' }).flatMap(
    ([side, words]) => {
      const { length } = own.filter((sector) => sector.side === side);
      return length > 0 ? `${length} ${words}` : [];
    },
  );
  return `${own.length} (${places.length > 1 ? places.join(', ') : places[0].replace(/^\d+ /, '')})`;
}

function fingersText(fingers?: Fingers): string {
  if (!fingers) return 'too fine to count';
  const { bounded } = fingers;
  if (bounded.length === 0) return 'none bounded';
  const isPlain = bounded.every((multiplicity) => multiplicity === 1);
  return `${bounded.length} bounded${isPlain ? '' : `, of multiplicity ${bounded.join(', ')}`}`;
}

function axisText({ onAxis, surface }: Star, report?: Report): string {
  const spans = onAxis.map(([from, to]) => {
    if (to === Infinity) return from === 0 ? 'all y ≠ 0' : `|y| > ${numberText(from)}`;
    return `${numberText(from)} < |y| < ${numberText(to)}`;
  });
  const unbroken = spans.map((span) =>
    span.replaceAll(' ', '\u2060\u00a0').replace('|y', '|\u2060y'),
  );
  if (spans.length > 0) return `in the star for ${unbroken.join(' and ')}`;
  // The samples can miss a sliver that the report, which uses algebra, has found.
  const isUnexplained = report?.aStable === false && surface.poles.every(({ z }) => z.re > 0);
  return isUnexplained ? 'no visible part is in the star' : 'clear of the star';
}

/** A method is A-stable; an approximation of e^z, such as Padé's, is A-acceptable. */
export function verdictText(report: Report): string {
  if (formView(report).isApproximation) return `${report.aStable ? '' : 'not '}A-acceptable`;
  if (report.infiniteStable !== undefined) return phrase(report, 'infiniteStable');
  return phrase(report, report.pStable === undefined ? 'aStable' : 'pStable');
}

/** What the picture shows, as terms with their descriptions. */
export function describeStar(star: Star, facts?: StarFacts, report?: Report): [string, string][] {
  const { phi, poles, zeros, centre } = star.surface;
  const waiting = '…';
  const joins = facts?.branchPoints?.map((z) => ({ z }));
  const branching = joins ? pointsText(joins) : facts ? 'too many to find' : waiting;
  const sheets: [string, string][] = [
    ['Sheets', String(phi.length - 1)],
    ['Branch points', branching],
  ];
  return [
    ['Order', centre ? `${centre.order} on ${centre.paired ? 'y″ = λ²y' : 'y′ = λy'}` : 'none'],
    ['Sectors', sectorsText(star)],
    ['Fingers', facts ? fingersText(facts.star) : waiting],
    ['Dual fingers', facts ? fingersText(facts.dual) : waiting],
    ['Poles', pointsText(poles)],
    ['Zeros', pointsText(zeros)],
    ...(phi.length > 2 ? sheets : []),
    ['Axis z = iy', axisText(star, report)],
    ['Verdict', report ? verdictText(report) : waiting],
  ];
}

export const asSentences = (description: [string, string][]): string =>
  description.map(([term, text]) => `${term}: ${text}.`).join(' ');
