import { useState } from 'react';
import type { TaskResult } from '../../compute/tasks.ts';
import { useTask } from '../../compute/useTask.ts';
import { range } from '../../core/algebra/field.ts';
import { embeddedWeights } from '../../core/methods/method.ts';
import { groupedText, plural } from '../../core/wording.ts';
import { Tex } from '../../figure/Tex.tsx';
import { Awaited } from '../Awaited.tsx';
import { useMethod } from '../references.ts';
import { Checkbox, Segmented } from '../Switches.tsx';
import type { CellProps } from '../view.ts';
import { ConditionTable } from './ConditionTable.tsx';
import { TreeCards } from './TreeCards.tsx';
import './order-conditions.css';

type Listing = TaskResult<'conditions'>;

export default function OrderConditionsCell({ options, update }: CellProps<'order-conditions'>) {
  const { method, stale } = useMethod(options.method);
  const hasPair = embeddedWeights(method) !== undefined;
  const weights = hasPair ? options.weights : 'b';
  // A page belongs to the list that it was turned in.
  const [turned, setTurned] = useState<{ options: object; page: number }>();
  const page = turned?.options === options ? turned.page : undefined;
  const task = useTask('conditions', {
    method,
    weights,
    dae: options.dae,
    order: options.order,
    page,
  });
  const listing = task.result;

  return (
    <div className="order-conditions">
      <div className="controls">
        {listing && <Orders listing={listing} onChange={(order) => update({ order })} />}
        {listing && listing.trees > 0 && (
          <Checkbox
            label="Explore the trees"
            checked={options.explore}
            onChange={(explore) => update({ explore })}
          />
        )}
        {listing?.hasDae && (
          <Segmented
            label="Kind of problem"
            choices={[false, true]}
            value={options.dae}
            text={(dae) => (dae ? 'DAEs' : 'ODEs')}
            onChange={(dae) => update({ dae })}
          />
        )}
        {hasPair && (
          <Segmented
            label="Weights"
            choices={['b', 'bHat'] as const}
            value={weights}
            text={(name) => <Tex>{name === 'b' ? 'b' : '\\hat b'}</Tex>}
            attributes={(name) => ({ 'aria-label': name })}
            onChange={(weights) => update({ weights })}
          />
        )}
      </div>
      <Awaited task={task} stale={stale}>
        {(shown) => (
          <>
            <div className="conditions-summary">
              <p aria-live="polite">{summary(shown)}</p>
              {shown.pages > 1 && (
                <Pager listing={shown} onChange={(to) => setTurned({ options, page: to })} />
              )}
            </div>
            {shown.conditions.length > 0 &&
              (options.explore && shown.trees > 0 ? (
                <TreeCards listing={shown} />
              ) : (
                <ConditionTable listing={shown} />
              ))}
          </>
        )}
      </Awaited>
    </div>
  );
}

function summary({
  order,
  attained,
  isUndecided,
  isDae,
  trees,
  conditions,
  witness,
}: Listing): string {
  const count = trees || conditions.length;
  const adds = `Order ${order} adds ${groupedText(count)} ${plural(count, 'condition')}`;
  if (order <= attained) return `${adds}, and ${count === 1 ? 'it holds' : 'they hold'}.`;
  const isNext = order === attained + 1;
  if (conditions.length === 0) {
    return isNext && witness
      ? witness.text
      : `The conditions of order ${order} presume those of order ${attained + 1}.`;
  }
  return `The method has order ${isUndecided ? 'at least ' : ''}${attained}${isDae ? ' for DAEs' : ''}. ${adds}.`;
}

/** The orders up to one past the one shown, or the first failure, so that the row stays short. */
function Orders({ listing, onChange }: { listing: Listing; onChange(order: number): void }) {
  const { order, attained, highest, isUndecided } = listing;
  const count = Math.min(Math.max(order + 1, attained + 2), highest);
  const verdict = (p: number) =>
    p <= attained ? 'holds' : p === attained + 1 && !isUndecided ? 'fails' : '';
  return (
    <div className="controls">
      <span aria-hidden>Order</span>
      <Segmented
        label="Order"
        choices={range(count).map((i) => i + 1)}
        value={order}
        attributes={(p) => ({ className: verdict(p), 'aria-label': `Order ${p} ${verdict(p)}` })}
        onChange={onChange}
      />
    </div>
  );
}

function Pager({
  listing: { page, pages },
  onChange,
}: {
  listing: Listing;
  onChange(page: number): void;
}) {
  return (
    <span className="controls conditions-pager">
      <button
        className="quiet"
        aria-label="Previous page"
        onClick={() => onChange((page + pages - 1) % pages)}
      >
        ‹
      </button>
      page {page + 1} of {pages}
      <button className="quiet" aria-label="Next page" onClick={() => onChange((page + 1) % pages)}>
        ›
      </button>
    </span>
  );
}
