import type { TaskResult } from '../../compute/tasks.ts';
import type { Value } from '../../core/properties/properties.ts';
import { numberText } from '../../core/wording.ts';
import { focusableIfScrolling, Tex } from '../../figure/Tex.tsx';
import { formView } from '../method/forms/registry.ts';
import { plainValue } from '../report/phrases.ts';
import { TreePicture } from './TreePicture.tsx';

const DIGITS = 6;

const targetTex = (target: Value) => String(target).replace(/(\d+)\/(\d+)/, '\\frac{$1}{$2}');

export function ConditionTable({
  listing: { conditions, trees, form, isDae },
}: {
  listing: TaskResult<'conditions'>;
}) {
  return (
    <>
      <div className="conditions-frame" ref={focusableIfScrolling}>
        <table>
          <thead>
            <tr>
              {trees > 0 && <th scope="col">Tree</th>}
              <th scope="col">Condition</th>
              <th scope="col" className="left-side">
                Left side
              </th>
              <th scope="col">Residual</th>
            </tr>
          </thead>
          <tbody>
            {conditions.map(({ tree, tex, value, target, residual, holds, isFirstFailure }, i) => (
              <tr key={tree?.index ?? i} className={isFirstFailure ? 'first-failure' : undefined}>
                {tree && (
                  <td className="tree">
                    <TreePicture tree={tree} twoColoured={isDae} />
                  </td>
                )}
                <td>
                  <Tex>{`${tex} = ${targetTex(target)}`}</Tex>
                </td>
                <td className="left-side">{plainValue(value, DIGITS)}</td>
                <td>
                  <span className={holds ? 'holds' : 'fails'}>{numberText(residual, 2)}</span>
                  <span className="visually-hidden">{holds ? ', holds' : ', fails'}</span>
                  {isFirstFailure && <small>first failure</small>}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {trees > 0 && (
        <p className="ui muted">
          {formView({ form }).conditionKey?.({ isDae, hasWeights: conditions[0].target !== 0 }) || (
            <>
              <Tex>g(t)</Tex> is the error of one step at the tree <Tex>t</Tex>, and{' '}
              <Tex>{'\\ell^{\\mathsf T}V = \\ell^{\\mathsf T}'}</Tex>: no starting method can cancel
              this part of it.
            </>
          )}
        </p>
      )}
    </>
  );
}
