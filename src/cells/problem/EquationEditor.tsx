import { useId } from 'react';
import { refusalOf, type Equations } from '../../core/problems/typed/read.ts';
import { useLongText } from './useLongText.ts';
import { Warnings } from './Warnings.tsx';

const MOST_ERRORS = 4;
const MOST_NUMBERED = 500;

const EXAMPLE = "y' = t - y\ny(0) = 1\nt in [0, 5]";

const SYNTAX = [
  ["y' = k y(1 - y)", "an equation; x'' for second order"],
  ['0 = x^2 + y^2 - 1', 'a constraint, or any implicit equation'],
  ['y(0) = 0.1', "an initial value; x'(0) for a velocity"],
  ['t in [0, 10]', 'the interval'],
  ['k = 1 in [0, 5]', 'a parameter, and the ends of its slider'],
  ['r = sqrt(x^2 + y^2)', 'a name for a formula'],
  ['dy/dx = x - y', 'any independent variable'],
  ['f(t, y) = t + y', 'a function'],
  ['A = [0 1; -1 0]', "a matrix, as in y' = A y with y(0) = [1, 0]"],
  ['λ = -1 + 2i', 'a complex number'],
  ['exact y = exp(-t)', 'the exact solution, if known'],
  ["invariant x'^2 + x^2", 'a conserved quantity'],
];

export function EquationEditor({
  equations: { text: read, errors, warnings },
  onChange,
}: {
  equations: Equations;
  onChange(text: string): void;
}) {
  const errorsId = useId();
  const [draft, type] = useLongText(onChange);
  const text = draft ?? read;
  const lines = text.split('\n');
  const markOf = (n: number) => {
    if (errors.some(({ line }) => line === n)) return 'faulty';
    return warnings.some(({ line }) => line === n) ? 'doubtful' : undefined;
  };
  return (
    <div className="equation-editor">
      <div className="equation-text">
        <ol aria-hidden>
          {lines.slice(0, MOST_NUMBERED).map((_, k) => (
            <li key={k} className={markOf(k + 1)}>
              {k + 1}
            </li>
          ))}
        </ol>
        <textarea
          aria-label="Equations"
          aria-invalid={errors.length > 0}
          aria-describedby={errorsId}
          value={text}
          placeholder={EXAMPLE}
          rows={text ? lines.length + 1 : 4}
          wrap="off"
          autoCapitalize="off"
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
          onChange={({ target }) => type(target.value)}
        />
      </div>
      <div id={errorsId} role="status">
        {errors.slice(0, MOST_ERRORS).map((error, k) => (
          <p key={k} className="message bad">
            {refusalOf(error).message}
          </p>
        ))}
        <Warnings warnings={warnings} />
      </div>
      <details className="ui">
        <summary className="muted">What can be typed</summary>
        <dl className="equation-syntax">
          {SYNTAX.map(([example, meaning]) => (
            <div key={example}>
              <dt>
                <code>{example}</code>
              </dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
        <p className="muted">You can also paste LaTeX, or a problem written in Python or MATLAB.</p>
      </details>
    </div>
  );
}
