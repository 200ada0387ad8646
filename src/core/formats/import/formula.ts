import { range } from '../../algebra/field.ts';
import { parseExpression } from '../../expression/parse.ts';
import { freeNames } from '../../expression/tree.ts';
import { LIMITS } from '../../limits.ts';
import { texts } from '../../methods/text-arithmetic.ts';
import { at, Refusal } from '../../refusal.ts';
import { draftOf, type Found } from './draft.ts';
import { definitionsIn } from './entries.ts';
import { expand, factorsOf } from './expand.ts';
import { flatNames, GREEK, refusalAt, splitOutside, type Piece } from './text.ts';

const INDEX = String.raw` ?[nikjm] ?(?:[-+] ?\d+)? ?`;
const VALUE = new RegExp(
  String.raw`([yuxwvztfgYUXFG])('*)(?:\^\((\d)\))?(?:[_^]\{(${INDEX})\}|[_^]?\((${INDEX})\)|\[(${INDEX})\]|` +
    String.raw`[_^]?([nikjm](?:[-+]\d+(?![\w./*(]))?)(?![a-z]))('*)(?:\^\((\d)\))?`,
  'g',
);
/** A value's name holds its derivative and its index, moved up so that it has no sign. */
const NAME = /^value_(\d)_(\d+)$/;
const ORIGIN = 1000;
const STAGE = /^k_?\{?\d\}? ?= ?(h ?\*? ?)?f ?\(/i;
const ONLY_AT_STEPS =
  'in a multistep formula f is taken only at the steps; give a method with stages as its tableau';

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

/** Joins the lines of a formula that is broken at a sign or inside brackets. */
function joined(lines: Piece[]): Piece[] {
  const whole: Piece[] = [];
  for (const { text, line } of lines) {
    const own = text.replace(/\s+/g, ' ').trim();
    const last = whole.at(-1);
    if (!own || /^[#%]/.test(own)) continue;
    const isShort = last && last.text.length < LIMITS.expressionLength;
    const isOpen =
      isShort &&
      last.text.includes('=') &&
      (/[-+=*]$/.test(last.text) || last.text.split('(').length > last.text.split(')').length);
    if (isOpen || (isShort && /^[-+=](?![-=])/.test(own))) last.text += ` ${own}`;
    else whole.push({ text: own, line });
  }
  return whole;
}

const rounded = (text: string) => text.replace(/[[{]/g, '(').replace(/[\]}]/g, ')');

/** The parts of a line between its commas, without a full stop, a label or an equation's number. */
function clauses({ text, line }: Piece): Piece[] {
  const spaced = text.replace(/\b(and|where|with|for)\b/g, ';').replace(/(?<=\d),(?=\d)/g, '.');
  return splitOutside(spaced, (k) => ',;:'.includes(spaced[k])).map((part) => ({
    text: part
      .replace(/(?<=[\w)}\].]) \(\d+(\.\d+)*[a-z]?\) ?$/, '')
      .trim()
      .replace(/\.$/, ''),
    line,
  }));
}

const constantsIn = (parts: Piece[]) => new Map(parts.flatMap(definitionsIn));

/** A linear formula in y and its derivatives at several steps, as it is printed. */
export function readFormula(lines: Piece[]): Found | undefined {
  const parts = joined(lines).flatMap(clauses);
  const isFormula = ({ text }: Piece) =>
    text.includes('=') &&
    (text.match(VALUE)?.length ?? 0) > 1 &&
    !/^[ftx]_?\{?\w[^= ]* ?= ?(f ?\(|[tx]\S* ?\+ ?h$)/.test(text);
  const [formula, another] = parts.filter(isFormula);
  if (!formula) return undefined;
  const stage = parts.find(({ text }) => STAGE.test(text));
  if (stage) throw refusalAt(stage, ONLY_AT_STEPS);
  if (another)
    throw refusalAt(another, 'this is a second formula: give one multistep formula at a time');
  const constants = constantsIn(parts.filter((part) => part !== formula));
  const { line } = formula;
  const blocks = at(`line ${line}`, () => {
    const named = rounded(
      flatNames(
        formula.text.replace(/\+ ?O ?\(h[^()]*(\([^()]*\))?\)/, '').replace(VALUE, valueName),
      ),
    )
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
  return { kind: 'a formula', drafts: [{ ...draftOf(blocks), ascending: true }], constants };
}

const POLYNOMIAL = /\b(rho|sigma) ?(?:\( ?(\w+) ?\))? ?= ?([^=]+)/i;

/** ρ and σ, in any variable, multiplied out or not. */
export function readPolynomials(lines: Piece[]): Found | undefined {
  const parts = joined(lines).flatMap(clauses);
  const given = parts.flatMap((part) => {
    const [, name, variable, body] = POLYNOMIAL.exec(part.text) ?? [];
    return name && (variable || !/^(\[|np\.|\([^()]*,)/.test(body))
      ? { ...part, name: name.toLowerCase(), variable, body }
      : [];
  });
  if (!given.some(({ variable }) => variable) && given.length < 2) return undefined;
  const constants = constantsIn(parts.filter(({ text }) => !POLYNOMIAL.test(text)));
  const [alpha, beta] = ['rho', 'sigma'].map((wanted) => {
    const [own, again] = given.filter(({ name }) => name === wanted);
    if (!own)
      throw refusalAt(given[0], `${wanted} is missing: a multistep method needs both polynomials`);
    if (again) throw refusalAt(again, `${wanted} is given twice`);
    return at(`line ${own.line}`, () => {
      const body = rounded(flatNames(own.body)).replace(/\.(?=[*/^])/g, '');
      const expression = parseExpression(body, [
        own.variable,
        ...GREEK,
        ...'wzxrtqs',
        ...constants.keys(),
      ]);
      const variable = own.variable ?? freeNames(expression).find((name) => !constants.has(name));
      const terms = [...expand(expression, (name) => name === variable)];
      if (terms.some(([monomial]) => monomial.includes('/')))
        throw new Refusal(`${wanted} must be a polynomial`);
      return new Map(
        terms.map(([monomial, text]) => [factorsOf(monomial).length, { text, line: own.line }]),
      );
    });
  });
  const degrees = range(Math.max(0, ...alpha.keys(), ...beta.keys()) + 1);
  const row = (terms: Map<number, Piece>) => [
    degrees.map((j) => terms.get(j) ?? { text: '0', line: given[0].line }),
  ];
  const draft = draftOf({ alpha: row(alpha), beta: row(beta) });
  return { kind: 'the polynomials ρ and σ', drafts: [{ ...draft, ascending: true }], constants };
}
