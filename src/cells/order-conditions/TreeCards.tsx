import type { TaskResult } from '../../compute/tasks.ts';
import type { Tree } from '../../core/order/trees.ts';
import { focusableIfScrolling, Tex } from '../../figure/Tex.tsx';
import { formView } from '../method/forms/registry.ts';
import { plainValue } from '../report/phrases.ts';
import { TreePicture } from './TreePicture.tsx';

/** The orders of all the subtrees with a thin root, whose product is the density. */
const sizes = (tree: Tree): number[] => [
  tree.fat ? 1 : tree.order,
  ...tree.children.flatMap(sizes),
];

function densityTex(tree: Tree): string {
  const factors = sizes(tree).filter((size) => size > 1);
  return `\\gamma = ${factors.length > 1 ? `${factors.join(' \\cdot ')} = ` : ''}${tree.density}`;
}

export function TreeCards({
  listing: { conditions, form, isDae },
}: {
  listing: TaskResult<'conditions'>;
}) {
  const { conditionKey, weightSymbol } = formView({ form });
  return (
    <>
      <ul className={isDae ? 'tree-cards two-coloured' : 'tree-cards'}>
        {conditions.map(
          ({ tree, differential, tex, value, target, holds }) =>
            tree && (
              <li key={tree.index} data-holds={holds} ref={focusableIfScrolling}>
                <span className="tree-card-picture">
                  <TreePicture tree={tree} scale={1.5} twoColoured={isDae} />
                </span>
                <Tex>{differential ?? ''}</Tex>
                <span className="tree-card-numbers">
                  <Tex>{densityTex(tree)}</Tex>
                  <Tex>{`\\sigma = ${tree.symmetry}`}</Tex>
                </span>
                <span className="tree-card-weight">
                  <Tex>{weightSymbol ? `${weightSymbol} = ${tex}` : tex}</Tex>{' '}
                  <span>= {plainValue(value, 6)}</span>
                </span>
                <span className={`ui ${holds ? 'holds' : 'fails'}`}>
                  {holds ? ' holds' : ` fails: needs ${plainValue(target, 6)}`}
                </span>
              </li>
            ),
        )}
      </ul>
      <p className="ui muted">
        Under each tree stand its elementary differential, its density <Tex>\gamma</Tex> (the
        product of the sizes of all its subtrees{isDae && ' that grow from a dot, counted in dots'})
        and its symmetry <Tex>\sigma</Tex>.{' '}
        {weightSymbol ? (
          <>
            The method matches this term of the solution if its weight <Tex>{weightSymbol}</Tex> is{' '}
            <Tex>1/\gamma</Tex>.
          </>
        ) : (
          conditionKey?.({ isDae, hasWeights: conditions[0].target !== 0 })
        )}
      </p>
    </>
  );
}
