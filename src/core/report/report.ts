import type { FormName } from '../forms/registry.ts';
import type { Basis } from '../methods/reading.ts';
import type { Properties, Section, Witness } from '../properties/properties.ts';

export interface Report extends Properties {
  form: FormName;
  basis: Basis;
  /** Within rounding: the largest residual among the order conditions taken to hold. */
  residual?: number;
  witnesses: NonNullable<Section['witnesses']>;
  warnings: Witness[];
}
