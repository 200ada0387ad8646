import { characterEntitiesHtml4 } from 'character-entities-html4';

const ENTITIES = new Map(Object.entries(characterEntitiesHtml4));

function character(whole: string, name: string): string {
  const code = Number(name.replace(/^#/, '0'));
  return ENTITIES.get(name) ?? (code > 0 && code < 0x110000 ? String.fromCodePoint(code) : whole);
}

export const isHtmlTable = (text: string): boolean => /<t[dh][\s>]/i.test(text);

/** The tables of a page as lines with tabs. A formula is taken from its TeX. */
export function htmlText(html: string): string {
  const rows: string[][] = [];
  let hidden: string | undefined;
  let inCell = false;
  let span = 0;
  const write = (text: string) => {
    const row = rows.at(-1);
    if (row && inCell && !hidden) row[row.length - 1] += text.replace(/\s+/g, ' ');
  };
  for (const [token, closing, tag] of html.matchAll(/<(\/?)([a-z!][\w-]*)[^<>]*>|[^<]+|</gi)) {
    const name = tag?.toLowerCase();
    if (!name) write(token);
    else if (hidden) hidden = closing && name === hidden ? undefined : hidden;
    else if (name === 'tr' && !closing) {
      rows.push([]);
      [inCell, span] = [false, 0];
    } else if (name === 'td' || name === 'th') {
      inCell = !closing;
      if (closing) continue;
      if (rows.length === 0) rows.push([]);
      rows.at(-1)?.push(...Array<string>(span + 1).fill(''));
      span = Math.max(Number(/colspan="?(\d\d?)/i.exec(token)?.[1] ?? 1) - 1, 0);
    } else if (name === 'sup') write(closing ? ')' : '^(');
    else if (!closing && ['math', 'style', 'script'].includes(name)) {
      const tex = /alttext="([^"]*)"/.exec(token)?.[1];
      if (tex) write(`$${tex}$`);
      if (tex || name !== 'math') hidden = name;
    }
  }
  return rows
    .map((row) => row.map((cell) => cell.trim()).join('\t'))
    .join('\n')
    .replace(/&(#?\w{1,10});/g, character)
    .replace(/\^\((\d+)\)(?=[/⁄])/g, '$1');
}

export const isWikiTable = (text: string): boolean => /^:*\{\|/m.test(text);

/** The source of a table in MediaWiki's markup, as lines with tabs. */
export function wikiText(wiki: string): string {
  const rows: string[][] = [[]];
  for (const line of wiki.replace(/\{\{s?frac\|(\w+)\|(\w+)\}\}/g, '$1/$2').split('\n')) {
    if (line.startsWith('|-')) rows.push([]);
    else if (/^[|!](?![}+])/.test(line)) {
      const cells = line.slice(1).split(/\|\||!!/, 200);
      // What stands before a single bar is the cell's style.
      rows.at(-1)?.push(...cells.map((cell) => cell.slice(cell.lastIndexOf('|') + 1).trim()));
    }
  }
  return rows
    .map((row) => row.join('\t'))
    .join('\n')
    .replace(/<\/?math>/g, '$')
    .replace(/&(#?\w{1,10});/g, character);
}

/**
 * Without what Julia and R print round an array: the prompt, the type and the indices. A number that
 * Maple broke with a backslash is joined again.
 */
export const withoutConsole = (text: string): string =>
  text
    .replace(
      /(?<=\d)(?:\\\n {0,80}\d[^\n\\]*){1,100}/g,
      (rest) => rest.replace(/\\\n */g, '') + rest.replace(/[^\n]/g, ''),
    )
    .replace(/^(?:julia)?> (?:print\()?(?:\w+[.$])?(\w+)\)? *$/gm, '$1 =')
    .replace(/\b\d{1,3}(?:[×x]\d{1,3}|-element) [\w.]{1,40}\{.{1,80}:$/gm, '')
    .replace(/^ {0,80}(?:\[,\d+\] {0,80})+$|^ ?\[\d+,?\](?= +-?\d)/gm, '');

const MARGIN = /^ {0,80}(?:>(?!>)|%+|#+(?!define)|\/\/+|\/\*+|\*(?!\/)|!) ?/;

/** A table that stands wholly in a comment or in a quoted message, without the marks. */
export function withoutMargin(text: string): string {
  const lines = text.replace(/\*\/\s*$/, '').split('\n');
  const isMarked = lines.every((line) => MARGIN.test(line) || !line.trim());
  return isMarked && /\d/.test(text)
    ? lines.map((line) => line.replace(MARGIN, '')).join('\n')
    : text;
}
