import katex from 'katex';
import { Refusal } from '../refusal.ts';

/**
 * TeX as HTML with MathML. Safe for a stranger's text: KaTeX's defaults allow no links, images or
 * endless macros, and `maxSize` keeps a formula from covering the page.
 */
export function typeset(tex: string, displayMode = false): string {
  try {
    return katex.renderToString(tex, { displayMode, maxSize: 20, strict: 'ignore' });
  } catch (error) {
    if (error instanceof katex.ParseError) throw new Refusal(error.rawMessage);
    if (error instanceof RangeError) throw new Refusal('the formula is nested too deeply');
    throw error;
  }
}
