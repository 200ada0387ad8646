import { LIMITS } from '../../limits.ts';
import { Refusal } from '../../refusal.ts';
import { isBuiltIn } from './pieces.ts';

/**
 * A formula in the wider notation of books and programs. `text` is the number, name, operator or
 * relation. A choice has the arguments left, right, yes and no.
 */
export interface Term {
  kind: 'atom' | 'binary' | 'negate' | 'call' | 'choice' | 'list' | 'index' | 'prime';
  text: string;
  args: Term[];
  /** The number of parts of the longest entry, which bounds the work of writing it. */
  size: number;
}

const tooLong = () =>
  new Refusal(`written out, this formula has more than ${LIMITS.expressionLength} characters`);

export function term(kind: Term['kind'], text: string, args: Term[] = []): Term {
  const size = 1 + args.reduce((n, x) => (kind === 'list' ? Math.max(n, x.size) : n + x.size), 0);
  if (size > LIMITS.expressionLength) throw tooLong();
  return { kind, text, args, size };
}

export const atom = (text: string) => term('atom', text);
export const call = (name: string, ...args: Term[]) => term('call', name, args);
export const binary = (operator: string, a: Term, b: Term) => term('binary', operator, [a, b]);
export const [ZERO, ONE] = [atom('0'), atom('1')];

/** Arithmetic that leaves out zeros and ones, so that A y reads as it would be written by hand. */
const is = (x: Term, value: number) => x.kind === 'atom' && Number(x.text) === value;
export const isZero = (x: Term) => is(x, 0);
export const negate = (x: Term) =>
  isZero(x) ? x : x.kind === 'negate' ? x.args[0] : term('negate', '-', [x]);
export function plus(a: Term, b: Term): Term {
  if (isZero(a) || isZero(b)) return isZero(a) ? b : a;
  return b.kind === 'negate' ? binary('-', a, b.args[0]) : binary('+', a, b);
}
export function times(a: Term, b: Term): Term {
  if (isZero(a) || isZero(b)) return ZERO;
  if (a.kind === 'negate') return negate(times(a.args[0], b));
  if (b.kind === 'negate') return negate(times(a, b.args[0]));
  return is(a, 1) ? b : is(b, 1) ? a : binary('*', a, b);
}

const [SUM, SIGN, PRODUCT, POWER, ATOM] = [1, 2, 3, 4, 5];

function level({ kind, text }: Term): number {
  if (kind === 'binary') return '+-'.includes(text) ? SUM : text === '^' ? POWER : PRODUCT;
  return kind === 'negate' ? SIGN : ATOM;
}

function write(x: Term, least: number): string {
  const { kind, text, args } = x;
  const own = level(x);
  if (own < least) return `(${write(x, SUM)})`;
  if (kind === 'atom') return text;
  if (kind === 'negate') return `-${write(args[0], PRODUCT)}`;
  if (own === SUM) return `${write(args[0], SUM)} ${text} ${write(args[1], PRODUCT)}`;
  if (own === POWER) return `${write(args[0], ATOM)}^${write(args[1], ATOM)}`;
  if (own === PRODUCT) {
    const first = write(args[0], least > SIGN ? PRODUCT : SIGN);
    return `${first}${text}${write(args[1], POWER)}`;
  }
  const all = args.map((arg) => write(arg, SUM));
  if (kind === 'choice') return `(${all[0]} ${text} ${all[1]} ? ${all[2]} : ${all[3]})`;
  return `${text}(${all.join(', ')})`;
}

/** A term without vectors, as a plain formula. */
export function termText(x: Term): string {
  const text = write(x, SUM);
  if (text.length > LIMITS.expressionLength) throw tooLong();
  return text;
}

const TOKEN =
  /(?:\d+(?:\.(?![*/^])\d*)?|\.\d+)(?:[eE][+-]?\d+)?|π|[\p{L}_][\p{L}\d_]*'*|[<>]=|\.[*/^]|\S/gu;
const CLOSING: Record<string, string> = { '(': ')', '{': '}', '[': ']', '|': '|' };
const isName = (token: string) => /^[\p{L}_]/u.test(token) && !['if', 'else'].includes(token);
const isNumber = (token: string) => /^\.?\d/.test(token);

/** Spells out the signs that only the plain parser knows. */
const respelt = (text: string) =>
  text
    .replace(/\*\*/g, '^')
    .replace(/[×·⋅]/g, '*')
    .replace(/[÷⁄∕]/g, '/')
    .replace(/≤/g, '<=')
    .replace(/≥/g, '>=')
    .replace(/√\s*(\d+\.?\d*|\p{L}+)/gu, ' sqrt($1)')
    .replace(/√/g, ' sqrt')
    .replace(/[¼-¾⅐-⅞]/g, (x) => `(${x.normalize('NFKD').replace('⁄', '/')})`)
    .replace(/⁻?[⁰¹²³⁴-⁹]+/g, (x) => `^(${x.normalize('NFKC').replace('−', '-')})`);

export interface Grammar {
  /** Whether this name is called by the bracket after it, and is no factor. */
  isCall(name: string, inside: string[], isSpaced: boolean): boolean;
  /** Hears that the text is beyond the plain parser, perhaps with a doubt about its reading. */
  onWider(doubt?: string): void;
}

/** Reads with the precedence of the plain parser: a space multiplies just as * does. */
export function parseTerm(typed: string, { isCall, onWider }: Grammar): Term {
  const source = respelt(typed);
  const matches = [...source.matchAll(TOKEN)];
  const tokens = matches.map(([token]) => token);
  let [k, depth, bars] = [0, 0, 0];
  const next = () => tokens[k] ?? '';
  const isSpaced = () => source[(matches[k]?.index ?? 0) - 1] === ' ';
  const take = (...wanted: string[]) => (wanted.includes(next()) ? tokens[k++] : undefined);
  const hint = () =>
    next() === ':' ? '. A range of indices cannot be read, so list the entries' : '';
  const unexpected = () =>
    new Refusal(
      next()
        ? `unexpected "${next()}"${hint()}`
        : `a value is missing after "${tokens[k - 1] ?? '='}"`,
    );
  function expect(token: string) {
    if (!take(token)) throw next() ? unexpected() : new Refusal(`a "${token}" is missing`);
  }
  function nested(read: () => Term): Term {
    if (++depth > 2 * LIMITS.expressionDepth) throw new Refusal('this is nested too deeply');
    const result = read();
    depth--;
    return result;
  }

  function list(open: string): Term[] {
    const outer = bars;
    bars = open === '|' ? 1 : 0;
    const all = [nested(choice)];
    while (take(',') && next() !== CLOSING[open]) all.push(nested(choice));
    expect(CLOSING[open]);
    bars = outer;
    return all;
  }

  /** The choice between two values by a test. Tests share their parts, so each is rewritten once. */
  function given(
    test: Term,
    yes: Term,
    no: Term,
    done = new Map([
      [ONE, yes],
      [ZERO, no],
    ]),
  ): Term {
    if (test.kind !== 'choice') throw new Refusal('write a choice as in t < 1 ? 2 : 0');
    const [left, right, ...values] = test.args;
    // In 0 < t < 1 the second test is the first one's value, and so it is after "and" and "or".
    const branches = values.map((value) => done.get(value) ?? given(value, yes, no, done));
    const result = term('choice', test.text, [left, right, ...branches]);
    done.set(test, result);
    return result;
  }

  /** A comparison is worth 1 or 0. */
  function comparison(left: Term): Term {
    const relation = take('<', '<=', '>', '>=');
    if (!relation) return left;
    const right = sum();
    const rest = nested(() => comparison(right));
    if (rest !== right || next() !== '?') onWider();
    return term('choice', relation, [left, right, rest === right ? ONE : rest, ZERO]);
  }

  /** Comparisons joined by "and", which binds more tightly, and "or". */
  function condition(connective = '∨'): Term {
    const part = () => (connective === '∨' ? condition('∧') : comparison(sum()));
    let result = part();
    while (take(connective)) {
      onWider();
      result = connective === '∧' ? given(result, part(), ZERO) : given(result, ONE, part());
    }
    return result;
  }

  function choice(): Term {
    const first = condition();
    const keyword = take('?', 'if');
    if (!keyword) return first;
    const second = nested(keyword === '?' ? choice : () => condition());
    expect(keyword === '?' ? ':' : 'else');
    const [test, yes] = keyword === '?' ? [first, second] : [second, first];
    return given(test, yes, nested(choice));
  }

  function sum(): Term {
    let result = product();
    for (let op; (op = take('+', '-'));) result = binary(op, result, product());
    return result;
  }

  const startsFactor = () =>
    isName(next()) || isNumber(next()) || /^[({[]$/.test(next()) || (next() === '|' && !bars);

  function product(): Term {
    let result = signed();
    for (;;) {
      const op = take('*', '/', '.*', './');
      if (op?.startsWith('.')) onWider();
      if (op) result = binary(op, result, signed());
      else if (isNumber(next()) && isNumber(tokens[k - 1])) {
        throw new Refusal(`an operator is missing between ${tokens[k - 1]} and ${next()}`);
      } else if (startsFactor()) result = binary('*', result, power());
      else return result;
    }
  }

  function signed(): Term {
    const sign = take('-', '+');
    if (!sign) return power();
    return sign === '-' ? term('negate', '-', [nested(signed)]) : nested(signed);
  }

  function power(): Term {
    let base = primary();
    for (;;) {
      if (next() === '[' && !isSpaced() && isName(tokens[k - 1].replace(']', 'y'))) {
        base = term('index', '', [base, ...list(tokens[k++])]);
      } else if (take("'")) base = term('prime', '', [base]);
      else break;
      onWider();
    }
    const op = take('^', '.^');
    if (op === '.^') onWider();
    return op ? binary(op, base, nested(signed)) : base;
  }

  /** As in sin 2t and sin^2(t): the argument runs up to the next sign, bracket or function. */
  function bareCall(name: string): Term {
    onWider();
    const exponent = take('^') && nested(() => (take('-') ? negate(primary()) : primary()));
    const isInverse = exponent && termText(exponent) === '-1';
    const isPlain = () =>
      isNumber(next()) || (isName(next()) && !isBuiltIn(next()) && next() !== 'e');
    const isBracketed = /^[({|]$/.test(next());
    if (!isBracketed && !isName(next()) && !isNumber(next())) {
      throw new Refusal(`${name} needs an argument in brackets, as in ${name}(t)`);
    }
    const factors = [nested(isBracketed ? primary : power)];
    while (!isBracketed && isPlain()) factors.push(nested(power));
    // The bracket of sin 2(t + 1) is part of the argument, and that of sin t (1 + y) is not.
    const hasBracket = !isBracketed && next() === '(';
    if (hasBracket && factors.every(({ text }) => text !== 't')) factors.push(nested(power));
    const argument = factors.reduce((a, b) => binary('*', a, b));
    const whole = termText(argument);
    const isLast = (x: Term, i: number) => x.text !== 't' || i === factors.length - 1;
    if (!isBracketed && (hasBracket || next() === '/' || !factors.every(isLast))) {
      const rest =
        factors.length > 1 ? `${name}(${termText(factors[0])})*…` : `${name}(${whole}*…)`;
      const other = next() === '/' ? `${name}(${whole}/…)` : rest;
      onWider(`${name} without brackets is read as ${name}(${whole}), not as ${other}`);
    }
    if (isInverse && isBuiltIn(`a${name}`)) return call(`a${name}`, argument);
    return exponent ? binary('^', call(name, argument), exponent) : call(name, argument);
  }

  function primary(): Term {
    const token = next();
    if (Object.hasOwn(CLOSING, token)) {
      const all = list(tokens[k++]);
      if (token !== '(') onWider();
      if (token === '|') return call('norm', ...all);
      return all.length > 1 ? term('list', token, all) : all[0];
    }
    if (!isName(token) && !isNumber(token)) throw unexpected();
    k++;
    if (isName(token) && next() === '(') {
      const inside = tokens.slice(k + 1, Math.max(tokens.indexOf(')', k), k));
      if (isCall(token, inside, isSpaced())) return call(token, ...list(tokens[k++]));
    } else if (isBuiltIn(token) && isCall(token, [], false)) return bareCall(token);
    return atom(token);
  }

  const result = choice();
  if (next()) throw unexpected();
  return result;
}
