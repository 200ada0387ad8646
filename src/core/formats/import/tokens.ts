import { flatNames, plainNumbers, refusalAt, type Piece } from './text.ts';

export interface Token extends Piece {
  /** Between brackets a space may separate entries. */
  spaced: boolean;
}

export const isName = (text = ''): boolean => /^\p{L}/u.test(text);

const TOKEN =
  /\s+|(?:\d+(?:\.(?![*/^']\D|\.\.)\d*)?|\.\d+)(?:e[-+]?\d+)?|\p{L}[\p{L}\d_]*(?:\.\p{L}[\p{L}\d_]*)*|\.?(?:\*\*|\/\/|[-+*/^'])|::|:=|<-(?= )|==|\.=|[^]/giu;
const SAME = new Map([
  ['**', '^'],
  ['.*', '.*'],
  [':=', '='],
  ['<-', '='],
  ['{', '['],
  ['}', ']'],
]);
/** As in Fraction('1/6') or big"0.1". After a value, ' would be a transpose. */
const QUOTED_NUMBER = /("|(?<![\w)\].])')((?:[-+*/^()\d. ]|(?<=[\d.])e|sqrt){1,2000})\1/g;
const CONTINUED = /(\.\.\..*|[\\&]\s*)$/;
/** Far more than 64 stages of long expressions need. */
const MOST_TOKENS = 200_000;

/** Of MATLAB, Python, Julia, Fortran or C, without comments; the end of a line is a token. */
export function tokensOf(lines: Piece[]): Token[] {
  const tokens: Token[] = [];
  /** For each open brace, whether it holds statements rather than values. */
  const braces: boolean[] = [];
  let closer: string | undefined;
  for (const { text: typed, line } of lines) {
    const opener = closer ? undefined : /^\s*(%\{|#=|"""|'''|\/\*)/.exec(typed);
    if (opener) closer = { '%{': '%}', '#=': '=#', '/*': '*/' }[opener[1]] ?? opener[1];
    if (closer) {
      if (typed.includes(closer, opener?.[0].length)) closer = undefined;
      continue;
    }
    if (/^\s*&/.test(typed) && tokens.at(-1)?.text === '\n') tokens.pop();
    const code = typed
      .replace(/^[\s*=_+|-]{3,}$|\/\*.{0,200}?\*\//g, ' ')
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
      const before = tokens.at(tokens.at(-1)?.text === '\n' ? -2 : -1)?.text;
      if (text === '{') braces.push(before === ')' || before === 'else');
      const isBlock = text === '{' ? braces.at(-1) : text === '}' && braces.pop();
      const meant = isBlock
        ? text === '{'
          ? [';']
          : [';', 'end', ';']
        : [SAME.get(text) ?? SAME.get(bare) ?? bare];
      if (text.trim()) tokens.push(...meant.map((own) => ({ text: own, line, spaced })));
      spaced = !text.trim();
    }
    if (!CONTINUED.test(code)) tokens.push({ text: '\n', line, spaced: true });
    if (tokens.length > MOST_TOKENS)
      throw refusalAt({ line }, 'there is too much code for one method');
  }
  return tokens;
}
