import type { Expression, FunctionName } from './tree.ts';

const GREEK = new Set(
  `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon
   phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega`.split(/\s+/),
);

const LETTERS = 'αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ';

const ABBREVIATED = new Map([
  ['lam', '\\lambda'],
  ['eps', '\\varepsilon'],
]);

const OPERATOR_NAMES: Partial<Record<FunctionName, string>> = {
  asin: 'arcsin',
  acos: 'arccos',
  atan: 'arctan',
};

/** The levels of precedence. */
const [SUM, PRODUCT, FRACTION, POWER, ATOM] = [1, 2, 3, 4, 5];

function word(text: string): string {
  const greek = GREEK.has(text) ? `\\${text}` : ABBREVIATED.get(text);
  if (greek) return greek;
  if (/^([A-Za-zα-ω]|\d+)$/.test(text)) return text;
  const letters = text.replace(/[^\p{L}\d_]/gu, '').replaceAll('_', '\\_');
  return /^[\w\\]*$/.test(letters) ? `\\mathit{${letters}}` : `\\text{${letters}}`;
}

/** theta → θ, a21 → a₂₁, k_on → k_on, y' → y′. No name can bring a TeX command of its own. */
export function nameTex(name: string): string {
  const bare = name.replace(/'+$/, '');
  const [, base, index] = /^(\p{L}+)(?:_|(?=\d))([\p{L}\d]+)$/u.exec(bare) ?? [];
  return (base ? `${word(base)}_{${word(index)}}` : word(bare)) + name.slice(bare.length);
}

/** A name in plain text: lam → λ, theta1 → θ1, y' → y′. */
export const nameText = (name: string): string =>
  name
    .replace(/^\p{L}+/u, (base) =>
      base === 'lam' ? 'λ' : (LETTERS[[...GREEK].indexOf(base)] ?? base),
    )
    .replaceAll("'", '′');

function numberTex(text: string, digits: number): string {
  const [mantissa, exponent] = text.split(/e/i);
  const [whole, decimals = ''] = mantissa.split('.');
  const kept = digits + (Number(whole) === 0 ? Math.max(decimals.search(/[1-9]/), 0) : 0);
  const shown = decimals.length > kept + 2 ? `${decimals.slice(0, kept)}{\\ldots}` : decimals;
  const number = (whole || '0') + (shown && `.${shown}`);
  return exponent ? `${number}\\times 10^{${Number(exponent)}}` : number;
}

function precedence(expression: Expression): number {
  switch (expression.kind) {
    case 'number':
      return /e/i.test(expression.text) ? PRODUCT : ATOM;
    case 'negate':
      return SUM;
    case 'binary':
      return { '+': SUM, '-': SUM, '*': PRODUCT, '/': FRACTION, '^': POWER }[expression.operator];
    default:
      return ATOM;
  }
}

/** An expression in TeX, with at most `digits` decimals after any leading zeros. */
export function expressionTex(expression: Expression, digits = Infinity): string {
  const brackets = (tex: string) => `\\left(${tex}\\right)`;
  const atLeast = (least: number, part: Expression) =>
    precedence(part) < least ? brackets(visit(part)) : visit(part);
  /** A term that follows a sign may not start with one. */
  const afterSign = (least: number, part: Expression) => {
    const tex = atLeast(least, part);
    return tex.startsWith('-') ? brackets(tex) : tex;
  };

  function call(name: FunctionName, operand: string): string {
    if (name === 'sqrt') return `\\sqrt{${operand}}`;
    if (name === 'cbrt') return `\\sqrt[3]{${operand}}`;
    if (name === 'abs') return `\\left|${operand}\\right|`;
    if (name === 'floor') return `\\left\\lfloor ${operand}\\right\\rfloor`;
    return `\\operatorname{${OPERATOR_NAMES[name] ?? name}}\\mathopen{}${brackets(operand)}`;
  }

  function visit(part: Expression): string {
    if (part.kind === 'number') return numberTex(part.text, digits);
    if (part.kind === 'name') return nameTex(part.name);
    if (part.kind === 'negate') return `-${afterSign(PRODUCT, part.operand)}`;
    if (part.kind === 'call') return call(part.name, visit(part.operand));
    const { operator, left, right } = part;
    const isNegative = left.kind === 'negate' && precedence(left.operand) >= PRODUCT;
    if (isNegative && (operator === '*' || operator === '/')) {
      return `-${afterSign(SUM, { ...part, left: left.operand })}`;
    }
    switch (operator) {
      case '+':
      case '-':
        return `${visit(left)} ${operator} ${afterSign(operator === '+' ? SUM : PRODUCT, right)}`;
      case '*': {
        const factor = afterSign(PRODUCT, right);
        // 2·3 and 2·½ need their dot; so do names of several letters.
        const first = atLeast(PRODUCT, left);
        const needsDot = /^(\{?\d|\\frac)/.test(factor) || /\\(mathit|text)\{[^{}]*\}$/.test(first);
        return `${first}${needsDot ? ' \\cdot ' : ' '}${factor}`;
      }
      case '/':
        return `\\frac{${visit(left)}}{${visit(right)}}`;
      case '^':
        return `{${atLeast(ATOM, left)}}^{${visit(right)}}`;
    }
  }
  return visit(expression);
}
