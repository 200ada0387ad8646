import { fieldsOf, isVector } from '../../methods/method.ts';
import { attempt, Refusal } from '../../refusal.ts';
import type { Header } from '../header.ts';
import { expressionSource } from '../source.ts';
import { array, leaf, type Scalar, type Value } from './arrays.ts';
import {
  DIFFERENCE,
  fieldNamed,
  hasRosenbrockBlocks,
  padded,
  type Blocks,
  type Found,
} from './draft.ts';
import { assigned, expressionReader, isName, type Program } from './evaluate.ts';
import { denseBlocks, type Indexed } from './lists.ts';
import { tableauDrafts } from './tableau.ts';
import { refusalAt, type Piece } from './text.ts';
import { statementsOf, tokensOf, type Token } from './tokens.ts';

const piece = ({ expression, line }: Scalar): Piece => ({
  text: expressionSource(expression),
  line,
});

function located<T>(line: number, work: () => T): T | Refusal {
  const result = attempt(work);
  return result instanceof Refusal && !result.place ? refusalAt({ line }, result.reason) : result;
}

/** The calls that change an array in place. */
const CHANGES =
  /^(\w+)\.(?:append|extend|insert|reverse|pop|fill|resize)\(|^[\w.]*(?:fill_diagonal|put|copyto)\((\w+)/;

/** The values for several names: as they are listed, or the rows or entries of a single one. */
function unpacked(values: Value[]): Value[] {
  if (values.length > 1) return values;
  const [{ rows }] = values;
  return rows.length > 1
    ? rows.map((row) => array([row]))
    : rows.flat().map((entry) => ({ rows: [[entry]], listed: false }));
}

/** Takes in one statement. `sparse` gathers the arrays that are given only entry by entry. */
function execute(
  statement: Token[],
  program: Program,
  sparse: Set<string>,
  onSet: (name: string) => void,
) {
  let depth = 0;
  const equals = statement.findIndex(({ text }) => {
    depth += Number(text === '(' || text === '[') - Number(text === ')' || text === ']');
    return text === '=' && depth === 0;
  });
  const { line } = statement[0];
  const reader = () => {
    if (equals + 1 === statement.length) throw new Refusal('a value is missing after =');
    return expressionReader(statement.slice(equals + 1), program);
  };
  const read = () => reader().value();
  if (equals < 0) {
    if (statement[0].text === '[') program.names.set('ans', located(line, read));
    const call = statement.slice(0, 3).map(({ text }) => text);
    const changed = CHANGES.exec(call.join(''))?.slice(1).find(Boolean);
    if (changed) {
      const reason = `${call[0]} changes ${changed}, but code is read and never run: give the coefficients themselves`;
      program.names.set(changed, refusalAt({ line }, reason));
    }
    return;
  }
  const types = statement.findIndex(({ text }, k) => text === '::' && k < equals);
  const isAnnotated = statement[1]?.text === ':' || types === 1;
  const left = statement.slice(types > 1 ? types + 1 : 0, isAnnotated ? 1 : equals);
  const bracket = left.findIndex(({ text }) => text === '(' || text === '[');
  const words = (bracket < 0 ? left : left.slice(0, bracket)).map(({ text }) => text);
  const targets = words.filter(isName).map((word) => word.replace(/^(self|obj)\./, ''));
  const name = targets.at(-1);
  if (!name) return;
  if (words.includes(',') && bracket < 0) {
    const values = located(line, () => unpacked(reader().values()));
    targets.forEach((target, k) => {
      const own = values instanceof Refusal ? values : values.at(k);
      program.names.set(target, own ?? refusalAt({ line }, `${target} has no value`));
    });
    return;
  }
  const isDeclaration = types > 1 || words.length > 1;
  const value = located(line, () => {
    const [open, close] = ['(', ')'].map((text) => ({ text, line, spaced: true }));
    const source = /^[-+*/]$/.test(left.at(-1)?.text ?? '')
      ? expressionReader([...left, open, ...statement.slice(equals + 1), close], program).value()
      : read();
    if (bracket < 0 || isDeclaration) return source;
    const old = program.names.get(name);
    if (old instanceof Refusal) throw old;
    // Fortran clears an array with A = 0, and a single size may be that of a vector.
    const isCleared =
      old &&
      (!old.listed ||
        (isVector(fieldNamed(name) ?? 'A') &&
          !left.some(({ text }) => text === ',') &&
          old.rows.length > 1 &&
          old.rows[0].length > 1));
    if (!old?.listed) sparse.add(name);
    const target = !old?.listed ? array([]) : isCleared ? array([old.rows[0]]) : old;
    program.budget -= target.rows.length * 2;
    return assigned(
      target,
      expressionReader(left.slice(bracket), program).subscripts(target),
      source,
      line,
    );
  });
  program.names.set(name, value);
  onSet(name);
}

/** Fehlberg's letters are a2 for a node, b21 for an entry of A and c1 for a weight. */
function rolesOf(names: string[]): Map<string, string> {
  const has = (pattern: RegExp) => names.some((name) => pattern.test(name));
  if (has(/^v_?\d/i)) return new Map();
  if (has(/^a_?\d_?\d/i) || !has(/^b_?2_?1$/i)) return new Map([['b', 'b']]);
  return new Map(Object.entries({ a: 'c', b: 'A', c: 'b', dc: DIFFERENCE }));
}

/** a21, a_2_1, b3 and bhat3: an entry that has a name of its own. */
function indexed(name: string, value: Value | Refusal, roles: Map<string, string>): Indexed[] {
  const [, label, digits] = /^([a-z]+?)_?(\d+(?:_\d+)?)$/i.exec(name) ?? [];
  const field = label && (roles.get(label.toLowerCase()) ?? fieldNamed(label));
  if (!field) return [];
  if (value instanceof Refusal) throw value;
  if (value.listed) return [];
  const cut = Math.ceil(digits.length / 2);
  const pair = digits.includes('_') ? digits.split('_') : [digits.slice(0, cut), digits.slice(cut)];
  if (!isVector(field) && !pair[1]) return [];
  return [
    {
      ...piece(value.rows[0][0]),
      field,
      indices: (isVector(field) ? [digits] : pair).map((i) => parseInt(i)),
    },
  ];
}

/** Assignments in MATLAB, NumPy, Julia, Fortran or C. They are parsed, and never run. */
export function readCode(lines: Piece[], header: Header): Found | undefined {
  const text = lines.map((line) => line.text.replace(/[#%].*/, '')).join('\n');
  if (!/=|<-|^ *([[{]|array\()/m.test(text)) return undefined;
  const python =
    /\b(np|numpy|sympy|mpmath|math)\.|\bFraction\(|^(import|from) (numpy|math|fractions|sympy)/m.test(
      text,
    );
  const base = python || /\w\[0[\],]|\w\[\d+(, ?|\]\[)0\]/.test(text) ? 0 : 1;
  const julia = !python && /\bA ?= ?[^=\n]{0,30}\[/.test(text);
  const program: Program = { names: new Map(), python, julia, base, budget: 2e6 };
  const constants = new Map<string, Piece>();
  const sparse = new Set<string>();
  const statements = statementsOf(tokensOf(lines));
  const control = statements.find(
    ([{ text: first }, second]) => /^(for|while|if|switch|do)$/.test(first) && second?.text !== '=',
  );
  const changed = new Map<string, number>();
  const notes: string[] = [];
  for (const statement of statements) {
    if (program.budget < 0)
      throw refusalAt(statement[0], 'there is too much arithmetic for one method');
    execute(statement, program, sparse, (name) => {
      changed.set(name, statement[0].line);
      const value = program.names.get(name);
      const isDerived = statement.some((token) => /^(self\.)?a(\.|$)/i.test(token.text));
      if (fieldNamed(name) === 'c' && value instanceof Refusal && isDerived) {
        program.names.delete(name);
        notes.push(`Line ${statement[0].line} is not run: c is taken to be the row sums of A.`);
      }
      if (!header.parameters.has(name) || !value || value instanceof Refusal || value.listed)
        return;
      constants.set(name, piece(value.rows[0][0]));
      program.names.set(name, leaf({ kind: 'name', name }, statement[0].line));
    });
  }

  const blocks: Blocks = new Map();
  const grown: string[] = [];
  const unread: Refusal[] = [];
  for (const [name, value] of program.names) {
    const short = name.slice(name.lastIndexOf('.') + 1);
    const field = fieldNamed(short) ?? fieldNamed(/^([abc])_\w{3,}$/i.exec(short)?.[1] ?? '');
    if (!field || constants.has(name) || (header.form && !fieldsOf(header.form).includes(field)))
      continue;
    if (control && (changed.get(name) ?? 0) > control[0].line) {
      throw refusalAt(
        control[0],
        `${name} is set after "${control[0].text}", but code is read and never run: give the coefficients themselves`,
      );
    }
    if (value instanceof Refusal) {
      if (/^(A|[bc]|bHat|alpha|beta|[UBV])$/.test(field) || header.form) unread.push(value);
    } else if (value.listed || /^[AbcUBV]$/.test(short)) {
      // b1 and b2 may be two rows of weights.
      const taken = blocks.has(field) && value.listed;
      if (taken && blocks.get(field)?.flat().length !== 1)
        throw refusalAt(
          { line: changed.get(name) ?? 1 },
          `${name} gives ${field} a second time: paste one method at a time`,
        );
      if (taken || !blocks.has(field))
        blocks.set(
          field,
          value.rows.map((row) => row.map(piece)),
        );
      if (sparse.has(name)) grown.push(field);
    }
  }
  if (unread.length > 0) throw unread[0];
  if (!['A', 'alpha', 'p'].some((field) => blocks.has(field)) || blocks.size === 1) {
    const roles = rolesOf([...program.names.keys()]);
    const entries = [...program.names].flatMap(([name, value]) => indexed(name, value, roles));
    for (const [field, rows] of denseBlocks(entries.filter(({ field }) => !blocks.has(field))))
      blocks.set(field, rows);
  }
  // Zeros at the end of a list of entries go unwritten.
  const form = header.form ?? (hasRosenbrockBlocks(blocks) ? 'rosenbrock' : undefined);
  const size = Math.max(
    0,
    ...[...blocks].map(([field, rows]) =>
      isVector(field, form) ? rows.flat().length : rows.length,
    ),
  );
  for (const field of blocks.has('V') ? [] : grown) {
    const rows = blocks.get(field) ?? [];
    blocks.set(
      field,
      isVector(field, form)
        ? [padded(rows.flat(), size)]
        : Array.from({ length: size }, (_, i) => rows[i] ?? []),
    );
  }
  if (blocks.size > 1)
    return {
      kind: 'code',
      drafts: [{ blocks, choices: [], strict: grown.length === 0 }],
      constants,
      notes,
    };

  // A single matrix may be the whole tableau.
  const matrices = [...program.names].filter(
    ([, value]) => !(value instanceof Refusal) && value.rows.length > 1,
  );
  const [name, only] = matrices.length === 1 ? matrices[0] : [];
  if (!only || only instanceof Refusal || name === 'A') {
    return blocks.size > 0
      ? { kind: 'code', drafts: [{ blocks, choices: [] }], constants }
      : undefined;
  }
  const rows = only.rows
    .filter(({ length }) => length > 0)
    .map((row) => ({ groups: [row.map((x) => piece(x).text)], line: row[0].line }));
  return rows.length > 1
    ? { kind: 'a matrix', drafts: tableauDrafts(rows, () => false), constants }
    : undefined;
}
