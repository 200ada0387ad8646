import { focusableIfScrolling, Tex } from '../figure/Tex.tsx';
import { useSettled } from './useSettled.ts';
import './Formula.css';

/** Setting a formula costs most of a frame, so in a drag it follows only now and then. */
const LONGEST_WAIT_MS = 1000;
/** A longer one would cost several frames, and waits for a pause. */
const SHORT = 120;

/** A computed formula on a line of its own. A long sum breaks at its signs; a matrix scrolls. */
export function Formula({ children }: { children: string }) {
  const tex = useSettled(children, children.length > SHORT ? Infinity : LONGEST_WAIT_MS);
  return (
    <div className="formula" ref={focusableIfScrolling}>
      <Tex>{tex}</Tex>
    </div>
  );
}
