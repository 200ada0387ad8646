/** The ways to run a constrained system, by the names that a notebook gives them. */
export const CURES = {
  'as-typed': 'As typed',
  'index-1': 'Index 1',
  'index-2': 'Index 2',
  baumgarte: 'Baumgarte',
  projection: 'Projection',
  'stabilised-index-2': 'Stabilised index 2',
  'least-squares': 'Least squares',
  dummy: 'Dummy derivatives',
  'dummy-locked': 'Dummies, locked',
} as const;

export type Cure = keyof typeof CURES;
