import { MOST_NODES } from '../../../core/methods/designs/nodes.ts';
import { Tex } from '../../../figure/Tex.tsx';
import { Entry, numberIn, Remove, type DesignProps } from './Entry.tsx';
import { NodeLine } from './NodeLine.tsx';

/** The nodes with one more, near the middle of the widest gap. */
function withNewNode(nodes: string[], points: number[]): string[] {
  const ends = [0, ...points.filter((x) => x > 0 && x < 1).sort((x, y) => x - y), 1];
  const gaps = ends.slice(1).map((x, i) => x - ends[i]);
  const widest = gaps.indexOf(Math.max(...gaps));
  const x = Number((ends[widest] + gaps[widest] / 2).toFixed(2));
  const after = points.findIndex((y) => y > x);
  return nodes.toSpliced(after < 0 ? nodes.length : after, 0, String(x));
}

export function NodesView({ settings, scope, onChange, reshape }: DesignProps<'collocation'>) {
  const { nodes } = settings;
  const points = nodes.map((text) => numberIn(text, scope));
  const set = (i: number, text: string, gesture: string) =>
    onChange?.({ nodes: nodes.with(i, text) }, `${gesture} node ${i}`);
  return (
    <div className="design">
      <NodeLine {...{ nodes, points, scope }} onMove={onChange && ((i, c) => set(i, c, 'drag'))} />
      <div className="design-list design-nodes ui">
        {nodes.map((text, i) => (
          <p key={i}>
            <Tex>{`c_{${i + 1}} = {}`}</Tex>
            <Entry
              label={`Value of node ${i + 1}`}
              {...{ text, scope }}
              onChange={onChange && ((typed) => set(i, typed, 'type'))}
            />
            {reshape && nodes.length > 1 && (
              <Remove
                label={`node ${i + 1}`}
                onClick={() => onChange?.({ nodes: nodes.toSpliced(i, 1) })}
              />
            )}
          </p>
        ))}
        {reshape && (
          <button
            disabled={nodes.length >= MOST_NODES}
            onClick={() => onChange?.({ nodes: withNewNode(nodes, points) })}
          >
            + node
          </button>
        )}
      </div>
    </div>
  );
}
