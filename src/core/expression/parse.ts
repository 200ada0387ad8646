import type { FunctionNode, MathNode, OperatorNode, ParenthesisNode, SymbolNode } from 'mathjs';
import { create, parseDependencies } from 'mathjs/number';
import { LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { FUNCTIONS, type Expression, type FunctionName, type Operator } from './tree.ts';

const TOKEN = /(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|[\p{L}_][\p{L}\d_]*|\S/gu;
const PLAIN_NUMBER = /^(-?)(\d+(?:\.\d+)?)(?:\/(\d+))?$/;
const OFFSET = /^(\S+) ([+-]) (\d+(?:\.\d+)?)$/;
const SPELLINGS: [RegExp, string][] = [
  [/[−–—]/g, '-'],
  [/[×·⋅]/g, '*'],
  [/[÷⁄∕]/g, '/'],
  [/\*\*/g, '^'],
  [/π/g, ' pi '],
  [/\bln\b/g, 'log'],
  [/√\s*(\d+\.?\d*|\p{L}+)/gu, ' sqrt($1)'],
  [/√/g, ' sqrt'],
  [/[¼-¾⅐-⅞]/g, '($&)'],
  [/⁻?[⁰¹²³⁴-⁹]+/g, '^($&)'],
];

const isName = (token: string) => /^[\p{L}_]/u.test(token);
const isNumber = (token: string) => /^\.?\d/.test(token);
export const isFunction = (name: string): name is FunctionName => FUNCTIONS.some((f) => f === name);

let mathjs: { parse(text: string): MathNode } | undefined;

/**
 * Reads arithmetic as people write it. A name in `variables` that stands before a bracket is a
 * factor, as in y(1 − y); any other must be a known function.
 */
export function parseExpression(text: string, variables: readonly string[] = []): Expression {
  if (text.length > LIMITS.expressionLength) {
    throw new Refusal(`an expression may have at most ${LIMITS.expressionLength} characters`);
  }
  return plainNumber(text) ?? offsetNumber(text) ?? parseTokens(tokenise(text), variables);
}

/** Nearly every coefficient is a decimal or a fraction, and needs no parser. */
function plainNumber(text: string): Expression | undefined {
  const [, minus, digits, denominator] = PLAIN_NUMBER.exec(text) ?? [];
  if (!digits) return undefined;
  const number: Expression = { kind: 'number', text: digits };
  const left: Expression = minus ? { kind: 'negate', operand: number } : number;
  if (!denominator) return left;
  return { kind: 'binary', operator: '/', left, right: { kind: 'number', text: denominator } };
}

/** A dragged coefficient, such as 1/6 + 0.01, also avoids the parser, which is slow to start. */
function offsetNumber(text: string): Expression | undefined {
  const [, head = '', operator, digits] = OFFSET.exec(text) ?? [];
  const left = plainNumber(head);
  const right: Expression = { kind: 'number', text: digits };
  return left && { kind: 'binary', operator: operator as Operator, left, right };
}

function tokenise(text: string): string[] {
  const respell = (typed: string) =>
    SPELLINGS.reduce((result, [from, to]) => result.replace(from, to), typed);
  // NFKC turns y₁, ² and ½ into plain digits, after the first pass has bracketed them.
  const tokens: string[] = respell(respell(text).normalize('NFKC')).match(TOKEN) ?? [];
  if (tokens.length === 0) throw new Refusal('empty: type a number or an expression');
  let depth = 0;
  tokens.forEach((token, i) => {
    if (token === ',') throw new Refusal('unexpected ",": decimals take a point, as in 0.5');
    if (!isName(token) && !isNumber(token) && !'+-*/^()'.includes(token)) {
      throw new Refusal(`unexpected "${token}"`);
    }
    if (isNumber(token) && i > 0 && isNumber(tokens[i - 1])) {
      throw new Refusal(`an operator is missing between ${tokens[i - 1]} and ${token}`);
    }
    if (isFunction(token) && tokens[i + 1] !== '(') {
      throw new Refusal(`${token} needs an argument in brackets, as in ${token}(2)`);
    }
    depth += Number(token === '(') - Number(token === ')');
    if (depth < 0) throw new Refusal('a closing bracket has no opening one');
    if (depth > LIMITS.expressionDepth) throw tooDeep();
  });
  if (depth > 0) throw new Refusal('a bracket is not closed');
  return tokens;
}

const tooDeep = () =>
  new Refusal(`an expression may have at most ${LIMITS.expressionDepth} levels of nesting`);

/**
 * mathjs sees only placeholders, x0, x1, …, joined by explicit operators. So it rounds no number,
 * takes no name for a keyword, and 1/2x means what (1/2)·x does.
 */
function parseTokens(tokens: string[], variables: readonly string[]): Expression {
  const isOperand = (token: string) => isName(token) || isNumber(token);
  const source = tokens.map((token, i) => {
    const before = tokens[i - 1] ?? '(';
    if (token === '(' && isName(before) && !variables.includes(before) && before !== 'pi') {
      if (!isFunction(before)) throw new Refusal(`unknown function "${before}"`);
      return token;
    }
    const isFactor = (isOperand(before) || before === ')') && (isOperand(token) || token === '(');
    return (isFactor ? '*' : '') + (isOperand(token) ? `x${i}` : token);
  });
  const tokenOf = (node: SymbolNode) => tokens[Number(node.name.slice(1))];

  function check(node: MathNode, depth: number): Expression {
    if (depth > LIMITS.expressionDepth) throw tooDeep();
    if (node.type === 'ParenthesisNode') return check((node as ParenthesisNode).content, depth);
    if (node.type === 'SymbolNode') {
      const token = tokenOf(node as SymbolNode);
      return isNumber(token) ? { kind: 'number', text: token } : { kind: 'name', name: token };
    }
    if (node.type === 'FunctionNode') {
      const { fn, args } = node as FunctionNode;
      const name = tokenOf(fn);
      if (!isFunction(name) || args.length !== 1) throw new Refusal(`${name} takes one argument`);
      return { kind: 'call', name, operand: check(args[0], depth + 1) };
    }
    const { op, args } = node as OperatorNode;
    if (args.length === 1) {
      const operand = check(args[0], depth + 1);
      return op === '-' ? { kind: 'negate', operand } : operand;
    }
    // A long sum leans to the left, which a reader does not count as nesting.
    const [left, right] = [check(args[0], depth), check(args[1], depth + 1)];
    return { kind: 'binary', operator: op as Operator, left, right };
  }
  return check(parseWithMathjs(source.join(' '), tokens), 0);
}

function parseWithMathjs(source: string, tokens: string[]): MathNode {
  mathjs ??= create({ ...parseDependencies });
  try {
    return mathjs.parse(source);
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    const gap = tokens.find(
      (token, i) => /^[-+*/^(]$/.test(token) && /^[*/^)]?$/.test(tokens[i + 1] ?? ''),
    );
    throw new Refusal(
      gap ? `a value is missing after "${gap}"` : `a value is missing before "${tokens[0]}"`,
    );
  }
}
