import { FORM_NAMES, type FormName } from '../forms/registry.ts';
import type { Method } from '../methods/method.ts';
import { attempt } from '../refusal.ts';
import { parseJson } from './json.ts';

/** What exported code says in comments, since the coefficients alone cannot say it. */
export interface Header {
  /** If this is given, the blocks mean just what the form says, and nothing is inferred. */
  form?: FormName;
  prose: Pick<Method, 'id' | 'name' | 'source' | 'note' | 'exact'> & { tolerance?: string };
  /** The column c is there for the eye only. */
  rowSums: boolean;
  /** By the names that the code uses. */
  parameters: Map<string, { name: string; min?: number; max?: number }>;
}

const PROSE = ['name', 'id', 'source', 'note'] as const;
const COMMENT = /^[%#] (\w+): (.*)$/gm;
const PARAMETER = /^(\S+)(?: as (\S+))?(?: from (\S+))?(?: to (\S+))?$/;

/** A line break would end the comment, and let the rest of the text be run. */
const oneLine = (text: string) =>
  /^["\s]|\s$|^$|[\p{Cc}\p{Zl}\p{Zp}]/u.test(text)
    ? JSON.stringify(text).replace(
        /[\p{Cc}\p{Zl}\p{Zp}]/gu,
        (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
      )
    : text;

/** The comments, without their signs. `written` gives the code's name for a parameter. */
export function writeHeader(method: Method, written: (name: string) => string): string[] {
  const parameters = Object.entries(method.parameters ?? {}).map(([name, { min, max }]) =>
    [
      `parameter: ${oneLine(name)}`,
      written(name) === name ? '' : ` as ${written(name)}`,
      min === undefined ? '' : ` from ${min}`,
      max === undefined ? '' : ` to ${max}`,
    ].join(''),
  );
  const { exact, tolerance } = headerOf(method).prose;
  const precision =
    (exact ? ', exact as typed' : '') +
    (tolerance ? `, to a tolerance of ${oneLine(tolerance)}` : '');
  return [
    `form: ${method.form}`,
    // Python takes "coding:" in either of the first two lines for an instruction.
    `coefficients: by ascending index${precision}`,
    ...PROSE.flatMap((key) => (method[key] === undefined ? [] : `${key}: ${oneLine(method[key])}`)),
    ...parameters,
  ];
}

/** What a method says beside its form and its coefficients. */
export function headerOf(method: Method): Header {
  const keys: string[] = [...PROSE, 'exact', 'tolerance'];
  const prose = Object.fromEntries(Object.entries(method).filter(([key]) => keys.includes(key)));
  const parameters = Object.entries(method.parameters ?? {}).map(
    ([name, { min, max }]) => [name, { name, min, max }] as const,
  );
  return { prose, rowSums: false, parameters: new Map(parameters) };
}

export function readHeader(text: string): Header {
  const header: Header = { prose: {}, rowSums: false, parameters: new Map() };
  const end = (typed?: string) => (Number.isFinite(Number(typed)) ? Number(typed) : undefined);
  for (const [, key, value] of text.matchAll(COMMENT)) {
    const prose = PROSE.find((name) => name === key);
    if (prose) {
      const quoted = value.startsWith('"') ? attempt(() => parseJson(value)) : undefined;
      header.prose[prose] = typeof quoted === 'string' ? quoted : value;
    }
    if (key === 'form') header.form = FORM_NAMES.find((name) => name === value.trim());
    if (key === 'coefficients' && value.includes('exact as typed')) header.prose.exact = true;
    const tolerance = key === 'coefficients' && /tolerance of (\S+)/.exec(value)?.[1];
    if (tolerance) header.prose.tolerance = tolerance;
    if (key === 'c') header.rowSums = value.trim() === 'row sums';
    const [, name, written = name, min, max] = PARAMETER.exec(value.trim()) ?? [];
    if (key === 'parameter' && name)
      header.parameters.set(written, { name, min: end(min), max: end(max) });
  }
  return header;
}
