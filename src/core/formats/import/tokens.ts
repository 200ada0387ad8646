import { flatNames, plainNumbers, refusalAt, type Excerpt } from './text.ts';

export interface Token extends Excerpt {
  /** Between brackets a space may separate entries. */
  spaced: boolean;
  /** The token was typed as a brace. */
  braced?: boolean;
}

export const isName = (text = ''): boolean => /^_*\p{L}/u.test(text);

const TOKEN =
  /\s+|(?:\d+(?:\.(?![*/^']\D|\.\.)\d*)?|\.\d+)(?:e[-+]?\d+)?|_{0,2}\p{L}[\p{L}\d_]*(?:\.\p{L}[\p{L}\d_]*)*|\.?(?:\*\*|\/\/|[-+*/^'])|::|:=|<-(?= )|==|\.=|[^]/giu;
const SAME = new Map([
  ['**', '^'],
  ['.*', '.*'],
  [':=', '='],
  ['<-', '='],
]);
/** As in Fraction('1/6') or big"0.1". After a value, ' would be a transpose. */
const QUOTED_NUMBER = /("|(?<![\w)\].])')((?:[-+*/^()\d. ]|(?<=[\d.])e|sqrt){1,2000})\1/g;
const CONTINUED = /(\.\.\.(?![,\]]).*|[\\&]\s*)$/;
/** Far more than 64 stages of long expressions need. */
const MOST_TOKENS = 200_000;

/** Of MATLAB, Python, Julia, Fortran or C, without comments; the end of a line is a token. */
export function tokensOf(lines: Excerpt[]): Token[] {
  const tokens: Token[] = [];
  let closer: string | undefined;
  /** The line of the first array in the present comment. */
  let hidden: number | undefined;
  for (const { text: whole, line } of lines) {
    // A comment of C may start after code, and end some lines later.
    const [typed, trailing] = closer
      ? [whole]
      : whole.split(/(?<=[;{,]\s{0,80})(\/\*)(?!.*\*\/)/, 2);
    const opener = closer
      ? undefined
      : /^\s*(?:r|raw|@doc |[\w.]+ = )?(%\{|#=(?!=)|"""|'''|\/\*)/.exec(typed);
    if (opener) closer = { '%{': '%}', '#=': '=#', '/*': '*/' }[opener[1]] ?? opener[1];
    if (closer) {
      if (opener) hidden = undefined;
      else if (/= ?(\[|\{|np\.array)/.test(typed)) hidden ??= line;
      if (typed.includes(closer, opener?.[0].length)) closer = undefined;
      continue;
    }
    if (/^\s*&/.test(typed) && tokens.at(-1)?.text === '\n') tokens.pop();
    const code = typed
      .replace(/^[\s*=_+|-]{3,}$|\/\*.{0,400}?\*\//g, ' ')
      // At Python's prompt, a name is answered with its value.
      .replace(/^>>> (?:print\()?(\w+)\)?\s*$/, '$1 =')
      .replace(/^\s*(>>>?|\.\.\.(?= )|julia>|&)/, '')
      .replace(QUOTED_NUMBER, (_, __, text: string) =>
        text.split('(').length === text.split(')').length ? `(${text})` : '""',
      )
      .replace(/(?<=[(,=] ?f?)(["'])(?=[^"']*[%#!([={])[^"']*\1/g, '""')
      .replace(/[%#!].*|(?<=^|[;,{] ?|\s\s)\/\/.*/, '')
      .replace(/\bb(?:\^?\*|\^)(?= ?(?:\[\d+\]|_?\{?\d+\}?)? ?=)/g, 'bhat')
      .replace(/(["'])([a-z]\w*)\1 ?:/gi, '$2 =')
      .replace(/\^(?:T\b|\(T\))/g, "'")
      .replace(/\(\/(?!\/)/g, '[')
      .replace(/\/\)/g, ']');
    let spaced = true;
    for (const [text] of plainNumbers(flatNames(code.replace(CONTINUED, ''))).matchAll(TOKEN)) {
      const bare = text.replace(/^\.(?=\D)/, '');
      if (text.trim())
        tokens.push({ text: SAME.get(text) ?? SAME.get(bare) ?? bare, line, spaced });
      spaced = !text.trim();
    }
    if (trailing) closer = '*/';
    if (!CONTINUED.test(code)) tokens.push({ text: '\n', line, spaced: true });
    if (tokens.length > MOST_TOKENS)
      throw refusalAt({ line }, 'there is too much code for one method');
  }
  if (closer && hidden)
    throw refusalAt({ line: hidden }, `this array is in a comment that no ${closer} closes`);
  return withBlocks(tokens);
}

/** Braces round values become square brackets. Those round statements become "{" and "end". */
function withBlocks(tokens: Token[]): Token[] {
  const solid = tokens.filter(({ text }) => text !== '\n');
  const open: boolean[] = [];
  const meanings = new Map<Token, string[]>();
  solid.forEach((token, k) => {
    const [before = ';', after] = [solid[k - 1]?.text, solid[k + 1]?.text];
    if (token.text === '{') {
      const holdsStatements = /^[;{}]$/.test(before) || token.line > solid[k - 1].line;
      const isFree = (open.at(-1) ?? true) && holdsStatements && !/^[=,([]$/.test(before);
      open.push(before === ')' || before === 'else' || (isFree && isName(after)));
      meanings.set(token, open.at(-1) ? [';', '{', ';'] : ['[']);
    }
    if (token.text === '}') meanings.set(token, open.pop() ? [';', 'end', ';'] : [']']);
  });
  return tokens.flatMap(
    (token) => meanings.get(token)?.map((text) => ({ ...token, text, braced: true })) ?? token,
  );
}
