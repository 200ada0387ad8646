import { FAMILIES } from '../../core/methods/families/families.ts';
import { member } from '../../core/methods/families/family.ts';

/** `family` is an index into `FAMILIES`. */
export const run = ({ family, values }: { family: number; values: string[] }) =>
  member(FAMILIES[family], values);
