/**
 * How the first stage is found, and then each later one. P predicts from the Nordsieck vector,
 * C corrects by the stage's own formula, and E evaluates f. FASAL is P and then the usual iteration.
 */
export const CHEAP_STAGES = [
  'fasal',
  'p-pce',
  'p-pece',
  'p-pcece',
  'pce-pce',
  'pce-pece',
  'pce-pcece',
] as const;

export type CheapStages = (typeof CHEAP_STAGES)[number];
