import { withUnbrokenFactors } from '../figure/line-breaks.ts';
import { focusableIfScrolling, Tex } from '../figure/Tex.tsx';
import { useDebounced } from './useDebounced.ts';
import './Formula.css';

/** Typesetting costs most of a frame, so during a drag a formula is renewed only this often. */
const LONGEST_WAIT_MS = 1000;
/** A formula of more characters than this would cost several frames, and waits for a pause. */
const SHORT = 120;

/** So many symbols fit into a line on a phone. Only a longer bracket may break. */
const PHONE_LINE = 36;

/** A computed formula on a line of its own. A long sum breaks at its signs; a matrix scrolls. */
export function Formula({ children }: { children: string }) {
  const tex = useDebounced(children, children.length > SHORT ? Infinity : LONGEST_WAIT_MS);
  return (
    <div className="formula" ref={focusableIfScrolling}>
      <Tex>{withUnbrokenFactors(tex, PHONE_LINE)}</Tex>
    </div>
  );
}
