import { attempt, Refusal } from '../core/refusal.ts';
import { fenced, FRONT_MATTER_BLOCK, yamlOf } from './blocks.ts';
import type { Cell, Edits } from './cell.ts';
import { flatten } from './cells/method.ts';
import type { Notebook } from './parse.ts';
import { patchYaml, writeYaml } from './write-yaml.ts';
import { readFields } from './yaml.ts';

const fieldsOf = (cell: Cell): object =>
  cell.type === 'method' ? flatten(cell.options) : cell.options;

export const writeCell = (cell: Cell) => fenced(cell.type, writeYaml(fieldsOf(cell)));

/** The file, or a stretch of it, with the reader's edits. All else stays as its author typed it. */
export function writeNotebook(
  { source, fences }: Notebook,
  edits: Edits,
  { start, end } = { start: 0, end: source.length },
): string {
  let [written, offset] = ['', start];
  for (const [{ position, value }, cell] of fences) {
    const [from = -1, to = -1] = [position?.start.offset, position?.end.offset];
    if (cell instanceof Refusal || from < start || to > end) continue;
    const options = edits.get(cell.id);
    if (!options) continue;
    const yaml = patchYaml(`${value}\n`, fieldsOf(cell), fieldsOf({ ...cell, options } as Cell));
    if (yaml === `${value}\n`) continue;
    // An indented fence would take its indentation off the options below it.
    written += source.slice(offset, from).replace(/ {1,3}$/, '') + fenced(cell.type, yaml);
    offset = to;
  }
  return written + source.slice(offset, end);
}

export const UNTITLED = 'Untitled notebook';

export const frontMatterFor = (title: string) => `---\n${writeYaml({ format: 1, title })}---\n\n`;

/** The front matter, read leniently: a fault elsewhere in the notebook does not matter. */
function frontOf(source: string) {
  const block = FRONT_MATTER_BLOCK.exec(source)?.[0] ?? '';
  const front = yamlOf(block);
  const fields = front && attempt(() => readFields(front.yaml));
  if (!front || !fields || fields instanceof Refusal) return;
  return { ...front, fields, rest: source.slice(block.length) };
}

export function titleOf(source: string): string {
  const title = frontOf(source)?.fields.title;
  return (typeof title === 'string' && title.trim()) || UNTITLED;
}

export function withTitle(source: string, title: string): string {
  const front = frontOf(source);
  if (!front) return frontMatterFor(title) + source;
  const { yaml, fields, wrap, rest } = front;
  return wrap(patchYaml(yaml, fields, { ...fields, title })).slice(0, -1) + rest;
}
