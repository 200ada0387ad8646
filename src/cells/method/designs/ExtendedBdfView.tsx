import { MOST_BACK_VALUES } from '../../../core/methods/designs/extended-bdf.ts';
import { Segmented } from '../../Switches.tsx';
import { Choices, Count, resized } from './Choice.tsx';
import type { DesignProps } from './Entry.tsx';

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
          <Segmented
            label="The last stage"
            choices={[false, true]}
            value={modified}
            text={(choice) => (choice ? 'MEBDF' : 'EBDF')}
            onChange={(modified) => onChange({ b, modified })}
          />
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
