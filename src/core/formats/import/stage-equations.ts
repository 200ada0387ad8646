import { splitOutside } from '../../expression/brackets.ts';
import { LIMITS } from '../../limits.ts';
import { clausesOf, rounded } from './clauses.ts';
import { flatNames, refusalAt, type Excerpt } from './text.ts';

/** An equation in plain names, in which slope_0, slope_1, … stand for the values of f. */
export interface Equation extends Excerpt {
  name: string;
}

/** The arguments of one value of f. */
export interface Slope extends Excerpt {
  time?: string;
}

const CALL = /(?<![a-zA-Z_])(?:[fFL]|rhs|fcn|func?|ode(?:fun)?|deriv|dydt) ?\(/g;
/** As in y_{n+1/2}. */
const HALF_INDEX = /[_^][{(][nik] ?\+ ?(?:(\d)\/(\d)|\(\((\d)\)\/\((\d)\)\))[})]/g;
const STEP_INDEX =
  /(?<=[a-z])(?:[_^]?[{([](?::, ?)?[nikjm] ?(?:([-+]) ?(\d))?(?:, ?:)?[})\]]|[_^][nikjm](?![a-z\d]))/gi;

/** y_{n+1}, y(i+1) and u^(n+1) end in _next; y_n and y(i) are plain y; u^(1) and k_1 are u1 and k1. */
const plainNames = (text: string) =>
  flatNames(
    text
      .replace(/[%#].*|^\s*(def|function|for|while)\b.*/, '')
      .replace(/\bfeval\( ?\w+ ?,/g, 'f(')
      .replace(/\b(?:np|math)\.|\.(?=[*/^]\D)/g, '')
      .replace(/^\s*(\w+) ?\+=/, '$1 = $1 +')
      .replace(/\b(dt|tau)\b|(?<=\d)dt\b/g, ' h ')
      .replace(/(?<![a-z_])h(?=[fFL] ?\(|[kK]_?\{?\d|_\{?[nik]\b)(_\{?[nik]\}?)?/g, 'h ')
      .replace(/(?<=[a-z])\^\(?\*\)?|(?<=[a-z])\*(?= ?[=_,)])/g, 'star')
      .replace(HALF_INDEX, '_at$1$3of$2$4')
      .replace(STEP_INDEX, (_, sign?: string, steps?: string) =>
        sign
          ? sign + steps === '+1'
            ? '_next'
            : `_${sign === '+' ? 'ahead' : 'back'}${steps}`
          : '',
      )
      .replace(/(?<=[a-z])\^\(\((\d+)\)\)|(?<=\b[uyUY])\^\((\d+)\)/g, '$1$2')
      .replace(/\b([txyu])n\b/g, '$1'),
  ).replace(/(?<=[a-z])_(?=\d)/gi, '');

/** The text up to the bracket that closes the one before it. */
function argumentsAt(text: string, start: number): string | undefined {
  let depth = 1;
  for (let k = start; k < text.length; k++) {
    depth += Number(text[k] === '(') - Number(text[k] === ')');
    if (depth === 0) return text.slice(start, k);
  }
  return undefined;
}

/** The equations of a step, and the distinct values of f in them: inner ones before outer ones. */
export function stageEquations(lines: Excerpt[]): { equations: Equation[]; slopes: Slope[] } {
  const slopes: Slope[] = [];
  function withSlopes(text: string, line: number): string {
    const [call] = text.matchAll(CALL);
    const inside = call && argumentsAt(text, call.index + call[0].length);
    if (inside === undefined) return text;
    const inner = withSlopes(inside, line);
    const given = splitOutside(inner, (k) => inner[k] === ',').map((part) => part.trim());
    const when = given.length > 1 ? Number(/^t(?![a-z]{2})/.test(given[1])) : undefined;
    const slope = {
      text: given[when === 0 ? 1 : 0],
      time: when === undefined ? when : given[when],
      line,
    };
    const key = ({ text: state, time = '' }: Slope) => `${time},${state}`.replace(/\s/g, '');
    const known = slopes.findIndex((other) => key(other) === key(slope));
    const index = known < 0 ? slopes.push(slope) - 1 : known;
    if (index >= LIMITS.stages)
      throw refusalAt({ line }, `a method may have at most ${LIMITS.stages} stages or values`);
    const rest = text.slice(call.index + call[0].length + inside.length + 1);
    return `${text.slice(0, call.index)} slope_${index} ${withSlopes(rest, line)}`;
  }
  // Where there is no h, the step is called k.
  const step = lines.some(({ text }) => /(?<![a-z])(h|dt|tau)(?![a-eg-jl-z])/.test(text))
    ? 'k'
    : 'h';
  const plain = lines
    .filter(({ text }) => text.length <= LIMITS.expressionLength)
    .map(({ text, line }) => ({
      text: plainNames(text)
        .replace(/\bk\b/g, step)
        .replace(/(?<=\d),(?=\d)/g, ', '),
      line,
    }));
  const equations = clausesOf(plain).flatMap(({ text, line }) => {
    const [, name, right] =
      /^(?:[a-z]+ )*([a-z]\w*) ?:?= ?([^=]+)$/i.exec(text) ??
      /^(?:return )?()(\w+ ?\+[^=]+)$/.exec(text) ??
      [];
    if (!right || text.length > LIMITS.expressionLength) return [];
    const own = rounded(right).replace(/\+ ?O ?\(h.*\)$/, '');
    return { name: name || `result${line}`, text: withSlopes(own, line), line };
  });
  return { equations, slopes };
}
