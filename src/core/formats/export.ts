import { range } from '../algebra/field.ts';
import { parseExpression } from '../expression/parse.ts';
import { expressionTex, nameTex } from '../expression/tex.ts';
import { FUNCTIONS, type Expression } from '../expression/tree.ts';
import { isRungeKutta } from '../forms/runge-kutta/form.ts';
import { rowSums } from '../methods/lower.ts';
import { entriesOf, fieldsOf, isVector, type Method } from '../methods/method.ts';
import { exactValues, parseCoefficient } from '../methods/values.ts';
import { writeHeader } from './header.ts';
import { plainTex } from './import/tex.ts';
import { flatNames, plainCharacters } from './import/text.ts';
import { expressionSource, type Dialect } from './source.ts';

interface Language {
  comment: string;
  preamble: string[];
  end: string;
  dialect: Dialect;
  constants: Record<string, string>;
  vector(entries: string[]): string;
  /** `indent` is the width of what stands before it on its first line. */
  matrix(rows: string[][], indent: number): string;
}

/** Rows in aligned columns, one to a line. */
function aligned(rows: string[][], separator: string): string[] {
  const widths = rows[0].map((_, j) => Math.max(...rows.map((row) => row[j]?.length ?? 0)));
  return rows.map((row) => row.map((x, j) => x.padStart(Math.min(widths[j], 24))).join(separator));
}

const newline = (indent: number) => `\n${' '.repeat(indent)}`;

const MATLAB: Language = {
  comment: '%',
  preamble: [],
  end: ';',
  dialect: { call: (name, x) => (name === 'cbrt' ? `nthroot(${x}, 3)` : `${name}(${x})`) },
  constants: { pi: 'pi', e: 'exp(1)' },
  vector: (entries) => `[${entries.join(', ')}]`,
  matrix: (rows, indent) => `[${aligned(rows, ', ').join(`;${newline(indent + 1)}`)}]`,
};

const NUMPY: Language = {
  comment: '#',
  preamble: ['import numpy as np', ''],
  end: '',
  dialect: {
    power: '**',
    // NumPy's functions refuse a whole number of more than 64 bits.
    call: (name, x) =>
      `np.${name.replace(/^a(?=sin|cos|tan)/, 'arc')}(${/\d{10}|\*/.test(x) ? `float(${x})` : x})`,
  },
  constants: { pi: 'np.pi', e: 'np.e' },
  vector: (entries) => `np.array([${entries.join(', ')}], dtype=float)`,
  matrix: (rows, indent) =>
    `np.array([[${aligned(rows, ', ').join(`],${newline(indent + 10)}[`)}]], dtype=float)`,
};

const JULIA: Language = {
  comment: '#',
  preamble: [],
  end: '',
  // A power of a machine integer would overflow without a word.
  dialect: { tight: true, fraction: '//', wholeBase: (digits) => `big(${digits})` },
  constants: { pi: 'pi', e: 'exp(1)' },
  vector: (entries) => `[${entries.join(', ')}]`,
  matrix: (rows, indent) =>
    rows[0].length === 1
      ? `hcat([${rows.join(', ')}])`
      : `[${aligned(rows, '  ').join(newline(indent + 1))}]`,
};

const RESERVED =
  `and as assert async await baremodule begin big break case catch class classdef const
  continue def del do elif else elseif end except export false False finally float for from function
  global hcat if import in is isa lambda let local macro module None nonlocal not np nthroot or
  otherwise parfor pass persistent quote raise return spmd struct switch true True try using where
  while with yield array dtype`.split(/\s+/);

function blocksOf(method: Method): [field: string, rows: string[][]][] {
  return fieldsOf(method.form).flatMap((field) => {
    const block = entriesOf(method, field);
    return block ? [[field, (isVector(field, method.form) ? [block] : block) as string[][]]] : [];
  });
}

/** Names for the parameters that every language allows, and that hide nothing. */
function identifiers(method: Method): Map<string, string> {
  const taken = new Set<string>([...RESERVED, ...FUNCTIONS, ...fieldsOf(method.form)]);
  return new Map(
    Object.keys(method.parameters ?? {}).map((name, k) => {
      let written = /^[a-z]\w*$/i.test(name) ? name : `parameter${k + 1}`;
      while (taken.has(written)) written += '_';
      taken.add(written);
      return [name, written];
    }),
  );
}

const code = (language: Language) => (method: Method) => {
  const names = identifiers(method);
  const written = (name: string) => names.get(name) ?? language.constants[name] ?? name;
  const source = (x: Expression) => expressionSource(x, { ...language.dialect, name: written });
  const parameters = Object.entries(method.parameters ?? {}).map(
    ([name, { value }]) => `${written(name)} = ${source(parseExpression(value))}`,
  );
  const blocks = blocksOf(method).map(([field, typed]) => {
    const rows = typed.map((row) => row.map((text) => source(parseCoefficient(method, text))));
    const value = isVector(field, method.form)
      ? language.vector(rows[0])
      : language.matrix(rows, field.length + 3);
    return `${field} = ${value}`;
  });
  return [
    ...writeHeader(method, written).map((line) => `${language.comment} ${line}`),
    ...language.preamble,
    ...[...parameters, ...blocks].map((statement) => statement + language.end),
  ].join('\n');
};

function fieldTex(field: string): string {
  const [, letter, accent] = /^(\w)(hat|bar|tilde)$/i.exec(field) ?? [];
  return accent ? `\\${accent.toLowerCase()}{${letter}}` : nameTex(field);
}

function latex(method: Method): string {
  const plain = (name: string) => flatNames(plainTex(plainCharacters(nameTex(name)))).trim();
  // A parameter must not look like an array, a label or another parameter once it is typeset.
  const taken = new Set([...fieldsOf(method.form), 'bhat']);
  const names = new Map<string, string>();
  for (const name of Object.keys(method.parameters ?? {})) {
    const spares = range(taken.size + 1).map((k) => `${/^[a-z]+$/i.test(name) ? name : 'p'}_${k}`);
    const isFree = (own: string) =>
      /^[a-z](_?[a-z\d])*$/i.test(plain(own)) && !taken.has(plain(own));
    const written = [name, ...spares].find(isFree) ?? name;
    names.set(name, written);
    taken.add(plain(written));
  }
  const unlike = (name: string) => names.get(name) ?? name;
  const tex = (text: string) => {
    const renamed = expressionSource(parseCoefficient(method, text), { name: unlike });
    return expressionTex(parseExpression(renamed));
  };
  const row = (entries: string[]) => entries.map(tex).join(' & ');
  const array = (columns: string, lines: string[]) =>
    [`\\begin{array}{${columns}}`, ...lines.map((line) => `  ${line}`), '\\end{array}'].join('\n');
  const header = writeHeader(method, (name) => plain(unlike(name)));
  let displays = blocksOf(method).map(([field, rows]) => {
    const lines = rows.map((entries, i) => row(entries) + (i < rows.length - 1 ? ' \\\\' : ''));
    return `${fieldTex(field)} = \\left[${array('c'.repeat(rows[0].length), lines)}\\right]`;
  });
  if (isRungeKutta(method)) {
    const { A, b, bHat, c = rowSums(method) } = method;
    if (!method.c) header.push('c: row sums');
    const stages = A.map((entries, i) => `${row([c[i], ...entries])} \\\\`);
    const weights = bHat ? [`b & ${row(b)} \\\\`, `\\hat{b} & ${row(bHat)}`] : [`& ${row(b)}`];
    displays = [array(`c|${'c'.repeat(b.length)}`, [...stages, '\\hline', ...weights])];
  }
  const parameters = Object.entries(method.parameters ?? {}).map(
    ([name, { value }]) => `${nameTex(unlike(name))} = ${expressionTex(parseExpression(value))}`,
  );
  return [
    ...header.map((line) => `% ${line}`),
    ...[...parameters, ...displays].map((display) => `\\[\n${display}\n\\]`),
  ].join('\n');
}

/** One field to a line, and one row of a matrix. */
function json(method: Method): string {
  const fields = Object.entries(method).flatMap(([key, value]: [string, unknown]) => {
    if (value === undefined) return [];
    const rows = Array.isArray(value) && Array.isArray(value[0]) ? value : undefined;
    const lines = rows?.map((row) => `    ${JSON.stringify(row)}`).join(',\n');
    return `  ${JSON.stringify(key)}: ${lines ? `[\n${lines}\n  ]` : JSON.stringify(value)}`;
  });
  return `{\n${fields.join(',\n')}\n}`;
}

export const EXPORTS = {
  LaTeX: { extension: 'tex', write: latex },
  MATLAB: { extension: 'm', write: code(MATLAB) },
  NumPy: { extension: 'py', write: code(NUMPY) },
  Julia: { extension: 'jl', write: code(JULIA) },
  JSON: { extension: 'json', write: json },
};

export type ExportName = keyof typeof EXPORTS;

/** Text that reads back to the same method. A coefficient without a value is refused. */
export function exportMethod(method: Method, language: ExportName): string {
  exactValues(method);
  return `${EXPORTS[language].write(method)}\n`;
}
