import { attempt, Refusal } from '../core/refusal.ts';
import { FRONT_MATTER_BLOCK, yamlOf } from './blocks.ts';
import { patchYaml, writeYaml } from './write-yaml.ts';
import { readFields } from './yaml.ts';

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
