import type * as v from 'valibot';
import type { Scope } from '../../expression/exact.ts';
import type { FormName } from '../../forms/registry.ts';
import type { Method } from '../method.ts';

/** One kind of design: a few choices from which all the coefficients of a method follow. */
export interface Designer<Settings, N extends FormName = FormName> {
  /** The form of the methods that it gives. */
  form: N;
  /** The words that complete "Design by …". */
  by: string;
  /** The fields beside `kind`. Its output must be valid input as well. */
  schema: v.GenericSchema<unknown, Settings>;
  /** The coefficients, or a refusal that names the setting. `scope` holds the parameters. */
  build(settings: Settings, scope: Scope): Method;
  /** A list among the settings whose numbers may all be moved by a search. */
  free?: string;
  /** The settings that might give this method. The caller checks that they do. */
  guess(method: Method<N>): Settings | undefined;
  /** How closely they must give it, where methods of this kind are printed with few digits. */
  agreement?: number;
}
