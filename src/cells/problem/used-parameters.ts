import type { Equations } from '../../core/problems/typed/read.ts';

/** The parameters that get a slider. One that the reader warns is not used would move nothing. */
export const usedParameters = ({ problem, warnings }: Equations) =>
  Object.fromEntries(
    Object.entries(problem.parameters ?? {}).filter(
      ([name]) => !warnings.some(({ message }) => message.startsWith(`${name} is not used`)),
    ),
  );
