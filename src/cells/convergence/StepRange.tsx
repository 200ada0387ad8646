import { range } from '../../core/algebra/field.ts';
import { groupedText } from '../../core/wording.ts';
import { Select } from '../runs/Select.tsx';

/** The numbers of steps on offer: the powers of 2 up to this one. */
const HIGHEST_POWER = 22;
const COUNTS = range(HIGHEST_POWER + 1).map((power) => 2 ** power);

interface Props {
  /** The numbers of steps of the runs that are drawn. */
  counts: number[];
  isAutomatic: boolean;
  onChange(steps: number[] | undefined): void;
}

/** The fewest and the most steps of a convergence study, with a run at each power of 2 between. */
export function StepRange({ counts, isAutomatic, onChange }: Props) {
  const [fewest, most] = counts.length > 0 ? [Math.min(...counts), Math.max(...counts)] : [8, 2048];
  const choices = (own: number, fits: (count: number) => boolean) =>
    Object.fromEntries([own, ...COUNTS.filter(fits)].map((n) => [n, groupedText(n)]));
  const set = (low: number, high: number) =>
    onChange([low, ...COUNTS.filter((n) => n > low && n < high), high]);
  return (
    <>
      <Select
        label="Fewest steps"
        value={String(fewest)}
        choices={choices(fewest, (n) => n < most)}
        onChange={(n) => set(Number(n), most)}
      />
      <Select
        label="Most steps"
        value={String(most)}
        choices={choices(most, (n) => n > fewest)}
        onChange={(n) => set(fewest, Number(n))}
      />
      <label>
        <input
          type="checkbox"
          checked={isAutomatic}
          onChange={() => (isAutomatic ? set(fewest, most) : onChange(undefined))}
        />
        Automatic steps
      </label>
    </>
  );
}
