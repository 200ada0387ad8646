import { parseExpression } from '../../expression/parse.ts';
import { CONSTANTS, FUNCTIONS } from '../../expression/tree.ts';
import { LIMITS } from '../../limits.ts';
import { constantOf, numberOf } from '../../methods/values.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { DIFFERENCE, candidateOf, type Collected } from './candidate.ts';
import { expand, factorsOf, type Terms } from './expand.ts';
import { stageEquations, type Equation } from './stage-equations.ts';
import { GREEK, quoted, refusalAt, type Excerpt } from './text.ts';

const KNOWN: readonly string[] = [...FUNCTIONS, ...CONSTANTS, ...GREEK];
const SLOPE = /^slope_\d+$/;

const namesIn = (text: string): string[] =>
  text.replace(/(?<=[\d.])e[-+]?\d+/gi, '').match(/[a-z]\w*/gi) ?? [];

/** The equations that have some property, which each may owe to those before or after it. */
function closure(equations: Equation[], test: (names: string[], found: Set<string>) => boolean) {
  const found = new Set<string>();
  const named = equations.map(({ name, text }) => [name, namesIn(text)] as const);
  for (let size = -1; size < found.size;) {
    size = found.size;
    for (const [name, names] of named) if (test(names, found)) found.add(name);
  }
  return found;
}

/** A Runge–Kutta method as its stages are printed or programmed: k2 = f(t + h/2, y + h/2 k1). */
export function readStages(lines: Excerpt[]): Collected | undefined {
  if (lines.length > 8 * LIMITS.stages) return undefined;
  const { equations, slopes } = stageEquations(lines);
  if (slopes.length === 0) return undefined;
  const usesF = closure(equations, (names, found) =>
    names.some((name) => SLOPE.test(name) || found.has(name)),
  );
  // In y = y + … or y = ynew, the name on the left is the new value and every other use of it is the old one.
  const steps = equations
    .filter(({ name, text }) =>
      namesIn(text).some((own) => SLOPE.test(own) || (usesF.has(own) && own !== name)),
    )
    .map((own) =>
      namesIn(own.text).includes(own.name) || /^[a-z]=\w+$/.test(`${own.name}=${own.text}`)
        ? { ...own, name: `${own.name}_next` }
        : own,
    );
  const isStage = ({ text }: Excerpt) =>
    /\W/.test(text) ||
    (!/^\w_(next|ahead\d)$/.test(text) && steps.some(({ name }) => name === text));
  if (!slopes.some(isStage) && !steps.some(({ name }) => /^k\d/i.test(name))) return undefined;
  const again = steps.find(({ name }, k) => steps.findIndex((other) => other.name === name) < k);
  if (again)
    throw refusalAt(again, `${again.name} is set a second time: give each stage a name of its own`);

  const states = slopes.flatMap(({ text }) => (/^\w+$/.test(text) ? text : []));
  // The letters that books use for parameters are numbers, unless the text sets them.
  const isNumber = (name: string) =>
    KNOWN.includes(name) ||
    (/^[a-dp-s]\d*$/.test(name) &&
      !states.includes(name) &&
      !equations.some((own) => own.name === name));
  const numbers = closure(
    equations.filter(
      ({ name }) => name !== 'h' && !states.includes(name) && !/^[tx]\d?$/.test(name),
    ),
    (names, found) => names.every((name) => isNumber(name) || found.has(name)),
  );
  // Y1 = y only gives the old value another name.
  const aliases = equations.filter(
    ({ name, text }) =>
      states.includes(name) && name !== text && /^[A-Z]|\d$/.test(name) && /^[a-z]\w*$/i.test(text),
  );
  const definitions = new Map([...aliases, ...steps].map((own) => [own.name, own]));
  const expanded = new Map<string, Terms | undefined>();

  function termsOf({ text, line }: Excerpt): Terms {
    const terms = attempt(() =>
      expand(
        parseExpression(
          text,
          namesIn(text).filter((name) => !FUNCTIONS.some((f) => f === name)),
        ),
        (name) => definitions.has(name) || !(isNumber(name) || numbers.has(name)),
        meaningOf,
      ),
    );
    if (terms instanceof Refusal) throw terms.place ? terms : refusalAt({ line }, terms.reason);
    return terms;
  }
  function meaningOf(name: string): Terms | undefined {
    const definition = definitions.get(name);
    if (!definition) return undefined;
    if (!expanded.has(name)) expanded.set(name, undefined).set(name, termsOf(definition));
    const terms = expanded.get(name);
    if (!terms) throw refusalAt(definition, `${name} is defined by itself`);
    return terms;
  }

  let start: string | undefined;
  /** The a_j of y + h Σ a_j f_j. An estimate of the error lacks y. */
  function weightsOf(excerpt: Excerpt, hasStart = true): Excerpt[] {
    const terms = new Map(termsOf(excerpt));
    const row = slopes.map((_, j) => {
      const text = terms.get(`h slope_${j}`) ?? '0';
      terms.delete(`h slope_${j}`);
      return { text, line: excerpt.line };
    });
    start ??= [...terms.keys()].find(
      (monomial) => factorsOf(monomial).length === 1 && !SLOPE.test(monomial),
    );
    const isWhole = !hasStart || addsUpToOne(terms.get(start ?? ''));
    terms.delete(start ?? '');
    const [stray] = terms.keys();
    if (stray === undefined && isWhole) return row;
    const unknown = factorsOf(stray ?? '').find(
      (name) => name !== 'h' && name !== start && !SLOPE.test(name),
    );
    throw refusalAt(
      excerpt,
      unknown?.match(/_(back|ahead)/)
        ? 'this method has both stages and several steps: give its matrices A, U, B and V'
        : unknown
          ? `${quoted(unknown)} has no value`
          : `this is not ${start ?? 'y'} plus h times a sum of values of f`,
    );
  }

  const A = slopes.map((slope) => weightsOf(slope));
  const used = [...steps, ...aliases].flatMap(({ text }) => namesIn(text));
  const isInner = (name: string) => slopes.some(({ text }) => namesIn(text).includes(name));
  const ends = [...definitions.values()].filter(
    ({ name }) => /^\w_next$/.test(name) || !(used.includes(name) || isInner(name)),
  );
  const results = ends.filter((end) => termsOf(end).has(start ?? ''));
  const estimate = ends.find((end) => /^e/i.test(end.name) && !results.includes(end));
  const [b, bHat, third] = results.toSorted(
    (x, y) => Number(/hat|star|tilde/.test(x.name)) - Number(/hat|star|tilde/.test(y.name)),
  );
  if (!b)
    throw refusalAt(
      slopes[slopes.length - 1],
      'the step is missing: add a line such as "y_{n+1} = y_n + h (k1 + k2)/2"',
    );
  if (third) throw refusalAt(third, 'this is a third new value, but a method has at most two');

  const nodes = slopes.flatMap(({ time, line }) => {
    const terms =
      time &&
      attempt(() =>
        termsOf({
          text: time
            .replace(/\b([tx])_next\b/, '($1 + h)')
            .replace(/\b([tx])_at(\d)of(\d)/, '($1 + $2/$3 h)'),
          line,
        }),
      );
    if (!terms || terms instanceof Refusal) return [];
    const [origin, ...others] = [...terms.keys()].filter((monomial) => monomial !== 'h');
    return /^[tx]0?$/.test(origin) && others.length === 0
      ? { text: terms.get('h') ?? '0', line }
      : [];
  });
  const candidate = candidateOf({
    A,
    b: [weightsOf(b)],
    c: nodes.length === slopes.length ? [nodes] : undefined,
    bHat: bHat && [weightsOf(bHat)],
    [DIFFERENCE]: estimate && !bHat ? [weightsOf(estimate, false)] : undefined,
  });
  const constants = new Map(
    equations.filter(({ name }) => numbers.has(name)).map((own) => [own.name, own]),
  );
  return { kind: 'the formulas of the stages', candidates: [candidate], constants };
}

/** Combinations of stages add up to 1 only within rounding, and must do so for any parameter. */
function addsUpToOne(text = '0'): boolean {
  const probe = constantOf('0.37');
  const scope = new Map(
    namesIn(text)
      .filter((name) => !FUNCTIONS.some((f) => f === name))
      .map((name) => [name, probe]),
  );
  const value = attempt(() => numberOf(text, scope));
  return typeof value === 'number' && Math.abs(value - 1) < 1e-6;
}
