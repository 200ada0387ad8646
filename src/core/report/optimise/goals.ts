/** The properties that can be optimised: the error constant is made small, the others large. */
export const GOALS = [
  'alphaDegrees',
  'realStabilityInterval',
  'imaginaryStabilityInterval',
  'errorConstant',
] as const;

export type Goal = (typeof GOALS)[number];
