import { LIMITS } from '../../limits.ts';
import { Refusal } from '../../refusal.ts';
import { linesOf, refusalAt, type Excerpt } from './text.ts';

const TOKEN = /\\[a-zA-Z]+|\\.|[^]/g;
const words = (list: string) => new Set(list.split(/\s+/));
const SILENT =
  words(`left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr displaystyle textstyle
  scriptstyle small footnotesize scriptsize centering nonumber notag strut mathstrut rm bf it ! ( ) [ ]
  text textrm textbf textit mathrm mathbf mathit mathsf boldsymbol bm mbox operatorname ensuremath num`);
const WITH_ARGUMENT = words(
  'label tag phantom hphantom vphantom hspace vspace caption color textcolor cellcolor noalign',
);
const SYMBOLS = new Map(
  Object.entries({
    ...{
      cdot: '*',
      times: '*',
      ast: '*',
      star: '*',
      div: '/',
      prime: "'",
      top: 'T',
      vert: '|',
      mid: '|',
      vline: '|',
      equiv: '=',
    },
    ...{
      ',': ' ',
      ';': ' ',
      ':': ' ',
      ' ': ' ',
      quad: ' ',
      qquad: ' ',
      '{': '(',
      '}': ')',
      _: '_',
    },
    ...{
      varrho: ' rho',
      vartheta: ' theta',
      lfloor: ' floor(',
      rfloor: ')',
      approx: '=',
      surd: ' sqrt',
    },
  }),
);

/** TeX mathematics as the arithmetic of a keyboard. Subscripts keep their braces. */
export function plainTex(tex: string): string {
  const prepared = tex
    .replace(/\\left\|/g, ' abs(')
    .replace(/\\right\|/g, ')')
    .replace(/\\(?:left|right)\.|\\math(?:open|close)(?:\{\})?/g, '')
    .replace(/\\operatorname\{arc/g, '\\operatorname{a')
    .replace(/\\Delta\s*[tx]/g, ' dt ')
    .replace(/(?:\{\})?\^\{?(\d+)\}?(?:\\!)*\/(?:\\!)*_\{?(\d+)\}?/g, '$1/$2')
    .replace(/\{,\}/g, '.')
    .replace(/(?<=\d)\\,(?=\d{3})/g, '')
    .replace(/(?<=\d) ?\\times ?10\^\{([-+]?\d+)\}/g, 'e$1');
  const tokens = prepared.match(TOKEN) ?? [];
  let at = 0;

  function until(close: string | undefined, depth: number): string {
    const parts: string[] = [];
    while (at < tokens.length && tokens[at] !== close) parts.push(next(depth));
    at++;
    const over = parts.indexOf('\\over');
    if (over < 0) return parts.join('');
    return `((${parts.slice(0, over).join('')})/(${parts.slice(over + 1).join('')}))`;
  }

  function next(depth: number): string {
    if (depth > LIMITS.expressionDepth) throw new Refusal('the braces are nested too deeply');
    const argument = () => {
      while (tokens[at] === ' ') at++;
      return next(depth + 1).trim();
    };
    const token = tokens[at++] ?? '';
    if (token === '{') return until('}', depth + 1);
    if (token === '_') return `_{${argument()}}`;
    if (token === '^' && tokens[at] !== '(') {
      const raised = argument();
      return /^('+|\*)$/.test(raised) ? raised : `^(${raised})`;
    }
    if (!token.startsWith('\\')) return token === '~' ? ' ' : '$}'.includes(token) ? '' : token;
    const name = token.slice(1);
    if (name === 'over') return token;
    if (/^([dtcs]|nice)?frac$/.test(name)) return `((${argument()})/(${argument()}))`;
    if (name === 'sqrt') {
      const degree = tokens[at] === '[' && ++at ? until(']', depth + 1) : '2';
      const root = { 2: 'sqrt', 3: 'cbrt' }[degree];
      return root ? ` ${root}(${argument()})` : `((${argument()})^(1/(${degree})))`;
    }
    const accent = /^(?:wide)?(hat|tilde|bar)$/.exec(name.replace('overline', 'bar'));
    if (accent) return ` ${argument()}${accent[1]}`;
    if (/^d?dot$/.test(name)) return ` ${argument()}${name === 'dot' ? "'" : "''"}`;
    if (name === 'rule') argument();
    if (name === 'rule' || WITH_ARGUMENT.has(name)) return argument().slice(0, 0);
    if (SILENT.has(name)) return '';
    return SYMBOLS.get(name) ?? ` ${name}${/^[a-z]/i.test(tokens[at] ?? '') ? ' ' : ''}`;
  }
  return until(undefined, 0);
}

const ARRAY =
  /\\begin\s*\{((?:Nice)?(?:array|tabular[xy]?|[pbBv]?matrix)|longtable|smallmatrix)\*?\}(?:\{[\d.]*\\\w+width\})?((?:(?!\\begin)[^])*?)\\end\s*\{\1\*?\}/gi;
const COLUMNS = /^\s*(?:\[\w\])?\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/;
const RULE =
  /\\(?:hline|hdashline|toprule|midrule|bottomrule|(?:cline|cmidrule(?:\(\w*\))?)\{[^}]*\})/g;
const ROW_END = /\\\\\*?(?:\[[^\]\n]{0,20}\])?|\\cr\b|\\tabularnewline/;
const breaks = (text: string) => text.split('\n').length - 1;

/** The numbers of the columns that have a bar before them. */
function barsOf(columns: string): number[] {
  const letters = columns
    .replace(/\*\{(\d\d?)\}\{([^{}]*)\}/g, (_, n, part: string) =>
      part.slice(0, 9).repeat(Number(n)),
    )
    .replace(/\{(?:[^{}]|\{[^{}]*\})*\}|\[[^[\]]*\]|[^a-zA-Z|:]/g, '')
    .slice(0, 1000);
  return [...letters.matchAll(/(?<=\w)[|:]+(?=\w)/g)].map(
    ({ index }) => letters.slice(0, index).replace(/\W/g, '').length,
  );
}

/** Rows of cells; a rule is a row without any. */
function rowsOf(body: string, first: number): { cells: string[]; line: number }[] {
  let line = first;
  return body.split(ROW_END).flatMap((typed) => {
    const content = typed.replace(RULE, '');
    const own = line + breaks(content.slice(0, Math.max(content.search(/\S/), 0)));
    line += breaks(typed);
    const cells = content
      .replace(/\\multicolumn\{(\d\d?)\}\{[^}]*\}/g, (_, n) =>
        '&'.repeat(Math.max(Number(n) - 1, 0)),
      )
      .split('&')
      .map((cell) => plainTex(cell).replace(/\s+/g, ' ').trim());
    const rule = content === typed ? [] : [{ cells: [], line: own }];
    return [...rule, ...(cells.some(Boolean) ? [{ cells, line: own }] : [])];
  });
}

export const isTex = (text: string): boolean =>
  /\\(begin|[dtc]?frac|sqrt|left|rho|sigma|alpha|beta|gamma|theta|hline|over|Delta|nabla|c?dot|hat|tilde|mathbf|sum|q?quad|phi|tau|[[(,])|\$[^$\n]+\$/.test(
    text,
  );

const MACRO =
  /\\(?:(?:re)?newcommand\*?|def)\s*\{?\\([a-zA-Z]+)\}?(?:\[(\d)\])?\{((?:[^{}\n]|\{(?:[^{}\n]|\{[^{}\n]*\})*\}){0,200})\}/g;
const ARGUMENT = String.raw` *(\{(?:[^{}\n]|\{[^{}\n]*\})*\}|\w)`;
const MOST_MACROS = 100;

/** Writes out the author's own commands, the last first, as each may use those before it. */
function withoutMacros(typed: string): string {
  return [...typed.matchAll(MACRO)].slice(0, MOST_MACROS).reduceRight(
    (text, [, name, count = '0', body]) => {
      const use = new RegExp(
        String.raw`\\${name}(?![a-zA-Z])${ARGUMENT.repeat(Number(count))}`,
        'g',
      );
      let length = text.length;
      return text.replace(use, (whole: string, ...given: unknown[]) =>
        body.replace(/#(\d)|[^#]+/g, (part, k?: string) => {
          const written = k && k <= count ? String(given[Number(k) - 1]) : part;
          length += written.length;
          if (length > LIMITS.fileBytes) throw new Refusal(`${whole.slice(0, 40)} grows too long`);
          return written;
        }),
      );
    },
    typed.replace(MACRO, ''),
  );
}

/**
 * A document as plain lines. A named matrix becomes a matrix of code, and any other array becomes
 * a table with tabs, bars and rules; beside such a table only definitions are kept.
 */
export function texLines(typed: string): Excerpt[] {
  let text = withoutMacros(typed.replace(/(?<!\\)%.*/g, ''));
  if (!text.includes('\\begin') && /&.*\\\\/.test(text) && !text.includes('=')) {
    text = `\\begin{matrix}${text}\\end{matrix}`;
  }
  const table: Excerpt[] = [];
  let [line, seen, tableaux] = [1, 0, 0];
  const rest = text.replace(ARRAY, (whole: string, kind: string, inside: string, at: number) => {
    line += breaks(text.slice(seen, at));
    seen = at;
    const [spec = '', columns = ''] = (/array|tab/i.test(kind) && COLUMNS.exec(inside)) || [];
    const rows = rowsOf(inside.slice(spec.length), line);
    const bars = barsOf(columns);
    const isNamed = /=[^=\n]*\s*$/.test(text.slice(Math.max(at - 40, 0), at));
    const gap = '\n'.repeat(breaks(whole));
    const equations = rows.filter(({ cells }) => cells.some((cell) => cell.includes('=')));
    if (equations.length > (bars.length > 0 ? 2 : 0)) return inside.slice(spec.length);
    if (isNamed && bars.length === 0) {
      const entries = rows.filter(({ cells }) => cells.length > 0);
      const written = entries.map(({ cells, line: own }, k) => {
        const before = '\n'.repeat(own - (entries[k - 1]?.line ?? line));
        return before + cells.map((cell) => `(${cell || 0})`).join(',');
      });
      const literal = `[${written.join(';')}]`;
      return literal + gap.slice(breaks(literal));
    }
    const numbers = rows.flatMap(({ cells }) => cells).filter((cell) => /^[-\d./()]+$/.test(cell));
    if (numbers.length > 2 && ++tableaux > 1)
      throw refusalAt({ line }, 'this is a second table: give one method at a time');
    // The legend [A U; B V] may stand before the numbers.
    if (rows.some(({ cells }) => cells.some((cell) => !/^[A-Z]?$/.test(cell)))) {
      for (const { cells, line: own } of rows) {
        const barred = cells.map((cell, j) =>
          bars.includes(j) ? `|${cell}` : j ? `\t${cell}` : cell,
        );
        const open = bars.some((j) => j >= cells.length) ? '|' : '';
        table.push({ text: cells.length === 0 ? '---' : `${barred.join('')}${open}\t`, line: own });
      }
    }
    return gap;
  });
  const bare = rest
    .replace(/\\\\(?= *[^-+=&\s](?:(?!\\\\)[^\n=]){0,40}=)/g, ' ; ')
    .replace(/\\(?:begin|end)\s*\{\w+\*?\}|\\\\(?:\[[^\]\n]{0,20}\])?|&/g, ' ')
    .replace(/\\q?quad(?=[^=\n]{1,30}=)/g, ';');
  const lines = linesOf(plainTex(bare));
  return table.length === 0 ? lines : [...lines.filter((own) => own.text.includes('=')), ...table];
}
