import { focusableIfScrolling, Tex } from './Tex.tsx';
import './Formula.css';

/** A computed formula on a line of its own. A long sum breaks at its signs; a matrix scrolls. */
export function Formula({ children }: { children: string }) {
  return (
    <div className="formula" ref={focusableIfScrolling}>
      <Tex>{children}</Tex>
    </div>
  );
}
