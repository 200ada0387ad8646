import type { FieldDeclaration, Form, Over } from './form.ts';
import { generalLinear } from './general-linear/form.ts';
import { inverseMultistep } from './inverse-multistep/form.ts';
import { multiderivative } from './multiderivative/form.ts';
import { multistep } from './multistep/form.ts';
import { nystrom } from './nystrom/form.ts';
import { halfExplicitRosenbrock, rosenbrock } from './rosenbrock/form.ts';
import { rungeKutta } from './runge-kutta/form.ts';
import { secondDerivative } from './second-derivative/form.ts';

/** Every form of method, by the name that files give it. */
export const FORMS = {
  'runge-kutta': rungeKutta,
  multistep,
  'general-linear': generalLinear,
  'second-derivative': secondDerivative,
  nystrom,
  rosenbrock,
  'rosenbrock-half-explicit': halfExplicitRosenbrock,
  multiderivative,
  'inverse-multistep': inverseMultistep,
};

export type FormName = keyof typeof FORMS;

export const FORM_NAMES = Object.keys(FORMS) as FormName[];

/** The coefficients of a method of the form N, or of any form, with entries of type T. */
export type Coefficients<T, N extends FormName = FormName> = Over<
  NonNullable<(typeof FORMS)[N]['coefficients']>,
  T
>;

type AnyForm = Omit<Form<Coefficients<unknown>>, 'fields'> & {
  fields: Record<string, FieldDeclaration>;
};

export const formOf = ({ form }: { form: FormName }): AnyForm => FORMS[form] as AnyForm;
