import { FORM_NAMES, type FormName } from '../../forms/registry.ts';
import { fieldsOf } from '../../methods/method.ts';
import type { Refusal } from '../../refusal.ts';
import type { Excerpt } from './text.ts';

/** The rows of an array. A vector is one row or one column. */
export type Rows = Excerpt[][];
export type Blocks = Map<string, Rows>;

/** One way to read the input: its arrays by their typed names, or by field once a form claims them. */
export interface Candidate {
  blocks: Blocks;
  form?: FormName;
  /** How this reading differs from the others, as in "the first column is c". */
  choices: string[];
  notes?: string[];
  /** The coefficients of a multistep formula are known to run from the oldest value. */
  ascending?: boolean;
  /** This reading loses to any other of the same order. */
  unusual?: boolean;
  /** This reading is too far-fetched to offer unless it is consistent. */
  onlyIfConsistent?: boolean;
  /** The rows were typed out, so one that is too short has lost an entry. */
  strict?: boolean;
  /** The arrays that were given entry by entry, so that zeros at their ends went unwritten. */
  sparse?: Set<string>;
  /** Single numbers, and arrays from which others were made: no note names them as unused. */
  auxiliary?: Set<string>;
  /** The arrays that could not be read. The reason matters only if a form claims one. */
  unreadable?: Map<string, Refusal>;
}

/** What a reader makes of one method: every arrangement of its arrays that fits the text. */
export interface Collected {
  kind: string;
  candidates: Candidate[];
  /** Named numbers, for the coefficients to use. */
  constants?: Map<string, Excerpt>;
  notes?: string[];
  /** What tells this method from the others of the same text. */
  title?: string;
}

/** The weights of the error estimate, which are no field of a method. */
export const DIFFERENCE = 'b − bHat';

const ALIASES: [RegExp, string][] = [
  [/^(b|weights?|b1|bi|bj|bhigh|bsol)$/i, 'b'],
  [/^(c|nodes?|abscissae?|ci)$/i, 'c'],
  [/^(a|aij|matrix|alower)$/i, 'A'],
  [/^(b(hat|h|\*|'|star|s|tilde|t|bar|2|e|low|alt)|hatb|(b|bsol)?emb(ed|edded)?t?)$/i, 'bHat'],
  [/^embeddedweights$/i, 'bHat'],
  [/^(e|d|db|err|error|berr|berror|b[-−]b(hat|\*))$/i, DIFFERENCE],
  [/^b(p|prime|dot)$/i, 'bp'],
  [/^(alphas?[ji]?|rho)$/i, 'alpha'],
  [/^(betas?[ji]?|sigma)$/i, 'beta'],
  [/^(gammas?[ji]?|Γ)$/i, 'gamma'],
];
const FIELD_NAMES = [...new Set(FORM_NAMES.flatMap(fieldsOf))];

/** The field that a name or label stands for: bhat, b^*, b_i, "Weights:" and so on. */
export function fieldNamed(label: string): string | undefined {
  if (label.length > 40) return undefined;
  if (label.trim() === 'b^') return 'bHat';
  const bare = label
    .replace(/\^\(?T\)?|[_[(]\{?[ijk](, ?j)?[\])}]?(?![a-z])/g, '')
    .replace(/[\s_^(){}:=]/g, '');
  const isSame = (name: string) =>
    name === bare || (name.length > 1 && name.toLowerCase() === bare.toLowerCase());
  return FIELD_NAMES.find(isSame) ?? ALIASES.find(([pattern]) => pattern.test(bare))?.[1];
}

/** The field that a variable stands for, also as tab.A or A_heun. */
export function roleOf(name: string): string | undefined {
  const own = name.slice(name.lastIndexOf('.') + 1);
  const stem = /^([abc])_(?!pred|diag|interp|dense|mid)\w{2,}$/i.exec(own)?.[1];
  return fieldNamed(own) ?? (stem && fieldNamed(stem));
}

export const isMatrix = (rows: unknown[][] = []): boolean =>
  rows.length > 1 && rows.some(({ length }) => length !== 1);

export const blocksOf = (arrays: Record<string, Rows | undefined>): Blocks =>
  new Map(Object.entries(arrays).flatMap(([name, rows]) => (rows ? [[name, rows]] : [])));

export const candidateOf = (
  arrays: Record<string, Rows | undefined>,
  ...choices: string[]
): Candidate => ({ blocks: blocksOf(arrays), choices });

export const withBlocks = (
  candidate: Candidate,
  changes: Record<string, Rows | undefined>,
  choice?: string,
): Candidate => ({
  ...candidate,
  blocks: blocksOf({ ...Object.fromEntries(candidate.blocks), ...changes }),
  choices: choice ? [...candidate.choices, choice] : candidate.choices,
});

/** The entries, with zeros after them up to this length. */
export const padded = (row: Excerpt[], length: number, line = row[0]?.line ?? 0): Excerpt[] => [
  ...row,
  ...Array.from({ length: Math.max(length - row.length, 0) }, () => ({ text: '0', line })),
];
