import { focusableIfScrolling, Tex } from './Tex.tsx';
import { useSettled } from './useSettled.ts';
import './Formula.css';

/** Setting a formula costs most of a frame, so in a drag it follows only now and then. */
const LONGEST_WAIT_MS = 400;

/** A computed formula on a line of its own. A long sum breaks at its signs; a matrix scrolls. */
export function Formula({ children }: { children: string }) {
  const tex = useSettled(children, LONGEST_WAIT_MS);
  return (
    <div className="formula" ref={focusableIfScrolling}>
      <Tex>{tex}</Tex>
    </div>
  );
}
