import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { CELL_TYPES } from '../src/notebook/cells/registry.ts';
import { checkNotebook } from '../src/notebook/check.ts';
import { checkCourse } from '../src/notebook/course/check-course.ts';
import { indexCourse, readCourse } from '../src/notebook/course/course.ts';
import { descendants, parseMarkdown } from '../src/notebook/markdown.ts';
import { FRONT } from './notebook/samples.ts';

const page = (name: string) => readFileSync(`docs/${name}.md`, 'utf8');
const fencesOf = (name: string) =>
  descendants(parseMarkdown(page(name)).root).filter((node) => node.type === 'code');
const course = indexCourse(['euler.md', 'theta-method.md', 'glossary.yaml'], (name) =>
  readFileSync(`lessons/${name}`, 'utf8'),
);

describe.each(['notebook-format', 'cells', 'writing-a-lesson'])('docs/%s.md', (name) => {
  it('has examples that make a sound notebook together', async () => {
    const examples = fencesOf(name).flatMap(({ lang, value }) => {
      if (lang?.startsWith('{')) return `\`\`\`${lang}\n${value}\n\`\`\``;
      return lang === 'markdown' ? value : [];
    });
    expect(examples).not.toEqual([]);
    const source = (examples[0].startsWith('---') ? '' : FRONT) + examples.join('\n\n');
    const faults = await checkNotebook(source, course);
    expect(faults.map(({ line, reason }) => `${source.split('\n')[line - 1]}: ${reason}`)).toEqual(
      [],
    );
  });
});

it('has examples of a contents file and a glossary that make a sound course', async () => {
  const blocks = ['notebook-format', 'hosting']
    .flatMap(fencesOf)
    .filter(({ lang }) => lang === 'yaml');
  const files: Record<string, string> = { 'week-1.md': FRONT };
  for (const { value } of blocks)
    files[/^parts:/m.test(value) ? 'contents.yaml' : 'glossary.yaml'] = value;
  expect(Object.keys(files)).toHaveLength(1 + blocks.length);
  const reading = readCourse(Object.keys(files), (name) => files[name], { base: course });
  expect(await checkCourse(reading)).toEqual([]);
});

interface Schema {
  entries?: object;
  pipe?: readonly Schema[];
}

const optionsOf = ({ entries, pipe = [] }: Schema): string[] =>
  entries ? Object.keys(entries) : pipe.flatMap(optionsOf);

it.each(Object.entries(CELL_TYPES))('documents every option of %s', (type, schema) => {
  // A cell has a section of its own, and shares any "Options of …" that names it.
  const covers = (text: string) =>
    text.startsWith(`${type}\n`) || (text.startsWith('Options of') && text.includes(`\`${type}\``));
  const section =
    type === 'exercise'
      ? page('notebook-format').split('## Exercises')[1]
      : page('cells').split(/^## /m).filter(covers).join();
  const options = optionsOf(schema as Schema).filter((name) => !['id', 'caption'].includes(name));
  expect(options).not.toEqual([]);
  expect(options.filter((name) => !section?.includes(`\`${name}\``))).toEqual([]);
});
