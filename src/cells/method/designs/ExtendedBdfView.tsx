import { MOST_BACK_VALUES } from '../../../core/methods/designs/extended-bdf.ts';
import { Choices, Count, resized } from './Choice.tsx';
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
    <div className="design design-choices">
      <Choices symbol="b" entries={b} scope={scope} onChange={onChange && set} />
      {onChange && (
        <div className="design-list design-nodes ui">
          <div className="segmented" role="group" aria-label="The last stage">
            {[false, true].map((choice) => (
              <button
                key={String(choice)}
                aria-pressed={modified === choice}
                onClick={() => onChange({ b, modified: choice })}
              >
                {choice ? 'MEBDF' : 'EBDF'}
              </button>
            ))}
          </div>
          {reshape && (
            <Count
              of="step"
              count={b.length}
              fewest={1}
              most={MOST_BACK_VALUES}
              onChange={(k) => set(resized(b, k))}
            />
          )}
        </div>
      )}
    </div>
  );
}
