import type { Expression, FunctionName } from '../expression/tree.ts';

/** How a language writes arithmetic, where it differs from the editor. */
export interface Dialect {
  power?: string;
  /** No spaces round + and −, for rows in which a space separates entries. */
  tight?: boolean;
  /** The sign between two whole numbers. */
  fraction?: string;
  wholeBase?(digits: string): string;
  name?(name: string): string;
  call?(name: FunctionName, operand: string): string;
}

const [SUM, SIGNED, PRODUCT, POWER, ATOM] = [1, 2, 3, 4, 5];
const STRENGTHS = { '+': SUM, '-': SUM, '*': PRODUCT, '/': PRODUCT, '^': POWER };

const strength = (part: Expression) =>
  part.kind === 'binary' ? STRENGTHS[part.operator] : part.kind === 'negate' ? SIGNED : ATOM;

const isWhole = (part: Expression): boolean =>
  part.kind === 'negate'
    ? isWhole(part.operand)
    : part.kind === 'number' && /^\d+$/.test(part.text);

/** .5, 1. and 007 as every language takes them. No significant digit is lost. */
const numberSource = (text: string) =>
  text
    .replace(/^\./, '0.')
    .replace(/\.(?!\d)/, '')
    .replace(/^0+(?=\d)/, '');

/** An expression as text, with every operator written out and no needless brackets. */
export function expressionSource(expression: Expression, dialect: Dialect = {}): string {
  const atLeast = (least: number, part: Expression) =>
    strength(part) < least ? `(${visit(part)})` : visit(part);
  const unsigned = (least: number, part: Expression) => {
    const text = atLeast(least, part);
    return text.startsWith('-') ? `(${text})` : text;
  };

  function visit(part: Expression): string {
    if (part.kind === 'number') return numberSource(part.text);
    if (part.kind === 'name') return dialect.name?.(part.name) ?? part.name;
    if (part.kind === 'negate') return `-${unsigned(PRODUCT, part.operand)}`;
    if (part.kind === 'call') {
      const operand = visit(part.operand);
      return dialect.call?.(part.name, operand) ?? `${part.name}(${operand})`;
    }
    const { operator, left, right } = part;
    if (operator === '^') {
      const base = atLeast(ATOM, left);
      const safe = isWhole(left) ? dialect.wholeBase?.(base) : undefined;
      return `${safe ?? base}${dialect.power ?? '^'}${atLeast(ATOM, right)}`;
    }
    if (operator === '+' || operator === '-') {
      return visit(left) + (dialect.tight ? operator : ` ${operator} `) + unsigned(SIGNED, right);
    }
    const isFraction = operator === '/' && isWhole(left) && isWhole(right);
    return (
      atLeast(SIGNED, left) + ((isFraction && dialect.fraction) || operator) + atLeast(POWER, right)
    );
  }
  return visit(expression);
}
