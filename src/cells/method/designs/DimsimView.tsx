import { MOST_STAGES } from '../../../core/methods/designs/dimsim.ts';
import { Tex } from '../../../figure/Tex.tsx';
import { Entry, numberIn } from './Entry.tsx';
import type { DesignProps } from './views.ts';

export function DimsimView({ settings, scope, onChange, reshape }: DesignProps<'dimsim'>) {
  const { c, A, v } = settings;
  const s = c.length;
  const row = (name: string, prefix: string, entries: string[], put: (x: string[]) => object) => (
    <div className="design-list design-nodes ui" key={name + prefix}>
      {entries.map((text, j) => {
        const label = `Design value ${name} ${prefix}${j + 1}`;
        const set = (typed: string) =>
          onChange?.({ ...settings, ...put(entries.with(j, typed)) }, `type ${label}`);
        return (
          <p key={j}>
            <Tex>{`${name}_{${prefix}${j + 1}} = {}`}</Tex>
            <Entry {...{ label, text, scope }} onChange={onChange && set} />
          </p>
        );
      })}
    </div>
  );
  const grow = () =>
    onChange?.({
      c: [...c, String(Math.floor(Math.max(0, ...c.map((x) => numberIn(x, scope) || 0))) + 1)],
      A: [...A, [...c.map(() => '0'), A[0]?.[0] ?? '0']],
      v: s ? [...v, '0'] : v,
    });
  const shrink = () => onChange?.({ c: c.slice(0, -1), A: A.slice(0, -1), v: v.slice(0, -1) });
  return (
    <div className="design">
      {row('c', '', c, (c) => ({ c }))}
      {A.map((entries, i) => row('a', `${i + 1},`, entries, (x) => ({ A: A.with(i, x) })))}
      {row('v', '', v, (v) => ({ v }))}
      {reshape && (
        <div className="design-list design-nodes ui">
          <button disabled={s >= MOST_STAGES} onClick={grow}>
            + stage
          </button>
          <button disabled={s <= 1} onClick={shrink}>
            − stage
          </button>
        </div>
      )}
    </div>
  );
}
