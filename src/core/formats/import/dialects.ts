import type { Program } from './evaluate.ts';
import type { Excerpt } from './text.ts';

type Spelling = [RegExp, string];

const PYTHON =
  /\b(j?np|numpy|sympy|mpmath|math|torch)\.|\bFraction\(|^(import|from) (numpy|math|fractions|sympy)|^ *(class|def) \w+\(.*\):/m;
const R = /<- ?(c|matrix|[rc]bind)\(|= ?(matrix|[rc]bind)\(\s*(data ?= ?)?(c\(|0,)/;
const JULIA = /\d ?\/\/ ?\d|::|@S[MV]|\b(const|convert|Float64|sqrt\.)/;
const FIXED_FORM = /^ {6}[a-z].*\d\.?\d*d[-+]?\d/im;
/** As in "a21 0.5" or "a(2,1): 0.5". */
const ENTRY = /^\s*a_?(\d\d|[[({] ?\d+ ?, ?\d+ ?[\])}]):?\s+-?[\d.]\S*\s*$/im;

const EVERYWHERE: Spelling[] = [
  [
    /\((?:long )?(?:double|float|\w*real(?:type)?|\w+scalar)\)(?= ?[\w(])|\bstd::|_cast<[\w: ]+>/gi,
    '',
  ],
  [/\b(?:Matrix|Vector|Array)\{[\w, ]+\}\(undef,/g, 'zeros('],
  [/^\s*#define\s+(\w+)\s/, '$1 = '],
  [/\b\w+->(?=\w)/g, ''],
  [/\b([Abc])(?:mat|vec)\b/gi, '$1'],
  [/(?<==) ?\(( *-?[\d./]+(?:[ ;]+-?[\d./]+)+ *)\)/g, ' [$1]'],
  [/\b(A ?\* ?ones\(\w+)\)/, '$1, 1)'],
  [/, ?shape ?\(\w+\)/i, ''],
];
/** Beside b, b′ is a second row of weights and no transpose. */
const SECOND_WEIGHTS: Spelling = [/\bb' ?=/, 'bhat ='];
const COLONS: Spelling = [/(?<=^\s{0,80}|[{,] ?)([a-z][\w*]*) ?: ?(?=[-[\d.(])/gi, '$1 = '];
/** A macro of C that takes a name and a block, as the tables of SUNDIALS do, is like a function. */
const MACRO = /^ {0,9}[A-Z_]+\((\w+), *\{/m;
const OF_MACROS: Spelling[] = [
  [MACRO, 'function $1() {'],
  [/\}\);? *$/, '}'],
];
const OF_PYTHON: Spelling[] = [
  [/\bnp\.r_\[([^[\]]*)\]/g, 'np.array([$1])'],
  [/\b(?:\w+\.)?S\.Half\b/g, '(1/2)'],
];
const OF_R: Spelling[] = [
  [/<-/g, ' = '],
  [/\b(c|matrix)\(/g, 'r_$1('],
  [/\bt\(/g, 'transpose('],
  [/%\*%/g, '@'],
  [/\b(TRUE|T)\b/g, '1'],
  [/\b(FALSE|F)\b/g, '0'],
  [/(?<=\d)L\b/g, ''],
  [/(?<=\w)\$(?=\w)/g, '.'],
];
/** A comment has a mark in column 1, and a continuation has one in column 6. */
const OF_FIXED_FORM: Spelling[] = [
  [/^[c*](?![\w ([\])]{0,8}=).*/i, ''],
  [/^ {5}[^\s0]/, '&'],
];
const OF_ENTRIES: Spelling[] = [
  [/^\s*([a-z][\w*]*(?:[[({][\d, ]+[\])}])?):?\s+(?=\S+\s*$)/i, '$1 = '],
];

/** Fortran's DATA b /1, 2/, and MATLAB's struct('b', [1 2]). */
function withEquals(text: string, hasStruct: boolean): string {
  if (/^\s*data\s+\w+ ?\//i.test(text)) {
    return text
      .replace(/data/i, '')
      .replace(/(\w+) ?\/([^/]+)\/,?/g, (_, name, values: string) =>
        values.includes(',') ? `${name} = [${values}];` : `${name} = ${values};`,
      );
  }
  return hasStruct ? text.replace(/'(\w+)' ?,/g, '$1 =') : text;
}

const ROW = /^\s*(\w+ ?=)?\s*([[⎡⎢⎣⎛⎜⎝])([^[\]=]*)([\]⎤⎥⎦⎞⎟⎠])\s*$/;

/** A matrix that is printed with brackets round each row, as one with a single pair. */
function unstacked(lines: Excerpt[]): Excerpt[] {
  const rows = lines.map(({ text }) => (text.length < 4000 ? ROW.exec(text) : null));
  const goesOn = (k: number) => {
    const [, name, bracket] = rows[k] ?? [];
    return !!rows[k - 1] && !!bracket && (bracket === '[' ? !name : !'⎡⎛'.includes(bracket));
  };
  return lines.map((excerpt, k) => {
    const row = rows[k];
    if (!row || (!goesOn(k) && !goesOn(k + 1))) return excerpt;
    let name = row[1] as string | undefined;
    for (let j = k + 1; !goesOn(k) && goesOn(j); j++) name ??= rows[j]?.[1];
    const start = goesOn(k) ? '' : `${name ?? ''} [`;
    return { ...excerpt, text: start + row[3] + (goesOn(k + 1) ? ';' : ']') };
  });
}

/** The language's rules, and its lines respelled as the assignments that all the languages share. */
export function dialectOf(
  typed: Excerpt[],
): Omit<Program, 'names' | 'later' | 'budget'> & { lines: Excerpt[] } {
  const code = typed.map(({ text }) => text.replace(/[#%].*/, '')).join('\n');
  const python = PYTHON.test(code);
  const isR = !python && R.test(code);
  const spellings = [
    ...(FIXED_FORM.test(code) ? OF_FIXED_FORM : []),
    ...(MACRO.test(code) ? OF_MACROS : []),
    ...(python ? OF_PYTHON : isR ? OF_R : []),
    ...(ENTRY.test(code) ? OF_ENTRIES : []),
    ...(/\bb ?=/.test(code) ? [SECOND_WEIGHTS] : []),
    ...(/\b(A|alpha) ?: ?\[/.test(code) ? [COLONS] : []),
    ...EVERYWHERE,
  ];
  // Only MATLAB ends such a line with a semicolon, or has both % and square brackets.
  const isMatlab =
    /\]'?(\/\d+)? ?;|\w\(\d+, ?\d+\) ?=.*;/.test(code) ||
    typed.some(({ text }) => /^\s*%/.test(text));
  const hasStruct = /\bstruct ?\(/.test(code);
  return {
    lines: unstacked(typed).map(({ text, line }) => ({
      text: spellings.reduce(
        (own, [from, to]) => own.replace(from, to),
        withEquals(text, hasStruct),
      ),
      line,
    })),
    python,
    julia: !python && /\bA ?= ?[^=\n]{0,30}\[|\bconvert\(T/.test(code),
    matlab: !python && !isR && isMatlab && !JULIA.test(code),
    entrywise: python || isR,
    base: python || /\w\[0[\],]|\w\[\d+(, ?|\]\[)0\]/.test(code) ? 0 : 1,
  };
}
