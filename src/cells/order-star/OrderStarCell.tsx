import { useMethods } from '../references.ts';
import type { CellProps } from '../view.ts';
import { StarGrid } from './StarGrid.tsx';
import { StarPanel } from './StarPanel.tsx';
import './order-star.css';

export default function OrderStarCell({ options, update }: CellProps<'order-star'>) {
  const methods = useMethods(options.method ? [options.method] : (options.methods ?? []));
  return (
    <div className="order-star">
      {methods.length === 1 ? (
        <StarPanel shown={methods[0]} options={options} update={update} />
      ) : (
        <StarGrid methods={methods} options={options} update={update} />
      )}
    </div>
  );
}
