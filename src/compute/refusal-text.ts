import type { Refusal } from '../core/refusal.ts';

/** What a figure calls the options of a run that have a better name than their key. */
const SUBJECTS = new Map([
  ['h', 'the step size h'],
  ['steps', 'the number of steps'],
  ['tol', 'the tolerance'],
  ['atol', 'the absolute tolerance'],
  ['rtol', 'the relative tolerance'],
  ['maxStep', 'the longest step'],
  ['maxOrder', 'the highest order'],
  ['grid', 'the grid'],
  ['grid points', 'the number of grid points'],
  ['start', 'the chosen start'],
  ['estimator', 'the chosen estimator'],
  ['controller', 'the chosen controller'],
  ['iteration', 'the chosen iteration'],
  ['dominant', 'the dimension of the dominant space'],
  ['inverse', 'the inverse method'],
  ['interval', 'the interval'],
  ['patch', 'a patch'],
]);

/** A reason that starts with one of these verbs has its place as its subject. */
const PREDICATE = /^(is|are|has|must|needs|cannot|does|takes) /;

function subjectOf(place: string): string {
  if (place.startsWith('the ')) return place;
  return SUBJECTS.get(place) ?? (place.includes(' ') ? `the ${place}` : `the option “${place}”`);
}

/** A refusal as a whole clause: "h: is longer than …" becomes "the step size h is longer than …". */
export function refusalText({ place, reason }: Pick<Refusal, 'place' | 'reason'>): string {
  const cause = reason
    .replace(/^unknown (name|function) ("[^"]*")/, 'the $1 $2 is unknown')
    .replace(/^too /, 'is too ')
    .replace(/^division by zero/, 'it divides by zero')
    .replace(/\.$/, '');
  if (!place) return cause;
  return `${subjectOf(place)} ${PREDICATE.test(cause) ? '' : 'cannot be used: '}${cause}`;
}
