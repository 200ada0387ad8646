import { Refusal } from '../../refusal.ts';

/** A line of the input or one coefficient in it, with the number of that line. */
export interface Excerpt {
  text: string;
  line: number;
}

/** Line 0 stands for an entry that was not typed, or that came from JSON or YAML. */
export const refusalAt = (place: { line: number } | undefined, reason: string) =>
  new Refusal(reason, place?.line ? `line ${place.line}` : undefined);

export const shortList = (items: (string | number)[], most: number): string =>
  items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');

/** The note on lines that were not read, if there are any. */
export const passedOver = (skipped: number[]): string[] =>
  skipped.length > 0 ? [`Passed over as text: line ${shortList(skipped, 10)}.`] : [];

/** The note on arrays that are no part of the method, if there are any. */
export const unusedNote = (names: string[]): string[] =>
  names.length > 0 ? [`Not used: ${shortList(names, 30)}.`] : [];

export const quoted = (text: string) => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;

/** In the order of Unicode, from α. The final sigma has a place of its own. */
export const GREEK =
  `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron
  pi rho sigma sigma tau upsilon phi chi psi omega`.split(/\s+/);

function greekName(letter: string, at: number, text: string): string {
  const isLetter = (k: number) => /[a-zα-ω]/i.test(text[k] ?? '');
  const before = isLetter(at - 1) && !/[α-ω]/.test(text[at - 1]);
  return (before ? '*' : '') + GREEK[letter.charCodeAt(0) - 0x3b1] + (isLetter(at + 1) ? '*' : '');
}

const SPELLINGS: [RegExp, string][] = [
  [/(?![\t\n])\p{Cc}\[[\d;]*m/gu, ''],
  [/[\u200b-\u200f\u2060-\u2064\ufeff\u00ad]/g, ''],
  [/[\u00a0\u2000-\u200a\u202f\u3000]/g, ' '],
  [/[−‐-―﹣]/g, '-'],
  [/[│┃║∣¦]/g, '|'],
  [/[─━═╌┄‾]/g, '-'],
  [/[┌-╋╒-╰]/g, '+'],
  [/[×·⋅∗]/g, '*'],
  [/[÷⁄∕]/g, '/'],
  [/[≡≔]/g, '='],
  [/[′’‘]/g, "'"],
  [/″/g, "''"],
  [/‴/g, "'''"],
  [/[“”„]/g, '"'],
  [/[ᵀ⊤]/g, '^T'],
  [/\u0302/g, 'hat'],
  [/[\u0304\u0305]/g, 'bar'],
  [/\u0303/g, 'tilde'],
  [/αEEst/g, 'bhat'],
  [/Ā/g, 'Abar'],
  [/[Δ∆] ?[tx]/g, ' dt '],
  [/ℯ/g, 'exp(1)'],
  [/∛ ?(\d+)/g, 'cbrt($1)'],
  [/√ ?(\d+(?:\.\d+)?)/g, 'sqrt($1)'],
  [/√/g, 'sqrt'],
];

/** 1½ is a sum, although any other pair of neighbours is a product. */
export const mixedNumbers = (text: string): string =>
  text.replace(/(?<![\w.])(\d+)([¼-¾⅐-⅞])/g, '($1+$2)');

/** Typographic characters as those of a keyboard. Every line stays where it is. */
export function plainCharacters(text: string): string {
  if (!/[^\t\n -~]/.test(text)) return text;
  const plain = mixedNumbers(text)
    .replace(/([⁰¹²³⁴-⁹]{1,20})[⁄/]([₀-₉]+)/g, (fraction) => fraction.normalize('NFKC'))
    .replace(/[¼-¾⅐-⅞]/g, '($&)')
    .replace(/[₀-₎ₐ-ₜᵢⱼ]+/g, '_{$&}')
    .replace(/[⁰¹²³⁴-⁾ⁿ]+/g, '^($&)');
  const respell = (typed: string) =>
    SPELLINGS.reduce((result, [from, to]) => result.replace(from, to), typed);
  return respell(respell(plain).normalize('NFKC')).replace(/[α-ω]/g, greekName);
}

/** a_{21} and a_{2,1} as the names a_21 and a_2_1. */
export const flatNames = (text: string): string =>
  text.replace(
    /_\{([\w, ]{1,20})\}/g,
    (_, index: string) => `_${index.trim().replace(/[, ]+/g, '_')}`,
  );

/** Fortran's 1.d0 and 1.0_dp, and the 1.0f and 1.0L of C. */
export const plainNumbers = (text: string): string =>
  text
    .replace(/(?<![\w.])(\d+\.?\d*|\.\d+)[dDqQ]([+-]?\d+)/g, '$1e$2')
    .replace(
      /(?<![\w.])((?:\d+\.\d*|\.\d+|\d+(?=e|_[a-z]))(?:e[+-]?\d+)?)(?:_[a-z]\w*|_8|[fL]\b)/g,
      '$1',
    )
    .replace(/(?<=[\d.])e[+-]?0+\b/gi, '');

/** A list of every coefficient of 64 stages is 4,300 lines long. */
export const MOST_LINES = 10_000;

export const linesOf = (text: string): Excerpt[] =>
  text.split('\n', MOST_LINES + 1).map((line, k) => ({ text: line, line: k + 1 }));
