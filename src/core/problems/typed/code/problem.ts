import { splitOutside } from '../../../expression/brackets.ts';
import { Refusal } from '../../../refusal.ts';
import { listed, plural } from '../../../wording.ts';
import { items, openBrackets, replaceWords, words, type Piece, type Report } from '../pieces.ts';
import { refusalAt, type CodeFunction } from './functions.ts';
import { plainFormula, type Language } from './lines.ts';
import { anonymous, readScript, type Script } from './script.ts';

/** The arguments of each solver, in order. Those of ode45 serve all of MATLAB's. */
const ARGUMENTS: Record<string, string[]> = {
  solve_ivp: [
    'fun',
    't_span',
    'y0',
    'method',
    't_eval',
    'dense_output',
    'events',
    'vectorized',
    'args',
  ],
  odeint: ['fun', 'y0', 't_span', 'args'],
  ode45: ['fun', 't_span', 'y0', 'options'],
};
const SYNONYMS: Record<string, string> = { func: 'fun', t: 't_span' };
const TIME = /^(t|time|tau|unused\d)$/;

function solverArguments({ solver }: Script): Map<string, string> {
  if (!solver) return new Map();
  const { name, text } = solver;
  let end = 0;
  for (let depth = 1; end < text.length && (depth += openBrackets(text[end])) > 0;) end++;
  const order = ARGUMENTS[name] ?? ARGUMENTS.ode45;
  // The commas between the parameters of a lambda separate no arguments.
  const masked = text.slice(0, end).replace(/lambda [^:]*:/g, (head) => head.replaceAll(',', '\0'));
  const all = items(masked)
    .filter(Boolean)
    .map((item) => item.replaceAll('\0', ','));
  const found = new Map(
    all.map((item, i) => {
      const [, key, value] = /^(\w+) ?=(?!=) ?(.*)$/.exec(item) ?? [];
      return key
        ? [Object.hasOwn(SYNONYMS, key) ? SYNONYMS[key] : key, value]
        : [order[i] ?? 'args', item];
    }),
  );
  if (order === ARGUMENTS.ode45 && all.length > 4)
    found.set('args', `(${all.slice(4).join(', ')})`);
  return found;
}

/** The items of a list, tuple or array that is written out. */
function listItems(formula: string): string[] | undefined {
  const [, inside] = /^[[(](.*)[\])]'?$/.exec(formula.trim()) ?? [];
  const isOne =
    inside !== undefined &&
    splitOutside(formula.trim(), (k) => /[^\s']/.test(formula.trim()[k])).length === 1;
  if (!isOne) return undefined;
  const all = items(inside).filter(Boolean);
  return all.length === 1 ? (listItems(all[0]) ?? all) : all;
}

function refuseIfChanged({ changed }: Script, name: string): void {
  const line = changed.get(name);
  if (!line) return;
  throw refusalAt(
    line,
    `${name} is changed here, but nothing is run: give it its whole value in one assignment`,
  );
}

/** Follows names to the formula that they stand for. */
function resolve(script: Script, code: string, used: Set<string>, depth = 0): string {
  refuseIfChanged(script, code);
  const value = script.values.get(code);
  if (!value || depth > 20) return plainFormula(code, script.language);
  used.add(code);
  return resolve(script, value.text, used, depth + 1);
}

/** The first and last of the times in a pair, a list, linspace, arange or a:h:b. */
function endsOf(
  script: Script,
  code: string,
  line: number,
  used: Set<string>,
  depth = 0,
): string[] {
  const formula = resolve(script, code, used);
  const [, maker, inside] = /^(linspace|arange) ?\((.*)\)$/.exec(formula) ?? [];
  const list = listItems(formula) ?? [formula];
  const all = maker ? items(inside).slice(0, 2) : list.length > 1 ? list : items(list[0], ':');
  if (all.length < 2 || depth > 2)
    throw refusalAt(
      line,
      `${code} cannot be read as an interval: write its two ends, as in [0, 10]`,
    );
  return [all[0], all[all.length - 1]].map((end, side) => {
    const [, times] = /^(\w+)(?:[[(](?:1|-1|end)[\])]|\.m(?:in|ax)\(\))$/.exec(end) ?? [];
    return times ? endsOf(script, times, line, used, depth + 1)[side] : end;
  });
}

/** The name of the right-hand side. One that is written inside the call gets a name here. */
function rightHandSide(script: Script, code: string | undefined): string {
  const { functions, solver, language } = script;
  const inline = code && solver && anonymous(code, solver.line, language);
  if (inline) functions.set('right_side', inline);
  const called = new Set(
    [...functions.values()].flatMap((f) => (f instanceof Refusal ? [] : words(f.formula))),
  );
  const candidates = [...functions].filter(
    ([name, f]) => !called.has(name) && (f instanceof Refusal || f.parameters.length > 1),
  );
  const name = inline ? 'right_side' : (code?.replace(/^@ ?/, '') ?? candidates[0]?.[0]);
  if (name && functions.has(name)) return name;
  const message = `the right-hand side is missing: define it as a function of t and y${code ? `, in place of ${code}` : ''}`;
  throw solver ? refusalAt(solver.line, message) : new Refusal(message);
}

function functionOf({ functions }: Script, name: string): CodeFunction | undefined {
  const f = functions.get(name);
  if (f instanceof Refusal) throw f;
  return f;
}

/** The statements that define whatever `wanted` depends on. */
function definitionsFor(script: Script, wanted: string[], used: Set<string>): Piece[] {
  const names = new Set(wanted);
  const found: Piece[] = [];
  for (const name of names) {
    refuseIfChanged(script, name);
    const [f, value] = [functionOf(script, name), script.values.get(name)];
    const formula = f?.formula ?? (value && plainFormula(value.text, script.language));
    if (!formula) continue;
    used.add(name);
    const left = f ? `${name}(${f.parameters.join(', ')})` : name;
    found.push({ text: `${left} = ${formula}`, line: f?.line ?? value?.line ?? 1 });
    for (const word of words(formula)) if (!f?.parameters.includes(word)) names.add(word);
  }
  return found;
}

/** A program in Python or MATLAB as typed statements. It is read as text, and never run. */
export function readCode(source: string, language: Language, { warn }: Report): Piece[] {
  if (source.length > 50_000) throw new Refusal('a program may have at most 50000 characters');
  // The field p.k of a MATLAB structure is the name p_k.
  const script = readScript(
    language === 'matlab' ? source.replace(/\b([a-z]\w*)\.(?=[a-z])/gi, '$1_') : source,
    language,
  );
  const { values, solver, typed } = script;
  const given = solverArguments(script);
  const name = rightHandSide(script, given.get('fun'));
  const f = functionOf(script, name) as CodeFunction;
  const line = solver?.line ?? f.line;
  if (f.parameters.length < 2)
    throw refusalAt(f.line, `${name} needs two arguments, as in ${name}(t, y)`);
  if (/\bodeset\b.*\bMass\b/i.test(source))
    throw refusalAt(line, "a mass matrix in odeset cannot be read: type the equations as M y' = f");

  const isStateFirst = solver
    ? solver.name === 'odeint' && given.get('tfirst') !== 'True'
    : !TIME.test(f.parameters[0]) &&
      (TIME.test(f.parameters[1]) || f.components.has(f.parameters[0]));
  const [time, state] = isStateFirst ? [f.parameters[1], f.parameters[0]] : f.parameters;
  if (/^(t|time)$/.test(state)) {
    throw refusalAt(
      line,
      `${solver?.name} passes ${isStateFirst ? 'y first and then t' : 't first and then y'}, but ${name} takes (${f.parameters.join(', ')}): exchange its first two arguments`,
    );
  }
  const used = new Set<string>();
  const argument = (key: string, names: string[]) =>
    given.get(key) ?? (solver ? undefined : names.find((x) => values.has(x)));
  const span = argument('t_span', [
    't_span',
    'tspan',
    `${time}_span`,
    `${time}span`,
    'interval',
    'span',
    time,
    'ts',
    't_eval',
  ]);
  const start = argument('y0', [`${state}0`, `${state}_0`, 'y0', 'y_0', 'u0', 'x0', 'init', 'ic']);
  const last = ['tf', 't_end', 'tend', 't_final', 'tmax'].find((x) => values.has(x));
  const pair = last ? [values.has('t0') ? 't0' : '0', last] : undefined;
  const ends = span ? endsOf(script, span, values.get(span)?.line ?? line, used) : pair;

  if (!start && !typed.some(({ text }) => /\) ?=/.test(text))) {
    throw refusalAt(
      line,
      `the initial value is missing: add ${state}0 = […], with one entry for each equation`,
    );
  }

  const packed = given.get('args');
  const passed = packed ? (listItems(resolve(script, packed, used)) ?? [packed]) : [];
  if (passed.length > f.parameters.length - 2) {
    throw refusalAt(
      line,
      `${name} takes ${f.parameters.length} arguments, but the call gives it ${passed.length + 2}`,
    );
  }
  // A number that is passed or is a default gets the name of its parameter, and so a slider.
  const sliders: Piece[] = [];
  const extras = f.parameters.slice(2).map((parameter, i) => {
    const value = passed[i] ?? f.defaults.get(parameter) ?? parameter;
    if (values.has(parameter) || words(value).length > 0) return value;
    sliders.push({ text: `${parameter} = ${value}`, line });
    return parameter;
  });

  const t = TIME.test(time) || time.length > 1 ? 't' : time;
  const initial = start && resolve(script, start, used);
  const inner = name === 'right_side' ? functionOf(script, words(f.formula)[0]) : undefined;
  const position = items(f.formula.replace(/^\w+\(|\)$/g, '')).indexOf(state);
  const parts = Array.from(
    f.components.get(state) ?? inner?.components.get(inner.parameters[position]) ?? [],
  );
  const uses = words(
    [initial, ...extras, ...(ends ?? []), ...typed.map(({ text }) => text)].join(' '),
  );
  const definitions = definitionsFor(
    script,
    [name, ...uses.filter((x) => x !== state && x !== t)],
    used,
  );
  const isFree = (x?: string) => x && x !== '_' && x !== t && !used.has(x) && !extras.includes(x);
  const isNamed =
    initial &&
    parts.length > 1 &&
    parts.length === listItems(initial)?.length &&
    parts.every(isFree) &&
    new Set(parts).size === parts.length;
  const y = isNamed ? `[${parts.join(', ')}]` : state;
  const call = `${name}(${[...(isStateFirst ? [y, t] : [t, y]), ...extras].join(', ')})`;
  const t0 =
    ends?.[0] ??
    typed.map(({ text }) => / in [[(]([^,]*),/.exec(text)?.[1]).find(Boolean) ??
    [`${time}0`].find((x) => values.has(x)) ??
    '0';
  if (!ends)
    definitions.push(
      ...definitionsFor(
        script,
        words(t0).filter((x) => !used.has(x)),
        used,
      ),
    );

  const unused = [
    ...script.others,
    ...[...values].flatMap(([x, value]) => (used.has(x) ? [] : value.line)),
    ...[...script.functions].flatMap(([x, own]) =>
      used.has(x) ? [] : own instanceof Refusal ? Number(own.place?.slice(5)) : own.line,
    ),
  ];
  const lines = [...new Set(unused)].sort((a, b) => a - b).map(String);
  if (lines.length > 0) {
    warn(
      undefined,
      `only the problem is read from the program, so statements in ${plural(lines.length, 'line')} ${listed(lines)} are not used`,
    );
  }
  const options = [...given.keys()].filter(
    (key) => !['fun', 't_span', 'y0', 'args', 'tfirst'].includes(key),
  );
  if (options.length > 0) {
    warn(
      line,
      `the call's ${listed(options)} ${options.length > 1 ? 'are' : 'is'} not used: the method, its steps and its tolerance are set elsewhere`,
    );
  }
  const hasInterval = ends ?? typed.some(({ text }) => !text.includes('=') || text.includes('<'));
  if (!hasInterval)
    warn(
      f.line,
      `the program gives no interval, so it is 10 long. To choose one, add t_span = [${t0}, 1]`,
    );
  const statements = [
    { text: `${y}'${t === 't' || ends || isNamed ? '' : `(${t})`} = ${call}`, line: f.line },
    ...(initial
      ? [{ text: `${y}(${t0}) = ${initial}`, line: values.get(start)?.line ?? line }]
      : []),
    ...(ends
      ? [
          {
            text: `${t} in [${ends.map((end) => end.replace(/ \.(?=[*^])/g, '')).join(', ')}]`,
            line,
          },
        ]
      : []),
    ...definitions,
    ...sliders,
  ];
  // Python spells λ as lambda_, since lambda is its keyword.
  return [...statements, ...typed].map(({ text, line }) => ({
    text: replaceWords(text, (word) => (word === 'lambda_' ? 'lambda' : word)).replace(/ +/g, ' '),
    line,
  }));
}
