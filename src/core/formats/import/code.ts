import { fieldsOf } from '../../methods/method.ts';
import { Refusal } from '../../refusal.ts';
import type { Header } from '../header.ts';
import { expressionSource } from '../source.ts';
import { leaf, type Scalar, type Value } from './arrays.ts';
import { dialectOf } from './dialects.ts';
import {
  DIFFERENCE,
  fieldNamed,
  hasRosenbrockBlocks,
  isListField,
  padded,
  type Blocks,
  type Found,
} from './draft.ts';
import type { Program } from './evaluate.ts';
import { execute } from './execute.ts';
import { denseBlocks, type Indexed } from './lists.ts';
import { controlsOf, definitionsOf, statementsOf } from './statements.ts';
import { tableauDrafts } from './tableau.ts';
import { refusalAt, type Piece } from './text.ts';
import { tokensOf, type Token } from './tokens.ts';

const piece = ({ expression, line }: Scalar): Piece => ({
  text: expressionSource(expression),
  line,
});

const uncertain = (name: string, control: Token) =>
  refusalAt(
    control,
    `${name} is set under "${control.text}", but code is read and never run: give the coefficients themselves`,
  );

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
  if (!isListField(field) && !pair[1]) return [];
  return [
    {
      ...piece(value.rows[0][0]),
      field,
      indices: (isListField(field) ? [digits] : pair).map((i) => parseInt(i)),
    },
  ];
}

/** Assignments in MATLAB, NumPy, Julia, R, Fortran or C. They are parsed, and never run. */
export function readCode(typed: Piece[], header: Header): Found | undefined {
  const { lines, ...dialect } = dialectOf(typed);
  if (!lines.some(({ text }) => /^[^#%]*=|^ *([[{]|array\()/.test(text))) return undefined;
  const statements = statementsOf(tokensOf(lines));
  const later = definitionsOf(statements);
  const program: Program = { ...dialect, names: new Map(), later, budget: 2e6 };
  const constants = new Map<string, Piece>();
  const sparse = new Set<string>();
  const controls = controlsOf(statements, lines);
  const changed = new Map<string, number>();
  const notes: string[] = [];
  for (const statement of statements) {
    if (program.budget < 0)
      throw refusalAt(statement[0], 'there is too much arithmetic for one method');
    execute(statement, program, sparse, (name) => {
      const control = controls.get(statement);
      if (control) program.names.set(name, uncertain(name, control));
      const isAnew =
        statement[1]?.text === '=' && !statement.slice(1).some(({ text }) => text === name);
      if (isAnew && changed.has(name) && fieldNamed(name) === 'b')
        notes.push(`${name} is set again on line ${statement[0].line}: the last values are taken.`);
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
      isListField(field, form) ? rows.flat().length : rows.length,
    ),
  );
  for (const field of blocks.has('V') ? [] : grown) {
    const rows = blocks.get(field) ?? [];
    blocks.set(
      field,
      isListField(field, form)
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
