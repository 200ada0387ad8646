import { useMemo } from 'react';
import { useTask, type Task } from '../../compute/useTask.ts';
import type { Box } from '../../core/algebra/box.ts';
import type { Method } from '../../core/methods/method.ts';
import { characteristicOf, isQuickToExpand } from '../../core/methods/region.ts';
import { at } from '../../core/refusal.ts';
import { isQuickToTrace, type Characteristic } from '../../core/stability/region/characteristic.ts';
import { traceRegion, type Region } from '../../core/stability/region/region.ts';
import type { Window } from '../../core/stability/region/window.ts';
import type { PlottedMethod } from './plotted-methods.ts';

export interface MethodWithPhi extends PlottedMethod {
  phi: Characteristic;
  /** The natural views of a large method, found in the worker. */
  views?: { region: Box; locus: Box };
}

const known = new WeakMap<Method, Characteristic>();

function cachedCharacteristic({ method, name }: PlottedMethod): Characteristic {
  const phi = known.get(method) ?? at(name, () => characteristicOf(method));
  known.set(method, phi);
  return phi;
}

/** The results of a list task, if they can be paired with the list that is now asked for. */
const paired = <T>(result: T[] | undefined, asked: unknown[]) =>
  result?.length === asked.length ? result : [];

/** Φ for each method. That of a large one follows from a worker, and is stale meanwhile. */
export function useCharacteristics(plotted: PlottedMethod[]): [MethodWithPhi[], Task<unknown>?] {
  const large = plotted.map(({ method }) => method).filter((method) => !isQuickToExpand(method));
  const task = useTask('characteristic', large.length > 0 ? large : undefined);
  const { result } = task;
  const outdated = task.pending || task.cancelled || task.error !== undefined;
  const expanded = useMemo(() => {
    const slow = plotted.filter(({ method }) => !isQuickToExpand(method));
    return plotted.flatMap((item): MethodWithPhi[] => {
      if (!slow.includes(item)) return [{ ...item, phi: cachedCharacteristic(item) }];
      const found = paired(result, slow)[slow.indexOf(item)];
      return found ? [{ ...item, ...found, stale: item.stale || outdated }] : [];
    });
  }, [plotted, result, outdated]);
  return [expanded, large.length > 0 ? task : undefined];
}

export interface MethodWithRegion extends MethodWithPhi {
  region: Region;
}

const traces = new WeakMap<Characteristic, { window: Window; region: Region }>();

function traced(phi: Characteristic, window: Window): Region {
  const last = traces.get(phi);
  const region = last?.window === window ? last.region : traceRegion(phi, window);
  traces.set(phi, { window, region });
  return region;
}

/** The regions in a window, the slow ones from a worker. Only changed ones are traced again. */
export function useRegions(expanded: MethodWithPhi[], window: Window): MethodWithRegion[] {
  const phis = expanded.map(({ phi }) => phi).filter((phi) => !isQuickToTrace(phi));
  const { result, pending } = useTask('region', phis.length > 0 ? { phis, window } : undefined);
  return useMemo(() => {
    const slow = expanded.filter(({ phi }) => !isQuickToTrace(phi));
    return expanded.flatMap((item): MethodWithRegion[] => {
      if (!slow.includes(item)) return [{ ...item, region: traced(item.phi, window) }];
      const region = paired(result, slow)[slow.indexOf(item)];
      return region ? [{ ...item, region, stale: item.stale || pending }] : [];
    });
  }, [expanded, window, result, pending]);
}
