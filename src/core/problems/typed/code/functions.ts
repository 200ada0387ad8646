import { Refusal } from '../../../refusal.ts';
import { items, NAME, replaceWords, whole, words } from '../pieces.ts';
import { plainFormula, type CodeLine, type Language } from './lines.ts';

/** A function of a program, as one formula in its parameters. */
export interface CodeFunction {
  parameters: string[];
  /** The default values of the last parameters. */
  defaults: Map<string, string>;
  formula: string;
  /** The names that the body gives to the components of a parameter. */
  components: Map<string, string[]>;
  line: number;
}

const ASSIGNMENT = /^([^=]*?) ?([-+*/]?)=(?!=) ?(.+)$/;
const ENTRY = whole`(${NAME})[(\[](\d+)(?:, ?1)?[)\]]`;
const LONGEST = 20_000;

export const refusalAt = (line: number, message: string) => new Refusal(message, `line ${line}`);

/** Puts a bare tuple, such as `a, b`, in brackets. */
const bracketed = (text: string) => (items(text).length > 1 ? `[${text}]` : text);

/** The names and formulas that a statement assigns: `a, b = 1, 2` gives two, and so does `x, y = u`. */
export function assignments(text: string, language: Language): [string, string][] | undefined {
  const [, left, operator, code] = ASSIGNMENT.exec(text) ?? [];
  if (!left || /^(if|for|while|elif)\b/.test(left) || /\([^)]*$/.test(left)) return undefined;
  const right = operator ? `${left} ${operator} (${code})` : code;
  const targets = items(
    left.replace(/^[[(](.*)[\])]$/, '$1').replace(/^(\w+) ?: ?\w+$/, '$1'),
  ).filter(Boolean);
  if (targets.length === 1 && !left.endsWith(',')) return [[targets[0], bracketed(right)]];
  const values = items(right.replace(/^[[(]([^()[\]]*)[\])]$/, '$1'));
  const first = language === 'python' ? 0 : 1;
  return targets.map((name, i) => [
    name,
    values.length === targets.length && values.length > 1 ? values[i] : `${right}[${i + first}]`,
  ]);
}

export function signature(list: string, language: Language) {
  const all = items(list)
    .filter(Boolean)
    .map((item) => item.split(/ ?= ?/));
  const parameters = all.map(([name], i) =>
    /^[~_]$/.test(name) ? `unused${i}` : name.replace(/ ?:.*/, ''),
  );
  const defaults = all.flatMap(([, value], i): [string, string][] =>
    value ? [[parameters[i], plainFormula(value, language)]] : [],
  );
  return { parameters, defaults: new Map(defaults) };
}

/** Reads straight-line code by putting each local name's formula in its place. Nothing is run. */
export function readBody(
  head: Pick<CodeFunction, 'parameters' | 'defaults' | 'line'>,
  body: CodeLine[],
  language: Language,
  output?: string,
): CodeFunction {
  const locals = new Map<string, string | string[]>();
  const components = new Map<string, string[]>();
  const written = (name: string, line: number) => {
    const value = locals.get(name) ?? name;
    if (typeof value === 'string') return value;
    if (Array.from(value).some((entry) => !entry))
      throw refusalAt(line, `an entry of ${name} has no value`);
    return `[${value.join(', ')}]`;
  };
  const substituted = (code: string, line: number) => {
    const plain = plainFormula(code, language).replace(
      /\b([A-Za-z_]\w*)\((\d+)\)/g,
      (use, name: string, i: string) =>
        locals.has(name) || head.parameters.includes(name) ? `${name}[${i}]` : use,
    );
    const entry = plain.replace(/\b([A-Za-z_]\w*)\[(\d+)\]/g, (use, name: string, i: string) => {
      const value = locals.get(name);
      return Array.isArray(value) ? `${name}__${i}` : use;
    });
    const formula = replaceWords(entry, (word, end) => {
      const [, name, i] = /^(.*)__(\d+)$/.exec(word) ?? [];
      if (name && locals.has(name)) return locals.get(name)?.[Number(i) - 1] ?? '0';
      if (!locals.has(word)) return word;
      return entry[end] === '[' ? `[${written(word, line)}]` : `(${written(word, line)})`;
    });
    if (formula.length > LONGEST) throw refusalAt(line, 'written out, this formula is too long');
    return formula;
  };

  for (const { text, line } of body) {
    const [, result] = /^return\b ?(.+)$/.exec(text) ?? [];
    if (result) return { ...head, components, formula: substituted(bracketed(result), line) };
    if (/^(global|nonlocal|return)\b/.test(text)) continue;
    const all = assignments(text, language);
    if (!all) {
      throw refusalAt(
        line,
        'a function may hold only assignments and its result. Write out a loop, and write a choice as in (t < 1)*2',
      );
    }
    for (const [target, code, formula] of all.map(([x, code]) => [
      x,
      code,
      substituted(code, line),
    ])) {
      const [, array, index] = ENTRY.exec(plainFormula(target, language)) ?? [];
      const [, parameter, position] = ENTRY.exec(plainFormula(code, language)) ?? [];
      if (array && Number(index) <= 2000) {
        const before = locals.get(array) ?? [];
        if (typeof before === 'string')
          throw refusalAt(line, `give ${array} either whole or entry by entry`);
        locals.set(array, Object.assign([...before], { [Number(index) - 1]: `(${formula})` }));
      } else if (!whole`${NAME}|_`.test(target)) {
        throw refusalAt(line, `${target} cannot be read: assign to a name, or to one entry`);
      } else if (/^(zeros|empty)(_like)?\(/.test(formula)) {
        const size = Math.min(Number(/^zeros\(+(\d+)/.exec(formula)?.[1] ?? 0), 2000);
        locals.set(target, Array<string>(size).fill('0'));
      } else locals.set(target, formula);
      if (!array && head.parameters.includes(parameter) && Number(position) <= 2000) {
        components.set(
          parameter,
          Object.assign(components.get(parameter) ?? [], { [Number(position) - 1]: target }),
        );
      }
    }
  }
  if (output && locals.has(output))
    return { ...head, components, formula: written(output, head.line) };
  throw refusalAt(
    head.line,
    output ? `the function gives no value to ${words(output)[0]}` : 'the function has no return',
  );
}
