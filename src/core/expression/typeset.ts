import katex from 'katex';
import { Refusal } from '../refusal.ts';
import { expansionGuard } from './expansion-guard.ts';

/** The most HTML elements in a formula. A symbol takes about 3, and a fraction about 25. */
const MAX_ELEMENTS = { plain: 20_000, withMacros: 5000 };
const TOKENS_PER_ELEMENT = 2;
/** The greatest height, width or shift. KaTeX's `maxSize` misses negative and computed lengths. */
const MAX_EM = 300;
const GUARD = '\\expansion@guard';

/** Whether TeX may define a macro, so that its length says nothing about the size of its output. */
export const mayDefineMacros = (tex: string): boolean =>
  /\\(?:[gex]?def|(?:future)?let|(?:new|renew|provide)command)(?![a-zA-Z])|\\[a-zA-Z]*@/.test(tex);

/** The sizes of the lengths in KaTeX's styles, in em. */
export const lengthsIn = (html: string): number[] =>
  Array.from(html.matchAll(/[:\s]-?([\d.]+(?:e\+\d+)?|Infinity)em(?=[; ][^<>]*>)/g), (match) =>
    Number(match[1]),
  );

/** What typesetting has taken so far, whether or not it has succeeded. */
export interface Cost {
  tokens: number;
  elements: number;
}

function render(tex: string, displayMode: boolean, spend: (tokens: number) => void): string {
  const macros = { [GUARD]: expansionGuard(spend) };
  try {
    return katex
      .renderToString(`${GUARD} ${tex}`, { displayMode, macros, maxSize: 20, strict: 'ignore' })
      .replace(`${GUARD} `, '');
  } catch (error) {
    if (error instanceof katex.ParseError) throw new Refusal(error.rawMessage);
    if (error instanceof RangeError) throw new Refusal('the formula is nested too deeply');
    throw error;
  }
}

/** The refusal of a formula for its size, and not for a slip in its TeX. */
export class TooLarge extends Refusal {}

/**
 * TeX as HTML with MathML. The formula may come in pieces, which share its limits. Safe for a
 * stranger's text: KaTeX's defaults allow no links or images, and work and output are bounded.
 */
export function typeset(
  tex: string | string[],
  displayMode = false,
  cost: Cost = { tokens: 0, elements: 0 },
): string {
  const pieces = [tex].flat();
  const hasMacros = pieces.some(mayDefineMacros);
  const most = hasMacros ? MAX_ELEMENTS.withMacros : MAX_ELEMENTS.plain;
  function spend(tokens: number, elements = 0): void {
    cost.tokens += tokens;
    cost.elements += elements;
    if (cost.elements <= most && cost.tokens <= TOKENS_PER_ELEMENT * most) return;
    const cause = hasMacros ? 'its macros expand to too many symbols' : 'it has too many symbols';
    throw new TooLarge(`${cause}; split it into shorter formulas`);
  }
  return pieces
    .map((piece) => {
      const html = render(piece, displayMode, spend);
      spend(0, html.match(/<[a-z]/g)?.length);
      if (lengthsIn(html).some((length) => length > MAX_EM))
        throw new TooLarge(`it has a height, width or shift of more than ${MAX_EM} em`);
      return html;
    })
    .join('');
}
