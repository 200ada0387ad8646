import type { FormName } from '../../../core/forms/registry.ts';
import type { Method } from '../../../core/methods/method.ts';
import type { Layout } from '../layout.ts';
import { generalLinearView } from './general-linear.ts';
import { inverseMultistepView } from './inverse-multistep.ts';
import { multiderivativeView } from './multiderivative.ts';
import { multistepView } from './multistep.ts';
import { nystromView } from './nystrom.tsx';
import { halfExplicitView, rosenbrockView } from './rosenbrock.tsx';
import { rungeKuttaView } from './runge-kutta.ts';
import { secondDerivativeView } from './second-derivative.ts';
import type { FormView } from './view.ts';

export const FORM_VIEWS: { [N in FormName]: FormView<N> } = {
  'runge-kutta': rungeKuttaView,
  multistep: multistepView,
  'general-linear': generalLinearView,
  'second-derivative': secondDerivativeView,
  nystrom: nystromView,
  rosenbrock: rosenbrockView,
  'rosenbrock-half-explicit': halfExplicitView,
  multiderivative: multiderivativeView,
  'inverse-multistep': inverseMultistepView,
};

export const formView = ({ form }: { form: FormName }): FormView => FORM_VIEWS[form] as FormView;

export const layoutOf = (method: Method): Layout => formView(method).layout(method);
