import { FORM_NAMES, type FormName } from '../../forms/registry.ts';
import { fieldsOf, isVector } from '../../methods/method.ts';
import type { Piece } from './text.ts';

/** Named blocks of coefficients as they were found. A vector is one row or one column. */
export type Blocks = Map<string, Piece[][]>;

/** One way to read the input. */
export interface Draft {
  blocks: Blocks;
  form?: FormName;
  /** How it differs from the other ways, as in "the first column is c". */
  choices: string[];
  /** The coefficients of a multistep formula are known to run from the oldest value. */
  ascending?: boolean;
  /** It is offered, but never preferred to another that is consistent. */
  unusual?: boolean;
  /** It is too far-fetched to offer unless it is consistent. */
  onlyIfConsistent?: boolean;
  /** The rows of A were typed out, so one that is too short has lost an entry. */
  strict?: boolean;
}

/** What a reader makes of the input: every way that fits its shape. */
export interface Found {
  kind: string;
  drafts: Draft[];
  /** Named numbers, for the coefficients to use. */
  constants?: Map<string, Piece>;
  notes?: string[];
}

/** The weights of the error estimate, which are no field of a method. */
export const DIFFERENCE = 'b − bHat';

const ALIASES: [RegExp, string][] = [
  [/^(b|weights?|b1|bi|bj|bhigh|bsol)$/i, 'b'],
  [/^(c|nodes?|abscissae?|ci)$/i, 'c'],
  [/^(a|aij|matrix)$/i, 'A'],
  [
    /^(b(hat|h|\*|'|star|s|tilde|t|bar|2|e|emb|embed|embedded|low|alt)|hatb|embedded(weights)?)$/i,
    'bHat',
  ],
  [/^(e|d|db|err|error|berr|berror|b-b(hat|\*))$/i, DIFFERENCE],
  [/^(alphas?[ji]?|rho)$/i, 'alpha'],
  [/^(betas?[ji]?|sigma)$/i, 'beta'],
  [/^gammas?[ji]?$/i, 'gamma'],
];
const FIELD_NAMES = new Set(FORM_NAMES.flatMap(fieldsOf));

/** Whether a field is a list of numbers. Without a form, the first form that has the field decides. */
export function isListField(field: string, form?: FormName): boolean {
  const owner = [...(form ? [form] : []), ...FORM_NAMES].find((name) =>
    fieldsOf(name).includes(field),
  );
  return !owner || isVector(field, owner);
}

/** The field that a name or label stands for: bhat, b^*, b_i, "Weights:" and so on. */
export function fieldNamed(label: string): string | undefined {
  if (label.length > 40) return undefined;
  const bare = label
    .replace(/\^\(?T\)?|[_[(]\{?[ijk](, ?j)?[\])}]?(?![a-z])/g, '')
    .replace(/[\s_^(){}:=]/g, '');
  if (/^b\^$/.test(label.trim())) return 'bHat';
  if (FIELD_NAMES.has(bare)) return bare;
  const known = [...FIELD_NAMES].find(
    (name) => name.length > 1 && name.toLowerCase() === bare.toLowerCase(),
  );
  return known ?? ALIASES.find(([pattern]) => pattern.test(bare))?.[1];
}

export const withBlocks = (
  draft: Draft,
  changes: Record<string, Piece[][] | undefined>,
  choice?: string,
): Draft => ({
  ...draft,
  blocks: new Map(
    Object.entries({ ...Object.fromEntries(draft.blocks), ...changes }).flatMap(([field, rows]) =>
      rows ? [[field, rows] as const] : [],
    ),
  ),
  choices: choice ? [...draft.choices, choice] : draft.choices,
});

export const draftOf = (
  blocks: Record<string, Piece[][] | undefined>,
  ...choices: string[]
): Draft => withBlocks({ blocks: new Map(), choices }, blocks);

/** The entries, with zeros after them up to this length. */
export const padded = (row: Piece[], length: number, line = row[0]?.line ?? 1): Piece[] => [
  ...row,
  ...Array.from({ length: Math.max(length - row.length, 0) }, () => ({ text: '0', line })),
];

export const hasRosenbrockBlocks = (blocks: Blocks): boolean =>
  ['alpha', 'gamma', 'b'].every((field) => blocks.has(field)) &&
  !['A', 'beta'].some((field) => blocks.has(field));
