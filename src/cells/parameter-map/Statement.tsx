import { nameTex } from '../../core/expression/tex.ts';
import type { End, Interval } from '../../core/report/map/intervals.ts';
import { numberText } from '../../core/wording.ts';
import { Tex } from '../../figure/Tex.tsx';
import { Value, valueTex, valueText } from './Value.tsx';

interface Props {
  name: string;
  interval: Interval;
  go?: (text: string) => void;
}

const relation = ({ belongs }: End) =>
  `{} ${belongs === undefined ? '\\lesssim' : belongs ? '\\le' : '<'} {}`;

/** 1/3 ≤ γ ≤ 1.068579, or γ = 1, with each end a place to go to. */
export function Statement({ name, interval: { from, to }, go }: Props) {
  const end = ({ text, x }: End) => (
    <>
      <Value label={`${name} = ${valueText(text, x)}`} onClick={go && (() => go(text))}>
        {valueTex(text, x)}
      </Value>
      {text.includes('sqrt') && <span className="muted"> ({numberText(x, 7)})</span>}
    </>
  );
  const symbol = nameTex(name);
  if (from.x === to.x) {
    return (
      <span>
        <Tex>{`${symbol} ${from.text.length > 40 ? '\\approx' : '='} {}`}</Tex>
        {end(from)}
      </span>
    );
  }
  if (from.isEdge && to.isEdge) return <span className="ui">in the whole range</span>;
  return (
    <span>
      {end(from)}
      <Tex>{`${relation(from)} ${symbol} ${relation(to)}`}</Tex>
      {end(to)}
      {(from.isEdge || to.isEdge) && <span className="ui muted"> (cut off by the range)</span>}
    </span>
  );
}
