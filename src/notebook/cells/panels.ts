import * as v from 'valibot';
import { flag } from '../../core/methods/schema.ts';
import { choice, interval, list, number, text } from '../options.ts';

/** The options of a `solution` cell that only some of its panels take. */
export const panelOptions = {
  /** Whether errors and step sizes are drawn against time or against the number of the step. */
  against: v.optional(choice('t', 'n'), 't'),
  /** The time at which the Jacobian is taken and a profile is drawn. */
  time: v.optional(number),
  scale: v.optional(choice('log', 'linear'), 'log'),
  components: v.optional(list(text, 8)),
  /** The ends of the solution's axis, or of the step size's if that is the only panel. */
  range: v.optional(interval),
  flow: v.optional(flag, false),
};

type Option = keyof typeof panelOptions;
type Values = v.InferOutput<v.ObjectSchema<typeof panelOptions, undefined>>;

/** The options that each panel takes. The figures are in cells/solution/panels/registry.ts. */
const PANEL_OPTIONS = {
  solution: ['time', 'components', 'range', 'flow'],
  error: ['scale', 'against', 'components'],
  eigenvalues: ['time'],
  powers: ['time'],
  steps: ['against', 'range'],
  order: [],
  invariants: ['scale'],
  'space-time': ['components'],
  estimates: ['components'],
  cobweb: [],
  iterations: [],
  'error-parts': [],
  adams: [],
  'self-start': [],
} satisfies Record<string, Option[]>;

export type PanelName = keyof typeof PANEL_OPTIONS;
export type PanelOptions<N extends PanelName> = Pick<Values, (typeof PANEL_OPTIONS)[N][number]>;

export const panelName = choice(...(Object.keys(PANEL_OPTIONS) as PanelName[]), 'both');

/** The panels that the option `show` names, each once. */
export const panelsOf = (show: (PanelName | 'both')[]): PanelName[] => [
  ...new Set(show.flatMap((name) => (name === 'both' ? (['solution', 'error'] as const) : name))),
];

export const takesOption = (panels: PanelName[], option: Option): boolean =>
  panels.some((name) => PANEL_OPTIONS[name].some((own) => own === option));

/** The options that differ from their defaults although none of these panels takes them. */
export const unusedOptions = (panels: PanelName[], values: Values): Option[] =>
  (Object.keys(panelOptions) as Option[]).filter(
    (option) => values[option] !== panelOptions[option].default && !takesOption(panels, option),
  );
