import { attempt, Refusal } from '../../refusal.ts';
import { expressionSource } from '../source.ts';
import { leaf, type Scalar, type Value } from './arrays.ts';
import { isMatrix, roleOf, type Blocks, type Collected } from './candidate.ts';
import { dialectOf } from './dialects.ts';
import { expressionReader, type Program } from './evaluate.ts';
import { execute } from './execute.ts';
import { denseRows, type Indexed } from './lists.ts';
import { controlsOf, definitionsOf, keywordsOf, statementsOf } from './statements.ts';
import { tableauCandidates } from './tableau.ts';
import { refusalAt, unusedNote, type Excerpt } from './text.ts';
import { isName, tokensOf, type Token } from './tokens.ts';

interface Variable {
  value: Value | Refusal;
  line: number;
  /** The variable was set to numbers in brackets, even if they could not be read. */
  isLiteral: boolean;
  /** An array was made from this variable. */
  isUsed?: boolean;
}

/** The variables of one method. */
interface Section {
  /** The name of the method, once its first array has been met. */
  title?: string;
  variables: Map<string, Variable>;
  notes: string[];
}

const excerpt = ({ expression, line }: Scalar): Excerpt => ({
  text: expressionSource(expression),
  line,
});

/** a21, a_2_1 and bhat3 are entries of the arrays a and bhat. */
const ENTRY = /^([a-z]+?)_?(\d+(?:_\d+)?)$/i;
const SCOPE = /^(function|def|class|subroutine|\{)$/i;
const isArray = (value?: Value | Refusal) => !(value instanceof Refusal) && !!value?.listed;
const isMain = (name: string) => /^(A|[bcUBV]|bHat|alpha|beta)$/.test(roleOf(name) ?? '');

/** Whether the variable holds the first array of a method, or an entry of it. Euler's has only b. */
function startsMethod(name: string, { value, isLiteral }: Variable): boolean {
  const isFirst = /^(A|alpha)$/.test(roleOf(name) ?? '') && (isLiteral || isArray(value));
  if (value instanceof Refusal) return isFirst;
  return isFirst || /^(a_?\d_?\d+|A\d*)$/.test(name) || (name === 'b' && !!value.sparse);
}

/** Whether this is a matrix of another method, after one that has its matrix and its weights. */
function startsAnother({ variables }: Section, name: string, value: Value | Refusal): boolean {
  const isFirst = /^(A|alpha)$/.test(roleOf(name) ?? '') && !/_(ex|im)/i.test(name);
  if (!isFirst || value instanceof Refusal || !isMatrix(value.rows)) return false;
  const roles = [...variables].map(([own, x]) => isArray(x.value) && roleOf(own));
  const has = (role: string) => roles.includes(role);
  return (has('A') && has('b')) || (has('alpha') && has('beta'));
}

/** Takes in the statements, and starts a section at each function, block or repeated array. */
function sectionsOf(statements: Token[][], lines: Excerpt[], program: Program): Section[] {
  const controls = controlsOf(statements, lines);
  const sections: Section[] = [];
  let section: Section = { variables: new Map(), notes: [] };
  let scope: string | undefined;
  const isWhole = () => section.variables.size > 1 && section.title !== undefined;
  const close = () => {
    sections.push(section);
    section = { variables: new Map(), notes: [] };
  };

  function record(name: string, value: Value | Refusal, statement: Token[], owner?: string) {
    const { line } = statement[0];
    const right = statement.slice(statement.findIndex(({ text }) => text === '=') + 1);
    const words = new Set(right.map(({ text }) => text));
    const opens = ({ text }: Token, k: number) =>
      text === '[' && !/[\w\]]$/.test(right[k - 1]?.text ?? '');
    const isLiteral =
      right.some(opens) &&
      !words.has('=') &&
      [...words].some((x) => /^(\.?\d|one$|zero$|half$)/.test(x));
    // A keyword argument such as c='red' sets no coefficient.
    if (owner !== undefined && !isLiteral && !isArray(value) && !/^parameter$/i.test(owner)) return;
    const old = section.variables.get(name);
    const isAnew = old && statement[1]?.text === '=' && !words.has(name) && isMain(name);
    const isDerived = !isLiteral && [...words].some((word) => section.variables.has(word));
    if (isAnew && isArray(old.value) && (isLiteral || isArray(value)) && !isDerived && isWhole())
      close();
    else if (!old && isLiteral && startsAnother(section, name, value)) close();
    else if (isAnew && roleOf(name) === 'b') section.notes.push(setAgain(name, line));
    const control = controls.get(statement);
    const reason = `${name} is set under "${control?.text}", but code is read and never run: give the coefficients themselves`;
    const variable = { value: control ? refusalAt(control, reason) : value, line, isLiteral };
    if (roleOf(name) === 'c' && value instanceof Refusal && [...words].some(isMatrixName)) {
      section.notes.push(`Line ${line} is not run: c is taken to be the row sums of A.`);
      section.variables.delete(name);
      return;
    }
    for (const word of value instanceof Refusal ? [] : words) {
      const source = word === name ? undefined : section.variables.get(word);
      if (source && (isArray(value) || !isArray(source.value))) source.isUsed = true;
    }
    if (startsMethod(name, variable))
      section.title ??= owner || scope || `the method at line ${line}`;
    section.variables.set(name, variable);
    program.names.set(name, variable.value);
  }

  for (const statement of statements) {
    if (program.budget < 0)
      throw refusalAt(statement[0], 'there is too much arithmetic for one method');
    if (SCOPE.test(statement[0].text) && !controls.has(statement)) {
      if (isWhole()) {
        for (const [name, { value }] of section.variables)
          if (isMain(name) || isArray(value)) program.names.delete(name);
        close();
        scope = undefined;
      }
      scope = statement.find((_, k) => /^[(:]$/.test(statement[k + 1]?.text))?.text ?? scope;
      continue;
    }
    for (const [name, value] of execute(statement, program)) record(name, value, statement);
    const owner = isName(statement[0].text) ? statement[0].text : '';
    for (const keyword of keywordsOf(statement))
      for (const [name, value] of execute(keyword, program)) record(name, value, keyword, owner);
  }
  close();
  return sections;
}

const isMatrixName = (word: string) => /^(self\.)?a(\.|$)/i.test(word);
const setAgain = (name: string, line: number) =>
  `${name} is set again on line ${line}: the last values are taken.`;

/** Joins a section without a matrix to the one before it, and the two halves of a pair. */
function joined(sections: Section[]): Section[] {
  const whole: Section[] = [];
  for (const section of sections) {
    const last = whole.at(-1);
    const titles = [last?.title, section.title].map(
      (title) => /(ex|im)plicit_tab/i.exec(title ?? '')?.[1],
    );
    if (last && titles[0] && titles[1] && titles[0] !== titles[1]) {
      const named = [last, section].flatMap(({ title, variables }) =>
        [...variables].map(([name, own]) => [`${title}.${name}`, own] as const),
      );
      last.variables = new Map(named);
    } else if (!last || section.title) whole.push(section);
    else {
      for (const [name, own] of section.variables) {
        const isKnown = last.variables.has(name);
        if (!own.isLiteral && !isArray(own.value) && (isKnown || isMain(name))) continue;
        if (isKnown) last.notes.push(setAgain(name, own.line));
        last.variables.set(name, own);
      }
    }
  }
  return whole;
}

/** The entries of one array, as a matrix if all their numbers can be split in two. */
function indexed(members: [digits: string, Excerpt][], isA: boolean): Indexed[] {
  const long = members.filter(([digits]) => digits.length > 1);
  const isSquare = long.length === members.length || (isA && long.some(([own]) => own === '21'));
  return (isSquare ? long : members).map(([digits, entry]) => {
    const cut = Math.ceil(digits.length / 2);
    const pair = digits.includes('_')
      ? digits.split('_')
      : [digits.slice(0, cut), digits.slice(cut)];
    return { ...entry, indices: (isSquare ? pair : [digits]).map((i) => parseInt(i)) };
  });
}

/** The arrays of a section, with those whose entries have names of their own. */
function collect({ title, variables, notes }: Section): Collected | undefined {
  const blocks: Blocks = new Map();
  const [grown, auxiliary] = [new Set<string>(), new Set<string>()];
  const unreadable = new Map<string, Refusal>();
  const families = new Map<string, [string, Excerpt][]>();
  const roles = [...variables].flatMap(([name, own]) => (isArray(own.value) ? roleOf(name) : []));
  for (const [name, { value, isLiteral, isUsed }] of variables) {
    const [, label, digits] = (!isArray(value) && !isLiteral && ENTRY.exec(name)) || [];
    // Beside whole arrays, such a name is more likely a constant that they use.
    const isConstant = roles.includes(roleOf(label ?? '') ?? '') || (isUsed && roles.includes('A'));
    const isEntry = label && !isConstant;
    if (value instanceof Refusal) {
      if (isEntry ? isMain(label) : isLiteral || isMain(name)) unreadable.set(label ?? name, value);
      if (!isLiteral) auxiliary.add(label ?? name);
    } else if (isEntry) {
      families.set(label, [...(families.get(label) ?? []), [digits, excerpt(value.rows[0][0])]]);
    } else if (
      value.listed ||
      /(^|\.)([AbUBV]|_?gamma)$|^Gamma$/.test(name) ||
      (name === 'c' && !isUsed)
    ) {
      blocks.set(
        name,
        value.rows.map((row) => row.map(excerpt)),
      );
      if (value.sparse) grown.add(name);
      if (isUsed || !value.listed) auxiliary.add(name);
    }
  }
  const lists = [...families].map(
    ([label, own]) => [label, indexed(own, roleOf(label) === 'A')] as const,
  );
  const isFromZero = (list: Indexed[]) => list.some(({ indices }) => indices.includes(0));
  const base = lists.some(([label, list]) => isMain(label) && isFromZero(list)) ? 0 : 1;
  for (const [label, list] of lists) {
    if (unreadable.has(label) || (!isMain(label) && list.flatMap((x) => x.indices).length < 2))
      continue;
    const name = blocks.has(label) ? `${label}_${list[0].indices.length > 1 ? 'ij' : 'i'}` : label;
    const rows = attempt(() => denseRows(label, list, isFromZero(list) ? 0 : base));
    if (rows instanceof Refusal) unreadable.set(name, rows);
    else blocks.set(name, rows);
    grown.add(name);
  }
  const matrices = [...blocks].filter(([, rows]) => isMatrix(rows));
  const named = [...blocks.keys(), ...unreadable.keys()].filter(
    (name) => roleOf(name) && !(roleOf(name) === 'gamma' && auxiliary.has(name)),
  );
  // A single matrix may be the whole tableau.
  if (
    named.length < 2 &&
    matrices.length === 1 &&
    matrices[0][0] !== 'A' &&
    !grown.has(matrices[0][0])
  ) {
    const [[own, matrix]] = matrices;
    const rows = matrix
      .filter(({ length }) => length > 0)
      .map((row) => ({ groups: [row.map(({ text }) => text)], line: row[0].line }));
    const others = [...blocks.keys()].filter((name) => name !== own && !auxiliary.has(name));
    const candidates = tableauCandidates(rows, () => false);
    return { kind: 'a matrix', candidates, notes: unusedNote(others) };
  }
  if (named.length === 0) return undefined;
  const candidate = { blocks, choices: [], strict: true, sparse: grown, auxiliary, unreadable };
  return { kind: 'code', candidates: [candidate], notes, title };
}

/** The methods in MATLAB, Python, Julia, R, Fortran or C. Code is parsed, and never run. */
export function readCode(typed: Excerpt[], parameters: string[]): Collected[] {
  const { lines, ...dialect } = dialectOf(typed);
  if (!lines.some(({ text }) => /^[^#%]*=|^ *([[{]|array\()/.test(text))) return [];
  const statements = statementsOf(tokensOf(lines));
  const later = definitionsOf(statements);
  const names = new Map(parameters.map((name) => [name, leaf({ kind: 'name', name }, 0)]));
  const program: Program = { ...dialect, names, later, budget: 2e6 };
  return joined(sectionsOf(statements, lines, program)).flatMap(
    (section) => collect(section) ?? [],
  );
}

/** One number in any of these languages, as an expression. */
export function readConstant(text: string, line: number): string {
  const { lines, ...dialect } = dialectOf([{ text, line }]);
  const program = { ...dialect, names: new Map(), later: new Map(), budget: 1e4 };
  const tokens = tokensOf(lines).filter((token) => token.text !== '\n');
  const [entry] = tokens.length > 0 ? expressionReader(tokens, program).value().rows.flat() : [];
  if (!entry) throw refusalAt({ line }, 'a value is missing after =');
  return excerpt(entry).text;
}
