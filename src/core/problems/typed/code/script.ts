import { attempt, Refusal } from '../../../refusal.ts';
import { NAME, whole, words, type Piece } from '../pieces.ts';
import { assignments, readBody, signature, type CodeFunction } from './functions.ts';
import { codeLines, type CodeLine, type Language } from './lines.ts';

/** What a program defines, up to its first call of a solver. */
export interface Script {
  language: Language;
  /** A function that cannot be read is a fault only if it is needed. */
  functions: Map<string, CodeFunction | Refusal>;
  /** The code of each value, as it was last assigned. */
  values: Map<string, Piece>;
  /** The lines that change a value in a loop, in a branch or entry by entry. */
  changed: Map<string, number>;
  solver?: Piece & { name: string };
  /** Statements that are no code, such as y(0) = 1. */
  typed: Piece[];
  /** The lines that are not read. */
  others: number[];
}

const DEF = /^def (\w+) ?\((.*?)\)(?: ?->[^:]*)? ?: ?(.*)$/;
const FUNCTION = /^function (?:\[? ?(\w+) ?\]? ?= ?)?(\w+)(?: ?\((.*)\))?$/;
const ANONYMOUS = /^(?:lambda ([^:]*):|@ ?\(([^)]*)\)) ?(.+)$/;
const SOLVER = /\b(solve_ivp|odeint|ode\d\d\w*) ?\(/;
const TYPED = /^(exact |invariant |\w+ in [[(]|\w+ from |[^=]+<=? ?\w+ ?<|\w+'* ?\([\w.]+\) ?=)/;
const BLOCK = /^(if|for|while|switch|try|with|else|elif)\b(?! __name__)/;

export function anonymous(code: string, line: number, language: Language) {
  const [, python, matlab, result] = ANONYMOUS.exec(code) ?? [];
  if (!result) return undefined;
  const head = { ...signature(python ?? matlab, language), line };
  return readBody(head, [{ text: `return ${result}`, line, indent: 0 }], language);
}

/** The number of lines after the k-th that belong to the block which it opens. */
function blockLength(lines: CodeLine[], k: number, language: Language): number {
  let depth = 1;
  const length = lines.slice(k + 1).findIndex(({ text, indent }) => {
    if (language === 'python') return indent <= lines[k].indent;
    depth +=
      Number(/^(if|for|while|switch|try)\b/.test(text)) -
      Number(/^end(if|for|function)?$/.test(text));
    return depth === 0 || FUNCTION.test(text);
  });
  return length < 0 ? lines.length - k - 1 : length;
}

export function readScript(source: string, language: Language): Script {
  const script: Script = {
    language,
    functions: new Map(),
    values: new Map(),
    changed: new Map(),
    typed: [],
    others: [],
  };
  const { functions, values, changed, others } = script;
  const lines = codeLines(source, language);
  let blockEnd = -1;
  for (let k = 0; k < lines.length; k++) {
    const { line } = lines[k];
    const text = ANONYMOUS.test(lines[k].text) ? `f = ${lines[k].text}` : lines[k].text;
    const [def, matlab] = [DEF.exec(text), FUNCTION.exec(text)];
    if (def ?? matlab) {
      const [name, list = ''] = def?.slice(1) ?? matlab?.slice(2) ?? [];
      const body = lines.slice(k + 1, k + 1 + blockLength(lines, k, language));
      // A function file may lack its `end`, and then stops at the last value of its result.
      const result = matlab?.[1];
      if (result && list.includes(',') && body.some((inner) => SOLVER.test(inner.text))) {
        body.length = 1 + body.findLastIndex((inner) => words(inner.text)[0] === result);
      }
      // A function that calls the solver is the main program.
      if (body.some((inner) => SOLVER.test(inner.text))) continue;
      k += body.length;
      if (def?.[3]) body.unshift({ text: def[3], line, indent: 0 });
      const head = { ...signature(list, language), line };
      functions.set(
        name,
        attempt(() => readBody(head, body, language, matlab?.[1])),
      );
      continue;
    }
    if (
      /^(import|from \S+ import|end|endfunction|clc|clear|close|format|global|if __name__)\b/.test(
        text,
      )
    )
      continue;
    if (BLOCK.test(text)) blockEnd = Math.max(blockEnd, k + blockLength(lines, k, language));
    const solver = SOLVER.exec(text);
    const assigned = assignments(text, language);
    const entry = /^(\w+) ?[[(]/.exec(text)?.[1];
    if (solver && !script.solver) {
      script.solver = { name: solver[1], text: text.slice(solver.index + solver[0].length), line };
    } else if (
      TYPED.test(text) &&
      !BLOCK.test(text) &&
      !script.solver &&
      !values.has(entry ?? '')
    ) {
      script.typed.push({ text, line });
    } else if (!assigned || script.solver) others.push(line);
    else {
      const [, name, code] = /^(\w+) ?= ?((?:lambda |@ ?\().*)$/.exec(text) ?? [];
      const defined = name && attempt(() => anonymous(code, line, language));
      if (defined) functions.set(name, defined);
      for (const [target, code] of defined ? [] : assigned) {
        const isPlain = k > blockEnd && whole`${NAME}(\.\w+)?`.test(target);
        const before = values.get(target);
        if (before) others.push(before.line);
        // A value that was computed from the old one would be read with the new one.
        const isUsed = (old: Piece) => words(old.text).includes(target);
        if (before && [...values.values(), { text: code, line }].some(isUsed))
          changed.set(target, line);
        if (isPlain) values.set(target, { text: code, line });
        else {
          changed.set(entry ?? target, line);
          others.push(line);
        }
      }
    }
  }
  return script;
}
