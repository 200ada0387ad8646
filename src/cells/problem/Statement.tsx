import { memo, type ReactNode } from 'react';
import type { Equations } from '../../core/problems/typed/read.ts';
import { equationsTex } from '../../core/problems/typed/tex.ts';
import { focusableIfScrolling, Tex } from '../../figure/Tex.tsx';
import './ProblemCell.css';

/** More formulas than this would fill the screen, and take long to typeset. */
const MOST_SHOWN = 16;
/** Equations of up to this many characters fit on one line. */
const BRIEF = 60;

function Row({ label, formulas = [] }: { label?: string; formulas?: string[] }) {
  if (formulas.length === 0) return null;
  const shown =
    formulas.length > MOST_SHOWN ? [formulas[0], '\\dots', ...formulas.slice(-2)] : formulas;
  return (
    <p className="problem-row" ref={focusableIfScrolling}>
      {label && <span className="muted">{label}</span>}
      {shown.map((tex, k) => (
        <Tex key={k}>{`{${tex}}${k + 1 < shown.length ? ',' : ''}`}</Tex>
      ))}
    </p>
  );
}

/** The equations in one line, if they are few. */
export function BriefStatement({
  equations,
  otherwise,
}: {
  equations: Equations;
  otherwise?: ReactNode;
}) {
  if (equations.problem.equations.join().length > BRIEF) return otherwise;
  const formulas = equationsTex(equations).equations.map((sides) => sides.join(' = '));
  return <Row formulas={formulas} />;
}

/** A problem, typeset. */
export const Statement = memo(function Statement({ equations }: { equations: Equations }) {
  const tex = equationsTex(equations);
  const rows = tex.equations.slice(0, MOST_SHOWN).map(([left, right]) => `${left} &= ${right}`);
  if (tex.equations.length > MOST_SHOWN) rows.push('&\\;\\;\\vdots');
  return (
    <>
      <Tex display>{`\\begin{aligned}${rows.join('\\\\[6pt]')}\\end{aligned}`}</Tex>
      <Row label="where" formulas={tex.definitions} />
      <Row formulas={tex.conditions} />
      <Row label="on a grid of" formulas={tex.grid} />
      <Row label="exact solution" formulas={tex.exact} />
      <Row label="conserved" formulas={tex.invariants} />
    </>
  );
});
