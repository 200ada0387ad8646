import type { Choice } from '../../core/solvers/options.ts';

export const CONTROLLERS: Record<Choice<'controller'>, string> = {
  elementary: 'elementary',
  pi: 'PI',
  predictive: 'predictive',
  'halve-double': 'halve or double',
  classic: 'classic',
  pi3040: 'PI3040',
  pi3333: 'PI3333',
  pi4020: 'PI4020',
  h211pi: 'H211PI',
  h211b: 'H211b',
  filter: 'your gains',
};

export const CORRECTIONS: Record<Choice<'correction'>, string> = {
  none: 'no correction',
  projection: 'projection',
  'minimal-gradient': 'minimal gradient',
  'gradient-projection': 'gradient projection',
  'improved-projection': 'improved projection',
  scalar: 'scalar reduction',
  inverse: 'inverse method',
};
