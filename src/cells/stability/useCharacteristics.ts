import { useMemo } from 'react';
import { useTask, type Task } from '../../compute/useTask.ts';
import type { Box } from '../../core/algebra/box.ts';
import type { Method } from '../../core/methods/method.ts';
import { characteristicOf, isQuickToExpand } from '../../core/methods/region.ts';
import { at } from '../../core/refusal.ts';
import { isQuickToTrace, type Characteristic } from '../../core/stability/region/characteristic.ts';
import { traceRegion, type Region } from '../../core/stability/region/region.ts';
import type { Window } from '../../core/stability/region/window.ts';
import type { Subject } from './subjects.ts';

export interface Prepared extends Subject {
  phi: Characteristic;
  /** The natural views of a large method, found in the worker. */
  views?: { region: Box; locus: Box };
}

const known = new WeakMap<Method, Characteristic>();

function remembered({ method, name }: Subject): Characteristic {
  const phi = known.get(method) ?? at(name, () => characteristicOf(method));
  known.set(method, phi);
  return phi;
}

/** The results of a list task, if they can be paired with the list that is now asked for. */
const paired = <T>(result: T[] | undefined, asked: unknown[]) =>
  result?.length === asked.length ? result : [];

/** Small methods are expanded at once; large ones follow from a worker, and are stale meanwhile. */
export function useCharacteristics(subjects: Subject[]): [Prepared[], Task<unknown>?] {
  const large = subjects.map(({ method }) => method).filter((method) => !isQuickToExpand(method));
  const task = useTask('characteristic', large.length > 0 ? large : undefined);
  const { result } = task;
  const outdated = task.pending || task.cancelled || task.error !== undefined;
  const prepared = useMemo(() => {
    const slow = subjects.filter(({ method }) => !isQuickToExpand(method));
    return subjects.flatMap((subject): Prepared[] => {
      if (!slow.includes(subject)) return [{ ...subject, phi: remembered(subject) }];
      const found = paired(result, slow)[slow.indexOf(subject)];
      return found ? [{ ...subject, ...found, stale: subject.stale || outdated }] : [];
    });
  }, [subjects, result, outdated]);
  return [prepared, large.length > 0 ? task : undefined];
}

export interface Traced extends Prepared {
  region: Region;
}

const traces = new WeakMap<Characteristic, { window: Window; region: Region }>();

function traced(phi: Characteristic, window: Window): Region {
  const last = traces.get(phi);
  const region = last?.window === window ? last.region : traceRegion(phi, window);
  traces.set(phi, { window, region });
  return region;
}

/** The regions in a window, likewise. Only those that have changed are traced again. */
export function useRegions(prepared: Prepared[], window: Window): Traced[] {
  const phis = prepared.map(({ phi }) => phi).filter((phi) => !isQuickToTrace(phi));
  const { result, pending } = useTask('region', phis.length > 0 ? { phis, window } : undefined);
  return useMemo(() => {
    const slow = prepared.filter(({ phi }) => !isQuickToTrace(phi));
    return prepared.flatMap((subject): Traced[] => {
      if (!slow.includes(subject)) return [{ ...subject, region: traced(subject.phi, window) }];
      const region = paired(result, slow)[slow.indexOf(subject)];
      return region ? [{ ...subject, region, stale: subject.stale || pending }] : [];
    });
  }, [prepared, window, result, pending]);
}
