import { numberText } from '../../core/wording.ts';
import type { Options } from '../../notebook/cell.ts';
import { positive, stepCount } from '../../notebook/cells/runs.ts';
import { useNotebook } from '../store.ts';
import { LogSlider } from './LogSlider.tsx';
import { Select } from './Select.tsx';

const DEFAULT_STEPS = 20;

type Step = Pick<Options<'solution'>, 'h' | 'steps' | 'tol'>;

/** Which of the three sets the step, and its value. */
export function stepOf({ h, tol, steps = DEFAULT_STEPS }: Step): [keyof Step, number] {
  if (h !== undefined) return ['h', h];
  return tol === undefined ? ['steps', steps] : ['tol', tol];
}

const WORDS = {
  h: { label: 'Step size h', tex: 'h', schema: positive },
  steps: { label: 'Number of steps', tex: '\\text{steps}', schema: stepCount, whole: true },
  tol: { label: 'Tolerance', tex: '\\text{tol}', schema: positive },
};

interface Props {
  id: string;
  options: Step & { slider?: [number, number]; grid?: string };
  update(patch: Step, gesture?: string): void;
}

const HOMES = { steps: DEFAULT_STEPS, h: 0.1, tol: 1e-4 };
const KINDS = { steps: 'their number', h: 'their size', tol: 'a tolerance' };

export const StepChoice = ({ options, update }: Props) => (
  <Select
    label="Set the steps by"
    value={stepOf(options)[0]}
    choices={KINDS}
    onChange={(name) =>
      update({ h: undefined, steps: undefined, tol: undefined, [name]: HOMES[name] })
    }
  />
);

export function StepSlider({ id, options, update, length }: Props & { length?: number }) {
  const [name, value] = stepOf(options);
  // The ends follow the author's value, so that they stay put under the reader's hand.
  const cell = useNotebook((state) => state.cells.find((other) => other.id === id));
  const [written, first] = stepOf(
    cell?.type === 'solution' || cell?.type === 'phase' ? cell.options : options,
  );
  const home = written === name ? first : HOMES[name];
  const ends: Record<keyof Step, [number, number]> = {
    h: [
      home / 20,
      Math.max(home, Math.min((written === name ? 5 : 50) * home, length ?? Infinity)),
    ],
    steps: [Math.max(1, home / 20), Math.min(Math.max(2000, 20 * home), Math.max(home, 1e6))],
    tol: [1e-12, 0.1],
  };
  return (
    <>
      <LogSlider
        {...WORDS[name]}
        value={value}
        home={home}
        ends={(written === name && options.slider) || ends[name]}
        onChange={(next) => update({ [name]: next }, 'step')}
      />
      {name === 'steps' && (
        <span className="muted runs-step" data-mean={options.grid && true}>
          {length &&
            `${options.grid ? 'mean ' : ''}h = ${numberText(length / value, options.grid ? 2 : 4)}`}
        </span>
      )}
    </>
  );
}
