import { formOf } from '../../core/forms/registry.ts';
import { designed, settingsOf } from '../../core/methods/designs/designs.ts';
import type { Method } from '../../core/methods/method.ts';
import { readMethod } from '../../core/methods/schema.ts';
import { valueToNumber, type Properties, type Value } from '../../core/properties/properties.ts';
import { at, Refusal } from '../../core/refusal.ts';
import type { Report } from '../../core/report/report.ts';
import { significant } from '../../core/wording.ts';
import { readOptions } from '../cell.ts';
import type { Condition, Requirements } from '../cells/exercise.ts';
import { METHODS } from '../kinds.ts';
import {
  isProperty,
  PROPERTY_NAMES,
  PROPERTY_TYPES,
  type PropertyName,
} from '../values/properties.ts';
import { isWithin, quantityNumber } from '../values/quantity.ts';

export interface Requirement {
  key: PropertyName;
  /** "order at least 2" */
  wanted: string;
  /** The rest is absent until there is a report. */
  met?: boolean;
  /** What the method has instead. */
  found?: string;
}

/** Equality, but for the last digits of a property that is computed in doubles. */
const EXACT = '1e-7%';

const BOUNDS: Record<'min' | 'max' | 'above' | 'below', [string, (sign: number) => boolean]> = {
  min: ['at least', (sign) => sign >= 0],
  above: ['above', (sign) => sign > 0],
  max: ['at most', (sign) => sign <= 0],
  below: ['below', (sign) => sign < 0],
};

const shown = (value: Value) =>
  (typeof value === 'number' ? String(significant(value, 6)) : value)
    .replace(/infinity/i, '∞')
    .replaceAll('-', '−');

function clauses({ value, tolerance, ...bounds }: Condition) {
  const all = Object.entries(BOUNDS).flatMap(([key, [words, accepts]]) => {
    const text = bounds[key as keyof typeof BOUNDS];
    if (text === undefined) return [];
    const limit = quantityNumber(text);
    return {
      words: `${words} ${shown(text)}`,
      holds: (x: number) => accepts(isWithin(x, limit, EXACT) ? 0 : x - limit),
    };
  });
  if (value !== undefined) {
    const target = quantityNumber(value);
    const words = tolerance ? `within ${tolerance} of ${shown(value)}` : shown(value);
    all.unshift({ words, holds: (x) => isWithin(x, target, tolerance ?? EXACT) });
  }
  if (all.length === 0) throw new Refusal('needs a value or a bound');
  return all;
}

function testOf(
  key: PropertyName,
  asked: Requirements[PropertyName],
): [string, (found: unknown) => boolean] {
  const name = PROPERTY_NAMES[key];
  if (typeof asked === 'boolean')
    return [asked ? name : `not ${name}`, (found) => Boolean(found) === asked];
  if (typeof asked === 'string') return [`${name} ${asked}`, (found) => found === asked];
  if (Array.isArray(asked)) {
    const wanted = asked.map((text) => quantityNumber(text));
    const equals = (found: Value[]) =>
      found.length === wanted.length &&
      found.every((x, i) => isWithin(valueToNumber(x), wanted[i], EXACT));
    return [
      `${name} with coefficients ${asked.map(shown).join(', ')}`,
      (found) => Array.isArray(found) && equals(found),
    ];
  }
  const all = clauses(asked ?? {});
  return [
    `${name} ${all.map(({ words }) => words).join(' and ')}`,
    (found) =>
      found !== undefined && all.every(({ holds }) => holds(valueToNumber(found as Value))),
  ];
}

function foundText(key: PropertyName, report: Report): string | undefined {
  const found = report[key];
  if (PROPERTY_TYPES[key] === 'flag') return report.witnesses[key as keyof Properties]?.text;
  if (found === undefined) return 'This kind of method has none.';
  const bound = key === 'order' && report.orderIsLowerBound ? 'at least ' : '';
  return `Now ${bound}${[found as Value | Value[]].flat().map(shown).join(', ')}.`;
}

/** With a tolerance of one's own choice, nearly any condition could be made to hold. */
const WITH_TOLERANCE = 'An exercise is marked without a tolerance, so clear that field.';

export function judgeRequirements(require: Requirements, report?: Report): Requirement[] {
  return Object.keys(require)
    .filter(isProperty)
    .map((key) => {
      const [wanted, holds] = at(`require, ${key}`, () => testOf(key, require[key]));
      if (!report) return { key, wanted };
      if (report.tolerance) return { key, wanted, met: false, found: WITH_TOLERANCE };
      const met = holds(report[key]);
      return { key, wanted, met, found: met ? undefined : foundText(key, report) };
    });
}

/** The starting method with a solution's `edit`: some fields, a whole method, or `from` the catalogue. */
export async function applyEdit(start: Method, edit: Record<string, unknown>): Promise<Method> {
  if ('from' in edit) {
    const options = readOptions('method', edit);
    return METHODS.define(options, await METHODS.load(String(edit.from)));
  }
  if ('form' in edit) return readMethod({ name: start.name, ...edit });
  // A tableau's old nodes and embedded weights, for example, belong to its old A.
  const outdated = Object.fromEntries(
    Object.entries(formOf(start).fields).flatMap(([field, { dependsOn }]) =>
      dependsOn && dependsOn in edit ? [[field, undefined]] : [],
    ),
  );
  // Typed coefficients take the place of a design; new settings join the old ones.
  const keepsDesign = Object.keys(edit).every((key) => key === 'design' || key === 'parameters');
  const settings = edit.design ?? {};
  if (typeof settings !== 'object') throw new Refusal('must be names with values', 'design');
  const design = keepsDesign ? { ...start.design, ...settings } : undefined;
  const method = readMethod({ ...start, ...outdated, ...edit, design });
  const stray = Object.keys(settings).find(
    (key) => !method.design || (!(key in Object(settingsOf(method.design))) && key !== 'kind'),
  );
  if (stray) throw new Refusal("is not a setting of this method's design", `design, ${stray}`);
  const unknown = Object.keys(edit).find((key) => !(key in method));
  if (unknown) throw new Refusal(`is not a field of a ${start.form} method`, unknown);
  const sliders = Object.entries(method.parameters ?? {}).map(([name, { value, ...ends }]) => [
    name,
    { ...start.parameters?.[name], ...ends, value },
  ]);
  const edited = start.parameters
    ? { ...method, parameters: { ...start.parameters, ...Object.fromEntries(sliders) } }
    : method;
  return edited.design ? designed({ ...edited, design: edited.design }) : edited;
}
