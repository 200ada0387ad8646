import { useDeferredValue } from 'react';
import { useTask } from '../../compute/useTask.ts';
import type { Method } from '../../core/methods/method.ts';
import type { Formulas } from '../../core/properties/formulas.ts';
import { Formula } from '../Formula.tsx';
import { Awaited } from '../Awaited.tsx';

type Name = keyof Formulas;

/** Past this length a formula takes longer to typeset than anyone would spend on reading it. */
const LONGEST = 8000;

interface Props {
  method: Method;
  stale: boolean;
  quiet: boolean;
  /** The formulas to show: `true` for all, and by default those by which the form is best known. */
  chosen?: true | Name[];
}

function names(formulas: Formulas, chosen: Props['chosen']): Name[] {
  if (chosen === true) return Object.keys(formulas) as Name[];
  return chosen ?? (formulas.rho ? ['rho', 'sigma', 'gamma'] : [formulas.R ? 'R' : 'phi']);
}

export function FormulaList({ method, stale, quiet, chosen }: Props) {
  const task = useTask('formulas', method);
  // Typesetting gives way to a drag.
  const result = useDeferredValue(task.result);
  return (
    <Awaited task={{ ...task, result }} stale={stale} quiet={quiet}>
      {(formulas) =>
        names(formulas, chosen).map((name) => {
          const tex = formulas[name];
          if (!tex) return null;
          return (
            <Formula key={name}>
              {tex.length > LONGEST ? `${tex.split('=')[0]}\\text{ is too long to show.}` : tex}
            </Formula>
          );
        })
      }
    </Awaited>
  );
}
