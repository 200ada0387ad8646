import { useState } from 'react';
import { numberText } from '../../core/wording.ts';
import type { Options } from '../../notebook/cell.ts';
import { panelsOf } from '../../notebook/cells/panels.ts';
import type { Named } from '../runs/style.ts';
import { drawnRuns, type Result } from './panels/curves.ts';

/**
 * Says when hλ left the region in each run that exploded, with a button that shows the eigenvalues at
 * that time. Returns that remark, and the cell's options with what the button adds to them.
 */
export function useInstability(
  options: Options<'solution'>,
  result: Result | undefined,
  methods: readonly Named[],
  independent: string,
) {
  // The view holds until the time slider is moved.
  const [shown, show] = useState<{ k: number; time?: number }>();
  const runs = (result ? drawnRuns(result, methods) : []).flatMap(
    ({ method, k, unstableFrom: t }) => (t === undefined ? [] : { name: method.name, k, t }),
  );
  const chosen = runs.find(({ k }) => k === shown?.k);
  const isAtTime = chosen && shown?.time === options.time;
  const remark = runs.map(({ name, k, t }) => {
    const isShown = isAtTime && k === chosen.k;
    return (
      <p key={k}>
        For {name}, hλ {t === result?.t0 ? 'is outside' : 'left'} the stability region at{' '}
        {t === result?.t0 && 'the start, '}
        {independent} = {numberText(t, 4)}.{' '}
        <button
          className="quiet"
          onClick={() => show(isShown ? undefined : { k, time: options.time })}
        >
          {isShown ? 'Hide hλ' : 'Show hλ there'}
        </button>
      </p>
    );
  });
  const viewed: Options<'solution'> = chosen
    ? {
        ...options,
        show: panelsOf([...options.show, 'eigenvalues']),
        time: isAtTime ? chosen.t : options.time,
      }
    : options;
  return { remark, viewed };
}
