import { Refusal } from '../../../refusal.ts';
import { SOFT_BREAK } from '../pieces.ts';

export const isLatex = (text: string) => /\\[a-zA-Z[(]|\$/.test(text.replace(/#.*/g, ''));

const GROUP = String.raw`\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}`;
/** The argument of a command: a group, or one character or command. */
const ARGUMENT = String.raw`\s*(?:${GROUP}|(\\[a-zA-Z]+|[^\s{}\\]))`;
const command = (names: string, count = 0) =>
  new RegExp(String.raw`\\(${names})(?![a-zA-Z])` + ARGUMENT.repeat(count), 'g');

const FONTS = 'math(?:rm|bf|it|sf)|text(?:rm|bf|it)?|mbox|operatorname|boldsymbol|bm|vec|underline';

const SIGNS: [RegExp, string][] = [
  [/(?<!\\)%.*/g, ''],
  [/\\\\(\[[\d.]+\w+\])?/g, '¶'],
  [command('label|tag|hspace|vspace', 1), ' '],
  [/\\(left|right)\.|\\(left|right|[bB]igg?[lr]?|displaystyle|nonumber|notag)(?![a-zA-Z])/g, ''],
  [/\\[[\]()]|\$+/g, '¤'],
  [/\\[,;:! ]|~/g, ' '],
  [/\^\s*(\\prime|\{(\s*\\prime)+\s*\})/g, '$1'],
  [/\{((\s*\\prime)+)\s*\}/g, '$1'],
  [/\s*\\prime/g, "'"],
  [command('top|intercal'), 'T'],
  [command('q?quad'), '¤'],
  [command('cdot|times|ast'), '*'],
  [command('leq?(?:slant)?'), '<='],
  [command('geq?(?:slant)?'), '>='],
  [command('lt'), '<'],
  [command('gt'), '>'],
  [command('[lr]?[vV]ert|mid'), '|'],
  [/\\\|/g, '|'],
  [command('lfloor'), ' floor('],
  [command('lceil'), ' ceil('],
  [command('rfloor|rceil'), ')'],
  [/\\var(?=epsilon|phi|theta|rho)/g, '\\'],
];

/** Replaces a command until none is left, so that nested ones go too. */
function replaceAll(
  text: string,
  pattern: RegExp,
  write: (name: string, args: string[]) => string,
) {
  for (let round = 0; round < 20; round++) {
    const result = text.replace(pattern, (_, name: string, ...rest: unknown[]) =>
      write(
        name,
        rest.slice(0, -2).filter((x) => typeof x === 'string'),
      ),
    );
    if (result === text) break;
    text = result;
  }
  return text;
}

function fraction(top: string, bottom: string): string {
  const isDerivative =
    /^\s*d(?![a-z]{3})/.test(top) && /^\s*d\s*\\?[a-zA-Z]+\s*(\^.*)?$/.test(bottom);
  const tight = (part: string) => part.replace(/[\s{}\\]/g, '');
  if (isDerivative) return ` ${tight(top)}/${tight(bottom)} `;
  return `((${top})/(${bottom}))`;
}

/** A function given by cases, as choices. Its last case holds wherever the others do not. */
function piecewise(rows: string[][]): string {
  const condition = (text = '') => text.replace(/\b(if|for|when)\b|[,.;]\s*$|¤/g, ' ').trim();
  const [before, last] = rows.slice(-2).map(([, test]) =>
    condition(test)
      .split(/[<>=]+/)
      .map((x) => x.trim()),
  );
  if (last?.length > 1 && last.filter((bound) => before.includes(bound)).length < 2) {
    throw new Refusal(
      'the last of the cases must start where the one before it ends, or say "otherwise"',
    );
  }
  const written = rows.map(([value, test], i) => {
    const formula = value.replace(/[,;]\s*$/, '');
    return i + 1 < rows.length ? `${condition(test)} ? ${formula} : ` : formula;
  });
  return `(${written.join('')})`;
}

function environment(name: string, body: string, follows: string): string {
  const rows = body.split('¶').filter((row) => row.trim());
  const isMatrix =
    /matrix/.test(name) || (name === 'array' && !body.includes('=') && !/[<>]/.test(body));
  const isPiecewise = /cases|array/.test(name) && /[=+*-]\s*(\\\{\s*)?$/.test(follows);
  if (!isMatrix && !isPiecewise) {
    // An & aligns at an equals sign, or else it separates two statements.
    return `¤${body.replace(/&(?=\s*[=<>])|(?<==\s*)&/g, ' ').replace(/[&¶]/g, '¤')}¤`;
  }
  const cells = rows.map((row) => row.replaceAll('\n', ' ').split('&'));
  const breaks = SOFT_BREAK.repeat(body.split(/[\n\v]/).length - 1);
  const lists = cells.map((row) => (row.length > 1 ? `[${row.join(', ')}]` : row[0]));
  const written = isMatrix ? ` [${lists.join(', ')}]` : piecewise(cells);
  return written.replaceAll(SOFT_BREAK, ' ') + breaks;
}

/** LaTeX as plain text, with each statement still on its line. */
export function withoutLatex(source: string): string {
  if (source.length > 50_000) throw new Refusal('LaTeX may have at most 50000 characters');
  let text = SIGNS.reduce(
    (result, [from, to]) => result.replace(from, to),
    source.replace(/#.*/g, ''),
  );
  text = replaceAll(text, command(FONTS, 1), (font, [x]) =>
    /^(text|mbox|operator)/.test(font) && x.length > 1
      ? ` ${x} `
      : x.length > 1
        ? ` ${x}`
        : `\0${x}`,
  )
    .replace(/(\\[a-zA-Z]+)\0/g, '$1 ')
    .replaceAll('\0', '');
  text = text
    .replace(/_\s*\{\s*\\?(\w+)(?:\s*,\s*(\w+))?\s*\}/g, '_$1$2 ')
    .replace(/_(\d)(?=[a-zA-Z])/g, '_$1 ')
    .replace(/('+)(_\w+)/g, '$2$1');
  text = replaceAll(
    text,
    command('d{1,3}ot', 1),
    (dots, [x]) => ` ${x.trim()}${"'".repeat(dots.length - 2)}`,
  ).replace(/('+)(_\w+)/g, '$2$1');
  text = replaceAll(text, command('[dtc]?frac', 2), (_, [top, bottom]) => fraction(top, bottom));
  text = text.replace(
    new RegExp(String.raw`\\sqrt\[(\w+)\]${GROUP}`, 'g'),
    (_, n: string, x: string) => (n === '3' ? ` cbrt(${x})` : `((${x})^(1/${n}))`),
  );
  text = replaceAll(text, command('sqrt', 1), (_, [x]) => ` sqrt(${x})`);
  text = text
    .replace(/\\([a-zA-Z]+)(?![a-zA-Z])/g, (all, name: string) =>
      name === 'begin' || name === 'end' ? all : ` ${name}\0`,
    )
    .replace(/\0(?=[a-zA-Z\d])/g, ' ')
    .replaceAll('\0', '');
  const innermost = /\\begin\{(\w+)\*?\}(?:\{[lcr|]+\})?((?:(?!\\begin)[^])*?)\\end\{\1\*?\}/;
  for (let found; (found = innermost.exec(text));) {
    const before = text.slice(0, found.index);
    const written = environment(found[1], found[2], before.slice(-20));
    text = before + written + text.slice(found.index + found[0].length);
  }
  if (/\\(begin|end)/.test(text)) throw new Refusal('each \\begin needs its \\end');
  return text
    .replace(/\\[{}]/g, '')
    .replace(/&/g, ' ')
    .replace(/[¤¶][¤¶\s]*(?=[-+*=])/g, (gap) =>
      gap.replace(/[¤¶]/g, '').replaceAll('\n', SOFT_BREAK),
    )
    .replace(/\b(for|on|in|when|at)[ ]*¤/g, '$1 ')
    .replace(/[¤¶]/g, ';')
    .replace(/(?<=_\w+) +(?=['(])/g, '')
    .replace(/\^(\d)(?=[a-zA-Z])/g, '^{$1}');
}
