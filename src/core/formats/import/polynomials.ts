import { range } from '../../algebra/field.ts';
import { parseExpression } from '../../expression/parse.ts';
import { freeNames } from '../../expression/tree.ts';
import { at, Refusal } from '../../refusal.ts';
import { clausesOf, constantsIn, rounded } from './clauses.ts';
import { candidateOf, type Collected } from './candidate.ts';
import { expand, factorsOf } from './expand.ts';
import { flatNames, GREEK, refusalAt, type Excerpt } from './text.ts';

/** As in "rho = @(w) …", "rho = lambda w: …" or "rho(w): …". */
const withEquals = ({ text, line }: Excerpt): Excerpt => ({
  text: text
    .replace(/\b(rho|sigma) ?= ?(?:@ ?\((\w+)\)|lambda (\w+) ?:|(\w+) ?->)/gi, '$1($2$3$4) =')
    .replace(/^\s*((?:rho|sigma)(?:\(\w+\))?) ?:(?=[^=]*[a-z][^=]*$)/i, '$1 ='),
  line,
});

const POLYNOMIAL = /\b(rho|sigma) ?(?:\( ?(\w+) ?\))? ?= ?([^=]+)/i;

/** ρ and σ, in any variable, multiplied out or not. */
export function readPolynomials(lines: Excerpt[]): Collected | undefined {
  const parts = clausesOf(lines.map(withEquals));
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
  const row = (terms: Map<number, Excerpt>) => [
    degrees.map((j) => terms.get(j) ?? { text: '0', line: given[0].line }),
  ];
  const candidate = candidateOf({ alpha: row(alpha), beta: row(beta) });
  return {
    kind: 'the polynomials ρ and σ',
    candidates: [{ ...candidate, ascending: true }],
    constants,
  };
}
