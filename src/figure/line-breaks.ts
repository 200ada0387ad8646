/** Where a formula may break across lines. KaTeX by itself breaks after any relation or operator. */

const TOKEN = /\\(?:[a-zA-Z]+|.)|[{}]/gs;
const OPENS = /^(\{|\\left|\\begin|\\begingroup|\\bgroup)$/;
const CLOSES = /^(\}|\\right|\\end|\\endgroup|\\egroup)$/;
/** Commands that act on all of a formula, or on the rest of it, and so forbid splitting it. */
const GLOBAL_COMMANDS =
  /^\\(\\|tag|[gex]?def|let|\w+command|color|\w+style|over|choose|atop|small|large|rm|bf|it)$/;

/** The statements of a display, which `\quad` or `\qquad` part outside all groups. */
export function clauses(tex: string): string[] {
  const parts = [];
  let [depth, from] = [0, 0];
  for (const { 0: token, index } of tex.matchAll(TOKEN)) {
    if (OPENS.test(token)) depth++;
    else if (CLOSES.test(token)) depth--;
    else if (depth === 0 && GLOBAL_COMMANDS.test(token)) return [tex];
    else if (depth === 0 && /^\\q?quad$/.test(token)) {
      parts.push(tex.slice(from, index));
      from = index + token.length;
    }
  }
  return [...parts, tex.slice(from)].filter((part) => part.trim());
}

/** The approximate number of symbols that stand side by side in a formula. */
const symbolCount = (tex: string) =>
  tex
    .replace(/\\(?:[bB]ig+[lr]?|[td]?frac)/g, '')
    .replace(/\\[a-zA-Z]+/g, 'x')
    .replace(/[\s\\{}^_]/g, '').length;

const SHORT = 14;

/** Whether a formula is too short to gain by breaking, even on a phone. */
export const isShort = (tex: string): boolean => symbolCount(tex) <= SHORT;

/** The same formula, with no break inside parentheses or a norm of up to so many symbols. */
export const withUnbrokenFactors = (tex: string, most = SHORT): string =>
  tex.replace(/\([^()]*\)|\\\|[^|]*\\\|/g, (factor) =>
    symbolCount(factor) <= most ? factor.replace(/ [+-] /g, '$&\\nobreak ') : factor,
  );
