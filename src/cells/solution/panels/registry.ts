import type { PanelName } from '../../../notebook/cells/panels.ts';
import { eigenvalues, powers } from './eigenvalues.tsx';
import { errorParts } from './error-parts.tsx';
import { estimates } from './estimates.tsx';
import { cobweb, iterations } from './iteration.tsx';
import { adams, selfStart } from './nordsieck.tsx';
import type { SolutionPanel } from './panel.tsx';
import { error, solution } from './solution.tsx';
import { spaceTime } from './space-time.tsx';
import { invariants, order, steps } from './steps.tsx';

/** Every panel that notebook/cells/panels.ts names, in the order of the Show menu. */
export const PANELS: { [N in PanelName]: SolutionPanel<N> } = {
  solution,
  error,
  eigenvalues,
  powers,
  steps,
  order,
  invariants,
  'space-time': spaceTime,
  estimates,
  cobweb,
  iterations,
  'error-parts': errorParts,
  adams,
  'self-start': selfStart,
};
