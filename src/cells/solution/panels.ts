import type { Options } from '../../notebook/cell.ts';

export const panelsOf = ({ show }: Pick<Options<'solution'>, 'show'>) => [
  ...new Set(show.flatMap((name) => (name === 'both' ? (['solution', 'error'] as const) : name))),
];
