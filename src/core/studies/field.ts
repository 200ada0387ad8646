import type { Box } from '../algebra/box.ts';
import type { OdeSystem } from '../problems/system.ts';
import { Refusal } from '../refusal.ts';
import { evenly } from './points.ts';

/** Stands for t among the indices of variables. */
export const TIME = -1;

export function variableIndex(names: readonly string[], name: string, place: string): number {
  if (names.includes(name)) return names.indexOf(name);
  throw new Refusal(`there is no variable "${name}"`, place);
}

/** The axes of a portrait: by default t and y for one variable, else the first two. */
export function portraitAxes({ names, mesh }: OdeSystem, asked?: readonly string[]): number[] {
  if (mesh) throw new Refusal('a problem on a grid has no portrait: see its space–time picture');
  if (!asked) return names.length === 1 ? [TIME, 0] : [0, 1];
  return asked.map((name) => (name === 't' ? TIME : variableIndex(names, name, 'axes')));
}

/** Points of a box with their velocities, at t₀ if t is no axis. None for a DAE or a projection. */
export function directionField(system: OdeSystem, axes: number[], box: Box, counts: number[]) {
  if (system.mass || !system.names.every((_, i) => axes.includes(i))) return [];
  const [y, slope] = [system.y0.slice(), system.y0.slice()];
  const middles = (from: number, to: number, count: number) =>
    evenly(from, to, 2 * count).filter((_, k) => k % 2);
  return middles(box.left, box.right, counts[0]).flatMap((across) =>
    middles(box.bottom, box.top, counts[1]).flatMap((up) => {
      const at = [across, up];
      axes.forEach((i, k) => i !== TIME && (y[i] = at[k]));
      system.f(at[axes.indexOf(TIME)] ?? system.t0, y, slope);
      const velocity = axes.map((i) => (i === TIME ? 1 : slope[i]));
      return velocity.every(Number.isFinite) ? { at, velocity } : [];
    }),
  );
}

/** The names that a figure offers (on a grid, those of the fields), and the components of y in some. */
export function drawnVariables({ mesh, names: all }: OdeSystem, asked: string[], place: string) {
  const names = mesh?.fields.map(({ name }) => name) ?? all;
  const shown = asked.map((name) => variableIndex(names, name, place));
  return { names, shown, indices: mesh ? shown.flatMap((j) => mesh.fields[j].indices) : shown };
}
