import { MOST_BACK_VALUES } from '../../../core/methods/designs/extended-bdf.ts';
import { Tex } from '../../../figure/Tex.tsx';
import { Entry } from './Entry.tsx';
import type { DesignProps } from './views.ts';

export function ExtendedBdfView({
  settings,
  scope,
  onChange,
  reshape,
}: DesignProps<'extended-bdf'>) {
  const { modified, b } = settings;
  const set = (b: string[], gesture?: string) => onChange?.({ modified, b }, gesture);
  return (
    <div className="design">
      <div className="design-list design-nodes ui">
        {b.map((text, i) => (
          <p key={i}>
            <Tex>{`b_{${i + 1}} = {}`}</Tex>
            <Entry
              label={`Perturbation ${i + 1}`}
              {...{ text, scope }}
              onChange={onChange && ((typed) => set(b.with(i, typed), `type b ${i}`))}
            />
          </p>
        ))}
        {reshape && (
          <>
            <button disabled={b.length >= MOST_BACK_VALUES} onClick={() => set([...b, '0'])}>
              + step
            </button>
            <button disabled={b.length <= 1} onClick={() => set(b.slice(0, -1))}>
              − step
            </button>
          </>
        )}
        <label>
          <input
            type="checkbox"
            checked={modified}
            disabled={!onChange}
            onChange={({ target }) => onChange?.({ b, modified: target.checked })}
          />{' '}
          One diagonal for all stages (MEBDF)
        </label>
      </div>
    </div>
  );
}
