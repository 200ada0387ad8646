import type { FormName } from '../forms/registry.ts';
import type { Basis } from '../methods/reading.ts';
import type { Properties, Section, Witness } from '../properties/properties.ts';

export interface Report extends Properties {
  form: FormName;
  basis: Basis;
  /** The tolerance that the reader set, if any. */
  tolerance?: number;
  /** Within rounding: the largest residual among the order conditions taken to hold. */
  residual?: number;
  /**
   * The verdicts that differ if the coefficients are read the other way: exactly as typed where this
   * report takes them as rounded, and the reverse. A `tolerance` of that size gives the rounded reading.
   */
  otherReading?: Partial<Properties> & { basis: Basis; tolerance?: number };
  witnesses: NonNullable<Section['witnesses']>;
  warnings: Witness[];
}
