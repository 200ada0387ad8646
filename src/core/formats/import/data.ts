import { LineCounter, parseDocument, visit } from 'yaml';
import { isRungeKutta } from '../../forms/runge-kutta/form.ts';
import { fieldsOf, mapCoefficients, type Method } from '../../methods/method.ts';
import { isRecord } from '../../methods/schema.ts';
import { exactValues } from '../../methods/values.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { headerOf, readHeader } from '../header.ts';
import { mapMethods, readEntry } from '../method-file.ts';
import { isMatrix, roleOf, type Blocks, type Collected } from './candidate.ts';
import { chooseReading, listOf, type Imported } from './choose.ts';
import { mixedNumbers, plainCharacters, refusalAt, unusedNote, type Excerpt } from './text.ts';

/** Lists with dashes, or any lists beside a form. Lists in brackets alone are read as code. */
export const isYaml = (text: string): boolean =>
  text.length < 200_000 &&
  !/^\w+ ?=/m.test(text) &&
  (/^[ -]{0,9}form:( |$)/m.test(text) ||
    /^ {0,9}(A|alpha|beta): *\n *- +(\[|- |\S+ *\n *- +\S+ *$)/m.test(text));

export function parseYaml(text: string): unknown {
  const lineCounter = new LineCounter();
  const options = { schema: 'failsafe', prettyErrors: false, logLevel: 'error' } as const;
  const document = parseDocument(text, { ...options, lineCounter });
  const [error] = document.errors;
  if (error) throw refusalAt(lineCounter.linePos(error.pos[0]), `not valid YAML: ${error.message}`);
  visit(document, {
    Alias(_, { range }) {
      const place = lineCounter.linePos(range?.[0] ?? 0);
      throw refusalAt(place, 'aliases are not read: write the values out');
    },
  });
  return document.toJS();
}

const entry = (value: unknown): Excerpt => ({ text: plainCharacters(String(value)), line: 0 });
const isNumeric = (value: unknown) =>
  typeof value === 'string' && /^[-+( ]*(\.?\d|sqrt)/.test(value);

/** The arrays of an object and of the objects in it, by their paths, and its single values. */
function collect(data: object, kind: string): Collected {
  const blocks: Blocks = new Map();
  const constants = new Map<string, Excerpt>();
  const auxiliary = new Set<string>();
  function gather(fields: object, path: string) {
    for (const [key, value] of Object.entries(fields) as [string, unknown][]) {
      if (isRecord(value) || (Array.isArray(value) && value.some(isRecord))) {
        gather(value, `${path}${key}.`);
      } else if (!Array.isArray(value)) constants.set(key, entry(value));
      else if (roleOf(key) || value.flat(2).some(isNumeric)) {
        const rows: unknown[] = value.some(Array.isArray) ? value : [value];
        blocks.set(
          path + key,
          rows.map((row) => [row].flat().map(entry)),
        );
      }
    }
  }
  gather(data, '');
  for (const [name, value] of constants) {
    if (roleOf(name) !== 'gamma' || blocks.has(name)) continue;
    blocks.set(name, [[value]]);
    auxiliary.add(name);
  }
  return { kind, candidates: [{ blocks, choices: [], strict: true, auxiliary }], constants };
}

/** A method with the fields of its form. Without a form, or beyond it, the forms claim its arrays. */
function readObject(data: unknown, kind: string, sliders: boolean): Imported {
  const fields = isRecord(data) ? data : {};
  const { design, parameters, ...rest } = fields;
  const collected = collect(rest, kind);
  const [{ blocks, auxiliary }] = collected.candidates;
  // A pair, or a Nyström method as a tableau, does not have the fields of one of our forms.
  const isForeign = /additive|imex/i.test(String(fields.form)) || blocks.has('bp');
  if ((isForeign || !('form' in fields)) && blocks.size > 0) {
    const name = [fields.name, fields.label].find((x) => typeof x === 'string');
    for (const [key, x] of Object.entries(isRecord(parameters) ? parameters : {}))
      collected.constants?.set(key, entry(isRecord(x) ? x.value : x));
    return chooseReading(collected, { ...readHeader(''), prose: name ? { name } : {} }, sliders);
  }
  const typed = readEntry(data);
  const method = { ...typed, ...mapCoefficients(typed, mixedNumbers) } as Method;
  const isOwn = (name: string) => fieldsOf(method.form).includes(name) || auxiliary?.has(name);
  const others = 'base' in fields ? [] : [...blocks.keys()].filter((name) => !isOwn(name));
  const mayMatter = (name: string) =>
    !name.includes('.') && (roleOf(name) || isMatrix(blocks.get(name)));
  if (fieldsOf(method.form).includes('bHat') && !design && others.some(mayMatter)) {
    for (const [name, { value }] of Object.entries(method.parameters ?? {}))
      collected.constants?.set(name, entry(value));
    const claimed = chooseReading(collected, headerOf(method), sliders);
    if (isRungeKutta(method) || claimed.readings[0].method.form === method.form) return claimed;
  }
  const readings = [{ method, choice: '', consistent: true }];
  const notes = unusedNote([...new Set(others.map((name) => name.split('.')[0]))]);
  return { kind, readings, ambiguous: false, notes };
}

/** The method, or the list of methods, that JSON or YAML holds. */
export function readData(data: unknown, kind: string, sliders: boolean): Imported {
  // A list of methods may stand under a key of any name.
  const [list, other] = (isRecord(data) ? Object.values(data) : []).filter(
    (x) => typeof x === 'object',
  );
  if (!other && Array.isArray(list) && list.some(isRecord)) return readData(list, kind, sliders);
  if (!Array.isArray(data)) {
    const imported = readObject(data, kind, sliders);
    exactValues(imported.readings[0].method);
    return imported;
  }
  if (data.length === 0) throw new Refusal('the list holds no method');
  const results = mapMethods(data, (own: unknown) => {
    const read = () => readObject(own, kind, sliders);
    return isRecord(own) && !('form' in own) ? attempt(read) : read();
  });
  return listOf(
    results.map((result, k) => {
      const { name, label, id } = data[k] as Record<string, unknown>;
      return [String(name ?? label ?? id ?? `method ${k + 1}`), result];
    }),
  );
}
