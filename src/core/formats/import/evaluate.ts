import { range } from '../../algebra/field.ts';
import { parseExpression } from '../../expression/parse.ts';
import type { Operator } from '../../expression/tree.ts';
import { LIMITS } from '../../limits.ts';
import { Refusal } from '../../refusal.ts';
import {
  array,
  combine,
  concatenate,
  integerOf,
  leaf,
  matrixProduct,
  negated,
  numeral,
  picked,
  transposed,
  whole,
  type Value,
} from './arrays.ts';
import { isLetter, isSymbol } from './entries.ts';
import { apply, isConversion } from './functions.ts';
import { quoted, refusalAt } from './text.ts';
import { isName, type Token } from './tokens.ts';

export interface Program {
  /** A name whose assignment could not be read holds the reason, which matters only if it is used. */
  names: Map<string, Value | Refusal>;
  python: boolean;
  /** Julia binds a number to the name that follows it: 1/2x is 1/(2x). */
  julia: boolean;
  /** MATLAB takes powers from the left: 2^3^2 is 64. */
  matlab: boolean;
  /** In NumPy and R, * between arrays goes entry by entry. */
  entrywise: boolean;
  /** The values of names that are defined further down, as after "where". */
  later: Map<string, Token[]>;
  /** The first index in square brackets. In round ones it is 1. */
  base: number;
  /** How many more entries may be computed. */
  budget: number;
}

const isNumber = (text = '') => /^\.?\d/.test(text);
/** Libraries define these far from their tables. */
const NUMBER_WORDS = new Map(Object.entries({ zero: '0', half: '1/2', one: '1', two: '2' }));
const TYPE =
  /^(T\d?|T_\w+|Float\d+|BigFloat|Rational|Int\d*|BigInt|Real|Any|SA|SVector|SMatrix|Vector|Matrix|float\d*|(j?np|numpy|torch)\.\w*(float|double)\d*|object|[dw]p)$/;

/** Reads the arithmetic of arrays in the tokens of one statement. Nothing is run: values are trees. */
export function expressionReader(tokens: Token[], program: Program, nested = 0) {
  let [at, depth] = [0, nested];
  let last: number | undefined;
  const peek = (ahead = 0) => tokens[at + ahead]?.text;
  const line = () => (tokens[at] ?? tokens[tokens.length - 1]).line;
  const accept = (text: string) => peek() === text && ++at > 0;
  const unexpected = () =>
    refusalAt(
      { line: line() },
      peek() === undefined || peek() === '\n'
        ? 'a value is missing'
        : `unexpected ${quoted(peek())}`,
    );
  const skipBreaks = () => {
    while (accept('\n'));
  };
  function expect(text: string) {
    skipBreaks();
    if (!accept(text)) throw unexpected();
  }
  function spend(value: Value): Value {
    program.budget -= value.rows.length * (value.rows[0]?.length ?? 0);
    if (program.budget < 0) throw new Refusal('there is too much arithmetic for one method');
    return value;
  }

  const call = (name: string, given: Value[], keywords = new Map<string, Value>()) =>
    spend(apply(name, { given, keywords, line: tokens[at - 1].line, python: program.python }));

  /** A sum, or a range of whole numbers such as 0:3. */
  function item(inRow: boolean): Value {
    const from = sum(inRow);
    if (program.python || !accept(':')) return from;
    const [first, end] = [from, sum(inRow)].map((x) => integerOf(x.rows[0]?.[0] ?? whole(0, 1)));
    const places = range(Math.max(end - first + 1, 0));
    return combine('+', from, array([places.map((k) => whole(k, line()))]), line());
  }

  /** In a row, [1 -2] has two entries and [1 - 2] has one. */
  function sum(inRow: boolean): Value {
    let value = product(inRow);
    for (;;) {
      const wraps = peek() === '\n' && /^[-+]$/.test(peek(1)) && (!inRow || tokens[at + 2]?.spaced);
      if (wraps) at++;
      if (!/^[-+]$/.test(peek()) || (inRow && tokens[at].spaced && !tokens[at + 1]?.spaced))
        return value;
      const { text, line: own } = tokens[at++];
      value = spend(combine(text as Operator, value, product(inRow), own));
    }
  }

  function product(inRow: boolean): Value {
    let value = fraction(inRow);
    for (;;) {
      if (peek() === '\n' && /^[*/]$/.test(peek(1))) at++;
      const own = line();
      const opens =
        peek() === '(' || (peek() === '[' && !value.listed) || (isName(peek()) && peek() !== 'for');
      const sign = /^(\.?\*|[/@])$/.test(peek()) ? tokens[at++].text : undefined;
      if (!sign && !(opens && !(inRow && tokens[at].spaced))) return value;
      const factor = fraction(inRow);
      const isMatrix = sign === '@' || (sign !== '.*' && sign !== '/' && !program.entrywise);
      if (isMatrix && value.rows.length > 1 && factor.listed) {
        program.budget -= value.rows.length * factor.rows.flat().length;
        value = spend(matrixProduct(value, spend(factor), own));
      } else if (isMatrix && value.listed && factor.rows.length > 1) {
        const result = matrixProduct(value, factor, own);
        value = spend({ ...result, listed: result.rows[0]?.length !== 1 });
      } else value = spend(combine(sign === '/' ? '/' : '*', value, factor, own));
    }
  }

  function fraction(inRow: boolean): Value {
    let value = signed(inRow);
    while (accept('//')) {
      if (program.python) throw new Refusal('// rounds down in Python: write / for a fraction');
      value = combine('/', value, signed(inRow), line());
    }
    return value;
  }

  function signed(inRow: boolean): Value {
    if (++depth > LIMITS.expressionDepth) throw new Refusal('the brackets are nested too deeply');
    skipBreaks();
    let value = accept('-') ? negated(signed(inRow)) : accept('+') ? signed(inRow) : postfix(inRow);
    while (program.matlab && accept('^')) {
      const exponent = accept('-') ? negated(postfix(inRow)) : postfix(inRow);
      value = combine('^', value, exponent, line());
    }
    if (accept('^')) value = combine('^', value, signed(inRow), line());
    else if (program.julia && isNumber(peek(-1)) && isName(peek()) && !tokens[at].spaced)
      value = combine('*', value, signed(inRow), line());
    depth--;
    return spend(value);
  }

  function postfix(inRow: boolean): Value {
    let value = primary(inRow);
    for (;;) {
      if (accept("'")) value = spend(transposed(value));
      else if (peek() === '.' && isName(peek(1))) value = member(value, tokens[(at += 2) - 1].text);
      else return value;
    }
  }

  const member = (value: Value, name: string) =>
    name === 'T' ? transposed(value) : call(name, [value, ...(accept('(') ? items() : [])]);

  /** The arguments of a call, without the types among them. */
  function items(keywords?: Map<string, Value>): Value[] {
    const values: Value[] = [];
    for (skipBreaks(); !accept(')'); skipBreaks()) {
      const keyword = isName(peek()) && peek(1) === '=' ? tokens[(at += 2) - 2].text : undefined;
      const isType =
        TYPE.test(peek()) &&
        !program.names.has(peek()) &&
        /^[,)]$/.test(peek(peek(1) === '[' ? 4 : 1));
      if (isType || (keyword && /^(dtype|kind)$/.test(keyword))) {
        while (at < tokens.length && !/^[,)]$/.test(peek())) at++;
      } else {
        values.push(item(false));
        if (keyword) keywords?.set(keyword, values[values.length - 1]);
      }
      skipBreaks();
      if (!accept(',') && !accept(';') && peek() !== ')') throw unexpected();
    }
    return values;
  }

  function list(): Value {
    const lines: Value[][] = [[]];
    let hasCommas = false;
    while (!accept(']')) {
      if (accept(',')) {
        hasCommas = true;
        skipBreaks();
      } else if (accept(';') || accept('\n')) {
        if (!program.python) lines.push([]);
      } else lines[lines.length - 1].push(item(!program.python));
    }
    return concatenate(
      lines.filter(({ length }) => length > 0),
      hasCommas,
    );
  }

  /** The positions that (2, 1:3), [1, :2] or [1][0] pick out of an array, counted from 0. */
  function subscripts({ rows }: Value): number[][] {
    const close = peek() === '(' ? ')' : ']';
    const base = close === ')' ? 1 : program.base;
    const found: number[][] = [];
    const outer = last;
    const follows = () =>
      peek() === ',' ||
      (close === ']' && peek() === ']' && peek(1) === '[' && !tokens[at + 1].spaced && ++at > 0);
    do {
      at++;
      const size = found.length === 0 && rows.length > 1 ? rows.length : (rows[0]?.length ?? 0);
      last = size;
      const indices = () =>
        sum(false)
          .rows.flat()
          .map(integerOf)
          .map((n) => (n < 0 && base === 0 ? n + size : n - base));
      const isOpen = () => /^[,)\]]$/.test(peek());
      const isWhole = isOpen();
      const listed = isWhole || peek() === ':' ? [0] : indices();
      if (listed.some((k) => k < 0)) throw new Refusal(`indices start at ${base} here`);
      const [from = 0] = listed;
      const to =
        isWhole || accept(':') ? (isOpen() ? size : (indices().at(0) ?? 0) + base) : undefined;
      found.push(to === undefined ? listed : range(Math.max(to - from, 0)).map((k) => from + k));
    } while (follows());
    last = outer;
    expect(close);
    return found;
  }

  function select(value: Value): Value {
    const isAll = peek(1) === ':' && /^[)\]]$/.test(peek(2));
    const places = subscripts(value);
    return isAll ? value : picked(value, places);
  }

  function primary(inRow: boolean): Value {
    const own = line();
    if (isNumber(peek())) return leaf({ kind: 'number', text: tokens[at++].text }, own);
    if (accept('[')) return { ...list(), sequence: program.python };
    if (accept('(')) {
      const values = items();
      if (values.length === 0 && !/^[,)]$/.test(peek()))
        throw new Refusal('a pair of brackets is empty');
      return values.length === 1 && tokens[at - 2].text !== ','
        ? values[0]
        : concatenate([values], true);
    }
    if (accept('@')) at++;
    if (peek() === '[') return primary(inRow);
    if (!isName(peek())) throw unexpected();
    const name = tokens[at++].text.replace(/^(self|obj)\./, '');
    const [head, method] = name.split('.');
    const definition = program.names.has(name) ? undefined : program.later.get(name);
    if (definition && peek() !== '(') {
      program.later.delete(name);
      program.names.set(name, expressionReader(definition, program, depth).value());
    }
    // A macro of C may only give another name to a conversion.
    const isCall = peek() === '(' && isConversion(name) && name.length > 1;
    const known = program.names.get(name) ?? program.names.get(head);
    const value = isCall && known instanceof Refusal ? undefined : known;
    if (value instanceof Refusal) throw value;
    if (value && !program.names.has(name)) return member(value, method);
    if (value)
      return value.listed && /^[([]$/.test(peek()) && !tokens[at].spaced ? select(value) : value;
    if (name === 'end' && last !== undefined) return numeral(last, own);
    const constant = /^(?:\w+\.|M_)?(pi|e)$/i.exec(name)?.[1];
    if (constant) return leaf({ kind: 'name', name: constant.toLowerCase() }, own);
    if (TYPE.test(name) && peek() === '[') {
      // The type of a Julia array, as in Rational{Int}[1//2].
      while (peek() === '[' && TYPE.test(peek(1)) && peek(2) === ']') at += 3;
      return primary(inRow);
    }
    if (peek() === '.' && peek(1) === '(') at++;
    if (accept('(')) {
      const keywords = new Map<string, Value>();
      return call(name, items(keywords), keywords);
    }
    if (name === 'Sqrt' && accept('[')) {
      const operand = sum(false);
      expect(']');
      return call(name, [operand]);
    }
    const A = name === 'I' ? program.names.get('A') : undefined;
    if (A && !(A instanceof Refusal)) return call('eye', [numeral(A.rows.length, own)]);
    const spelled = NUMBER_WORDS.get(name.toLowerCase());
    if (spelled) return leaf(parseExpression(spelled), own);
    if (isSymbol(name) || isLetter(name)) return leaf({ kind: 'name', name }, own);
    throw refusalAt({ line: own }, `${quoted(name)} has no value`);
  }

  /** All the tokens, as values with commas between them. */
  function values(): Value[] {
    const found = [item(false)];
    while (accept(',') && at < tokens.length) found.push(sum(false));
    accept('.');
    if (at < tokens.length) throw unexpected();
    return found;
  }

  function value(): Value {
    const found = values();
    return found.length > 1 ? concatenate([found], true) : found[0];
  }
  return { value, values, subscripts };
}
