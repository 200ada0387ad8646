import { flatNames, plainNumbers, refusalAt, type Piece } from './text.ts';

export interface Token extends Piece {
  /** Between brackets a space may separate entries. */
  spaced: boolean;
}

const TOKEN =
  /\s+|(?:\d+(?:\.(?![*/^']\D|\.\.)\d*)?|\.\d+)(?:e[-+]?\d+)?|\p{L}[\p{L}\d_]*(?:\.\p{L}[\p{L}\d_]*)*|\.?(?:\*\*|\/\/|[-+*/^'])|::|:=|<-(?= )|==|\.=|[^]/giu;
const SAME = new Map([
  ['**', '^'],
  [':=', '='],
  ['<-', '='],
  ['{', '['],
  ['}', ']'],
]);
const CONTINUED = /(\.\.\..*|[\\&]\s*)$/;
/** Far more than 64 stages of long expressions need. */
const MOST_TOKENS = 200_000;

/** Of MATLAB, Python, Julia, Fortran or C, without comments; the end of a line is a token. */
export function tokensOf(lines: Piece[]): Token[] {
  const tokens: Token[] = [];
  let closer: string | undefined;
  for (const { text: typed, line } of lines) {
    const opener = closer ? undefined : /^\s*(%\{|#=|"""|'''|\/\*)/.exec(typed);
    if (opener) closer = { '%{': '%}', '#=': '=#', '/*': '*/' }[opener[1]] ?? opener[1];
    if (closer) {
      if (typed.includes(closer, opener?.[0].length)) closer = undefined;
      continue;
    }
    const code = typed
      // At Python's prompt, a name is answered with its value.
      .replace(/^>>> (?:print\()?(\w+)\)?\s*$/, '$1 =')
      .replace(/^\s*(>>>?|\.\.\.(?= )|julia>|&)/, '')
      .replace(/(?<=[(,=] ?f?)(["'])(?=[^"']*[%#!([])[^"']*\1/g, '""')
      .replace(/[%#!].*|(?<=^|[;,{] ?|\s\s)\/\/.*/, '')
      .replace(/\bb(?:\^?\*|\^)(?= ?(?:\[\d+\]|_?\{?\d+\}?)? ?=)/g, 'bhat')
      .replace(/(["'])([a-z]\w*)\1 ?:/gi, '$2 =')
      .replace(/\^(?:T\b|\(T\))/g, "'")
      .replace(/(["'])([-\d./e]+)\1/g, '($2)')
      .replace(/\(\/(?!\/)/g, '[')
      .replace(/\/\)/g, ']');
    let spaced = true;
    for (const [text] of plainNumbers(flatNames(code.replace(CONTINUED, ''))).matchAll(TOKEN)) {
      const bare = text.replace(/^\.(?=\D)/, '');
      if (text.trim()) tokens.push({ text: SAME.get(bare) ?? bare, line, spaced });
      spaced = !text.trim();
    }
    if (!CONTINUED.test(code)) tokens.push({ text: '\n', line, spaced: true });
    if (tokens.length > MOST_TOKENS)
      throw refusalAt({ line }, 'there is too much code for one method');
  }
  return tokens;
}

/** The arrays that a call or a dictionary is given by name, as assignments of their own. */
function keywordArrays(statement: Token[]): Token[][] {
  const found: Token[][] = [];
  let [depth, start] = [0, -1];
  statement.forEach(({ text }, k) => {
    if (start >= 0 && depth === 1 && /^[,)\]]$/.test(text)) {
      found.push(statement.slice(start, statement[k - 1].text === '\n' ? k - 1 : k));
      start = -1;
    }
    depth += Number(text === '(' || text === '[') - Number(text === ')' || text === ']');
    if (depth === 1 && text === '=' && /^(\[|np\.array)$/.test(statement[k + 1]?.text))
      start = k - 1;
  });
  return found;
}

/** Statements end at a semicolon, at the end of a line, or at a comma before another assignment. */
export function statementsOf(tokens: Token[]): Token[][] {
  const statements: Token[][] = [[]];
  const open: Token[] = [];
  let assigns = false;
  tokens.forEach((token, k) => {
    const { text } = token;
    if (text === '(' || text === '[') open.push(token);
    if (text === ')' || text === ']') open.pop();
    const isNext =
      text === ',' && assigns && (tokens[k + 2]?.text === '=' || tokens[k + 1]?.text === '\n');
    const goesOn = text === '\n' && /^[-+*/=]$/.test(tokens[k - 1]?.text ?? '');
    if (open.length === 0 && goesOn) return;
    if (open.length === 0 && (text === ';' || text === '\n' || isNext)) {
      statements.push([]);
      assigns = false;
    } else {
      statements[statements.length - 1].push(token);
      assigns ||= text === '=' && open.length === 0;
    }
  });
  if (open.length > 0) throw refusalAt(open[0], 'a bracket is not closed');
  return statements
    .filter(({ length }) => length > 0)
    .flatMap((own) => [own, ...keywordArrays(own)]);
}
