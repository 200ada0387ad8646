import { refusalAt, type Excerpt } from './text.ts';
import { isName, type Token } from './tokens.ts';

const nesting = (text: string) =>
  Number(text === '(' || text === '[') - Number(text === ')' || text === ']');

/** Whether something such as b =, A(2, 1) = or A[1][0] += starts at this token. */
function isTarget(tokens: Token[], start: number): boolean {
  if (!isName(tokens[start]?.text)) return false;
  let depth = 0;
  for (let k = start + 1; k < Math.min(tokens.length, start + 30); k++) {
    const { text } = tokens[k];
    if (depth === 0 && nesting(text) <= 0)
      return text === '=' || (/^[-+*/']$/.test(text) && tokens[k + 1]?.text === '=');
    depth += nesting(text);
  }
  return false;
}

/** "for c[2] = 1/2" is a heading in a list of coefficients. */
const isControl = ([first, second, third]: (Token | undefined)[]) =>
  /^(for|while|if|elif|else(if)?|switch|select|do)$/i.test(first?.text ?? '') &&
  second?.text !== '=' &&
  !(first?.text === 'for' && third?.text === '[');

/** The keyword arguments of calls, and the fields of dictionaries, as assignments of their own. */
export function keywordsOf(statement: Token[]): Token[][] {
  const found: Token[][] = [];
  /** For each open bracket, where its present keyword stands. */
  const starts: (number | undefined)[] = [];
  statement.forEach(({ text }, k) => {
    const start = starts.at(-1);
    if (start !== undefined && /^[,)\]]$/.test(text)) {
      found.push(statement.slice(start, statement[k - 1].text === '\n' ? k - 1 : k));
      starts[starts.length - 1] = undefined;
    }
    if (nesting(text) > 0) starts.push(undefined);
    if (nesting(text) < 0) starts.pop();
    if (text === '=' && starts.length > 0 && starts.length < 4) starts[starts.length - 1] = k - 1;
  });
  return found;
}

/** a = b = 1 as b = 1 and a = 1. */
function unchained(statement: Token[]): Token[][] {
  const targets: Token[][] = [];
  let start = 0;
  while (isTarget(statement, start) && targets.length < 64) {
    const end = statement.findIndex(({ text }, k) => k > start && text === '=') + 1;
    targets.push(statement.slice(start, end));
    start = end;
  }
  return targets.length > 1
    ? targets.map((own) => [...own, ...statement.slice(start)])
    : [statement];
}

/** Statements end at a semicolon, at the end of a line, or where another assignment starts. */
export function statementsOf(tokens: Token[]): Token[][] {
  const statements: Token[][] = [[]];
  const open: Token[] = [];
  let assigns = false;
  const begin = () => {
    statements.push([]);
    assigns = false;
  };
  tokens.forEach((token, k) => {
    const { text } = token;
    const before = tokens[k - 1]?.text ?? '';
    const isOutside = open.length === 0;
    const mayEnd = assigns || isControl(statements[statements.length - 1]);
    if (nesting(text) > 0) open.push(token);
    if (nesting(text) < 0) open.pop();
    if (isOutside && text === '\n' && /^[-+*/=]$/.test(before)) return;
    const isLast = /^[\n|]$/.test(tokens[k + 1]?.text) || isTarget(tokens, k + 1);
    if (isOutside && (/^[;\n|]$/.test(text) || (/^[,:]$/.test(text) && mayEnd && isLast)))
      return begin();
    const follows = token.spaced && /^(\.?\d|[)\]]$|then$|else$|and$)/i.test(before);
    if (isOutside && mayEnd && follows && isTarget(tokens, k)) begin();
    if (!(assigns && /^(and|with|where)$/.test(text)))
      statements[statements.length - 1].push(token);
    assigns ||= text === '=' && isOutside;
  });
  if (open.length > 0) throw refusalAt(open[0], 'a bracket is not closed');
  return statements.filter(({ length }) => length > 0).flatMap(unchained);
}

/** The right sides of the names that are given a value once, and without an array. */
export function definitionsOf(statements: Token[][]): Map<string, Token[]> {
  const found = new Map<string, Token[] | undefined>();
  for (const statement of statements) {
    const equals = statement.findIndex(({ text }) => text === '=');
    const name = statement[equals - 1]?.text;
    if (isName(name)) found.set(name, found.has(name) ? undefined : statement.slice(equals + 1));
  }
  const isNumber = (value?: Token[]) => value?.length && !value.some(({ text }) => text === '[');
  const numbers = [...found].filter((entry): entry is [string, Token[]] => !!isNumber(entry[1]));
  return new Map(numbers.slice(0, 50));
}

/** The word, such as "for", under which each statement stands. A block ends by "end" or by its indent. */
export function controlsOf(statements: Token[][], lines: Excerpt[]): Map<Token[], Token> {
  const indents = new Map(lines.map(({ text, line }) => [line, text.search(/\S/)]));
  const isEnd = ([{ text }]: Token[]) => /^end(if|do|for|while)?$/i.test(text);
  const hasEnds = statements.some(isEnd);
  const hasBraces = statements.some(([{ text }]) => text === '{');
  const controls = new Map<Token[], Token>();
  const open: Token[] = [];
  for (const statement of statements) {
    const [first] = statement;
    const isOutside = ({ line }: Token) =>
      line < first.line && (indents.get(line) ?? 0) >= (indents.get(first.line) ?? 0);
    while (!hasEnds && open.length > 0 && isOutside(open[open.length - 1])) open.pop();
    if (isEnd(statement)) open.pop();
    const isBranch = hasEnds && /^else/i.test(first.text) && open.length > 0;
    const isMain = statement.some(({ text }) => text === '__name__');
    if (isControl(statement) && !isBranch && !isMain) open.push(first);
    if (open.length > 0) controls.set(statement, open[0]);
    // C's "if (done) return;" has no block to end.
    if (hasBraces && isControl(statement) && statement.some(({ text }) => /return/i.test(text)))
      open.pop();
  }
  return controls;
}
