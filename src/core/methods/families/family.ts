import { LIMITS } from '../../limits.ts';
import { Refusal } from '../../refusal.ts';
import type { Group } from '../groups.ts';
import type { Method } from '../method.ts';

/** One thing that picks a member of a family: a whole number in a range, or else free text. */
export interface Setting {
  label: string;
  initial: string;
  range?: { min: number; max: number };
}

export interface Family {
  title: string;
  group: Group;
  source: string;
  settings: Setting[];
  id(values: string[]): string;
  /** The values that an id holds, if it is of this family. */
  read(id: string): string[] | undefined;
  name(values: string[]): string;
  build(values: string[]): Method;
}

export function size(
  label: string,
  initial: number,
  min = 1,
  max: number = LIMITS.stages,
): Setting {
  return { label, initial: String(initial), range: { min, max } };
}

/** Ids such as `gauss-5` and `pade-2-3`. */
export function numbered(prefix: string, count = 1): Pick<Family, 'id' | 'read'> {
  const pattern = new RegExp(`^${prefix}${'-(0|[1-9]\\d*)'.repeat(count)}$`);
  return {
    id: (values) => [prefix, ...values].join('-'),
    read: (id) => pattern.exec(id)?.slice(1),
  };
}

/** Encodes an expression for an id, in characters that need no quoting in a link or a YAML list. */
export const encodeForId = (text: string): string =>
  text.replace(/\s/g, '').replaceAll('/', 'over').replaceAll('+', 'plus').replace(/[,;]/g, '_');

export const decodeFromId = (text: string): string =>
  text.replaceAll('over', '/').replaceAll('plus', '+').replaceAll('_', ', ');

/** The member with these values, or a refusal if they are out of range or give no method. */
export function member(family: Family, values: string[]): Method & { id: string; name: string } {
  family.settings.forEach(({ label, range }, i) => {
    const n = /^\d+$/.test(values[i]) ? Number(values[i]) : NaN;
    if (range && !(n >= range.min && n <= range.max)) {
      throw new Refusal(`must be a whole number from ${range.min} to ${range.max}`, label);
    }
  });
  const method = family.build(values);
  return { id: family.id(values), name: family.name(values), source: family.source, ...method };
}
