import { attempt, Refusal } from '../core/refusal.ts';
import { fenced } from './blocks.ts';
import { readOptions, type Cell, type CellType } from './cell.ts';
import { CELL_TYPES } from './cells/registry.ts';
import type { SchemaNode } from './option-roles.ts';
import { writeYaml } from './write-yaml.ts';

/** How an option is asked for in a form. */
type Control =
  | { kind: 'text' | 'yaml' }
  | { kind: 'choice'; words: string[]; many?: true }
  | { kind: 'reference'; role: string; many?: true };

export type Field = Control & { name: string; required: boolean; fallback?: unknown };

/** A schema and all the steps of its pipes. */
const stepsOf = (schema: SchemaNode): SchemaNode[] =>
  schema.pipe
    ? schema.pipe.flatMap(stepsOf)
    : [schema, ...(schema.wrapped ? stepsOf(schema.wrapped) : [])];

function controlOf(schema: SchemaNode): Control {
  const steps = stepsOf(schema);
  const role = steps.find(({ metadata }) => metadata?.role)?.metadata?.role;
  if (role) return role === 'markdown' ? { kind: 'text' } : { kind: 'reference', role };
  const item = steps.find((step) => step.item)?.item;
  if (item) {
    const control = controlOf(item);
    return control.kind === 'choice' || control.kind === 'reference'
      ? { ...control, many: true }
      : { kind: 'yaml' };
  }
  const { type, options = [] } = steps.find((step) => step.options) ?? {};
  if (type === 'picklist') return { kind: 'choice', words: options.map(String) };
  const members = (options as SchemaNode[]).map((member) => member.type).join();
  if (members === 'boolean,picklist') return { kind: 'choice', words: ['true', 'false'] };
  return { kind: members === 'string,number' ? 'text' : 'yaml' };
}

/** The form for a group of options, read off its schema. */
export function fieldsOf(schema: { type: string }): Field[] {
  const { entries = {} } = stepsOf(schema as SchemaNode).find((step) => step.entries) ?? {};
  return Object.entries(entries).map(([name, entry]) => ({
    ...controlOf(entry),
    name,
    required: entry.type !== 'optional',
    fallback: entry.default,
  }));
}

const FIRST_ENTRY: Record<string, string> = { method: 'rk4', problem: 'logistic' };

const EXERCISE = {
  prompt: 'What is the order of Euler’s method?',
  answer: 1,
  solution: 'It is $1$.',
};

/** A new cell that shows something at once: it refers to the last cells of the kinds that it needs. */
export function starterCell(type: CellType, cells: readonly Cell[]): string {
  let count = 1;
  while (cells.some(({ id }) => id === `${type}-${count}`)) count++;
  const data: Record<string, unknown> = {
    id: `${type}-${count}`,
    ...(type === 'exercise' && EXERCISE),
  };
  const fields = fieldsOf(CELL_TYPES[type]);
  for (const field of fields.toSorted((a, b) => Number(b.required) - Number(a.required))) {
    if (!(attempt(() => readOptions(type, data)) instanceof Refusal)) break;
    if (field.name === 'from') data.from = FIRST_ENTRY[type];
    else if (field.kind === 'choice' && field.required) data[field.name] = field.words[0];
    else if (field.kind === 'reference' && field.role in FIRST_ENTRY) {
      const own = cells.findLast((cell) => cell.type === field.role && cell.options.id);
      const id = own?.id ?? FIRST_ENTRY[field.role];
      data[field.name] = field.many ? [id] : id;
    }
  }
  return `${fenced(type, writeYaml(data))}\n\n`;
}
