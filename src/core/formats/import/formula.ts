import { range } from '../../algebra/field.ts';
import { splitOutside } from '../../expression/brackets.ts';
import { parseExpression } from '../../expression/parse.ts';
import { LIMITS } from '../../limits.ts';
import { texts } from '../../methods/text-arithmetic.ts';
import { at, Refusal } from '../../refusal.ts';
import { clausesOf, constantsIn, rounded } from './clauses.ts';
import { candidateOf, type Collected } from './candidate.ts';
import { expand, factorsOf } from './expand.ts';
import { flatNames, GREEK, refusalAt, type Excerpt } from './text.ts';

const INDEX = String.raw` ?[nikjm] ?(?:[-+] ?\d+)? ?`;
const VALUE = new RegExp(
  String.raw`([yuxwvztfgYUXFG])('*)(?:\^\((\d)\))?(?:[_^]\{(${INDEX})\}|[_^]?\((${INDEX})\)|\[(${INDEX})\]|` +
    String.raw`[_^]?([nikjm](?:[-+]\d+(?![\w./*(]))?)(?![a-z]))('*)(?:\^\((\d)\))?`,
  'g',
);
/** A value's name holds its derivative and its index, moved up so that it has no sign. */
const NAME = /^value_(\d)_(\d+)$/;
const ORIGIN = 1000;
const ONLY_AT_STEPS =
  'in a multistep formula f is taken only at the steps; with stages too, give the matrices A, U, B and V';

function valueName(_: string, letter: string, ...groups: (string | undefined)[]): string {
  const [primes = '', order = '0', a, b, c, d, later = '', laterOrder = '0'] = groups;
  const shift = Number((a ?? b ?? c ?? d ?? '').replace(/[ a-z]/g, ''));
  const own = { f: 1, g: 2 }[letter.toLowerCase()] ?? 0;
  const derivative = own + primes.length + later.length + Number(order) + Number(laterOrder);
  return ` value_${derivative}_${ORIGIN + Math.max(shift, -ORIGIN)} `;
}

const DIFFERENCES = /(?:nabla|∇) *(?:\^\(?(1?\d)\)?)? *value_(\d)_(\d+)/g;

/** ∇ᵐyₙ = Σ (−1)ʲ C(m, j) yₙ₋ⱼ */
function differences(_: string, power = '1', derivative = '', index = ''): string {
  const m = Number(power);
  const weight = (j: number) => range(j).reduce((x, i) => (x * (i - m)) / (i + 1), 1);
  const terms = range(m + 1).map((j) => `(${weight(j)})*value_${derivative}_${Number(index) - j}`);
  return ` (${terms.join('+')}) `;
}

const SUM = /(?:sum|∑) ?_\{([a-z]) ?= ?(\d\d?)\}\^\(?(\d\d?)\)?([^=]{1,200})/;

/** Writes out a sum with numbers for its ends. It reaches as far as the next sign. */
const withoutSums = (text: string) =>
  text.replace(SUM, (_, index: string, from: string, to: string, rest: string) => {
    const [body] = splitOutside(rest, (k) => '+-,'.includes(rest[k]));
    const terms = range(Math.max(Number(to) - Number(from) + 1, 0)).map((k) =>
      body.replace(new RegExp(`\\b${index}\\b`, 'g'), String(Number(from) + k)),
    );
    return `(${terms.join(' + ')})${rest.slice(body.length)}`;
  });

/** Other ways to name the steps, such as y(t + h), y₂ and φⁿ, as indices in n. */
function withIndices({ text, line }: Excerpt): Excerpt {
  const named = text
    .replace(/(?<=[a-z]'*[_^][{(]?)[slrp](?=[-+})\s]|$)/g, 'n')
    .replace(/(?<![a-z])(?:phi|psi|eta|q)(?=[_^][{(]?n)/g, 'y')
    .replace(/(?<![a-gi-z])h_(?:\{[nik]\}|[nik]\b)/g, 'h ')
    .replace(
      /\b([yuxf]'*)\( ?[tx](?:_\{?n\}?)? ?(?:([-+]) ?(\d*) ?\*? ?(?:h|dt) ?)?\)/g,
      (_, name, sign?: string, steps?: string) => `${name}_{n${sign ? sign + (steps || 1) : ''}}`,
    );
  const isNumbered = !named.match(VALUE) && /^[^=]*[yu]_\{?\d.*=.*f/.test(named);
  return {
    text: isNumbered ? named.replace(/([yuxtf]'*)_\{?(\d+)\}?/g, '$1_{n+$2}') : named,
    line,
  };
}

/** An error term: O(h³), or a derivative at some point ξ. */
const REMAINDER =
  /\+ ?O ?\(h[^()]*(\([^()]*\))?\)|[-+][^-+=]*\( ?(xi|mu|eta|zeta)(_\{?\w\}?)? ?\) ?$/;

/** A linear formula in y and its derivatives at several steps, as it is printed. */
export function readFormula(lines: Excerpt[]): Collected | undefined {
  const parts = clausesOf(lines.map(({ text, line }) => ({ text: withoutSums(text), line }))).map(
    withIndices,
  );
  const isFormula = ({ text }: Excerpt) =>
    text.includes('=') &&
    (text.match(VALUE)?.length ?? 0) > 1 &&
    !/^[ftx]_?\{?\w[^= ]* ?= ?(f ?\(|[tx]\S* ?\+ ?h$)/.test(text);
  const [formula, another] = parts.filter(isFormula);
  if (!formula) return undefined;
  if (another)
    throw refusalAt(another, 'this is a second formula: give one multistep formula at a time');
  const constants = constantsIn(parts.filter((part) => part !== formula));
  const { line } = formula;
  const blocks = at(`line ${line}`, () => {
    const named = rounded(flatNames(formula.text.replace(REMAINDER, '').replace(VALUE, valueName)))
      .replace(
        /([fgF])('?) ?\((?:[^(),]*,)? *value_0_(\d+) *\)/g,
        (_, f, prime, index) => ` value_${f === 'g' || prime ? 2 : 1}_${index} `,
      )
      .replace(DIFFERENCES, differences)
      .replace(/\b(dt|tau|k)\b|(?<=\d)dt\b/g, ' h ');
    const [left, right, third] = named.split('=');
    if (third !== undefined) throw new Refusal('a formula has one equals sign');
    if (/\bf_? ?\(/.test(named)) throw new Refusal(ONLY_AT_STEPS);
    const variables = [
      ...(named.match(/value_\d+_\d+/g) ?? []),
      'h',
      ...GREEK,
      ...constants.keys(),
    ];
    const [leftSide, rightSide] = [left, right].map((side) => parseExpression(side, variables));
    const difference = { kind: 'binary', operator: '-', left: leftSide, right: rightSide } as const;
    const terms = [...expand(difference, (name) => name === 'h' || NAME.test(name))].map(
      ([monomial, text]) => {
        const values = factorsOf(monomial).filter((name) => !name.endsWith('h'));
        if (values.length !== 1 || !NAME.test(values[0]))
          throw new Refusal('each term must hold exactly one value of y, f or y″');
        const [derivative, index] = (NAME.exec(values[0]) ?? []).slice(1).map(Number);
        const count = (factor: string) =>
          factorsOf(monomial).filter((name) => name === factor).length;
        return { derivative, index, text, excess: count('h') - count('/h') - derivative };
      },
    );
    if (
      terms.every(({ derivative, excess }) => derivative < 2 && excess === derivative) &&
      terms.some(({ derivative }) => derivative === 1)
    )
      throw new Refusal(
        'with h² before f this is a formula for y″ = f: give it as the matrices A, U, B and V of a Nyström method',
      );
    if (terms.some(({ excess }) => excess !== terms[0].excess)) {
      throw new Refusal(
        'the powers of h do not fit y′ = f: y takes no factor h, f takes h, and y″ takes h²',
      );
    }
    const indices = terms.map(({ index }) => index);
    const [oldest, newest] = [Math.min(...indices), Math.max(...indices)];
    if (!(newest > oldest) || newest - oldest > LIMITS.stages) {
      throw new Refusal(`a formula must span from 1 to ${LIMITS.stages} steps`);
    }
    const term = (derivative: number, index: number) =>
      terms.find((x) => x.derivative === derivative && x.index === index)?.text ?? '0';
    const flipped = term(0, newest).startsWith('-');
    const entry = (derivative: number, index: number, moved: boolean) => {
      const text = term(derivative, index);
      return { text: moved === flipped ? text : texts.neg(text), line };
    };
    const highest = Math.max(...terms.map(({ derivative }) => derivative));
    if (highest > 2) {
      if (newest - oldest > 1)
        throw new Refusal('a formula with third or higher derivatives must span one step');
      return {
        p: [range(highest + 1).map((j) => entry(j, oldest, true))],
        q: [range(highest + 1).map((j) => entry(j, newest, false))],
      };
    }
    const row = (derivative: number) => [
      range(newest - oldest + 1).map((j) => entry(derivative, oldest + j, derivative > 0)),
    ];
    return { alpha: row(0), beta: row(1), gamma: highest === 2 ? row(2) : undefined };
  });
  return {
    kind: 'a formula',
    candidates: [{ ...candidateOf(blocks), ascending: true }],
    constants,
  };
}
