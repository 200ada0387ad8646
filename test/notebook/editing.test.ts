import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { attempt, Refusal } from '../../src/core/refusal.ts';
import { splitBlocks } from '../../src/notebook/blocks.ts';
import { readOptions, type CellType } from '../../src/notebook/cell.ts';
import { CELL_TYPES } from '../../src/notebook/cells/registry.ts';
import { fieldsOf, starterCell } from '../../src/notebook/form-fields.ts';
import { parseIncrementally } from '../../src/notebook/incremental-parse.ts';
import { descendants } from '../../src/notebook/markdown.ts';
import { parseNotebook, type Notebook } from '../../src/notebook/parse.ts';
import { fromCloned, toCloneable } from '../../src/notebook/serialize.ts';
import { readOwnRecord } from '../../src/notebook/stored/saved.ts';
import { titleOf, withTitle, writeNotebook } from '../../src/notebook/write.ts';
import { fence, FRONT, THETA } from './samples.ts';

/** All that is shown of a notebook, and where each node starts. */
const reading = (notebook: Notebook | Refusal) =>
  notebook instanceof Refusal
    ? notebook.message
    : JSON.stringify(
        [notebook.root.children, notebook.cells, notebook.faults.map(({ message }) => message)],
        (key, value: unknown) => (['end', 'spread'].includes(key) ? undefined : value),
      );

it('cuts a notebook into front matter, paragraphs, whole lists, blocks and cells', () => {
  const blocks = [
    `${FRONT}\n`,
    'One\ntwo.\n\n\n',
    '- a\n\n  b\n\n- c\n\n',
    `:::note\nx\n\n${THETA}:::\n\n`,
    '<!-- a\n\nb -->\n\n',
    '$$\n\nx\n$$\n',
    THETA,
    'End',
  ];
  expect(splitBlocks(blocks.join(''))).toEqual(blocks);
});

it('reads a lesson in pieces and across a worker as it reads it whole', () => {
  const source = readFileSync('lessons/euler.md', 'utf8');
  const whole = reading(parseNotebook(source));
  expect(reading(parseNotebook(source, parseIncrementally))).toBe(whole);
  const again = toCloneable(parseNotebook(source, parseIncrementally));
  expect(reading(fromCloned(structuredClone(again)))).toBe(whole);
});

it('reads or refuses any jumble of Markdown, the same whole as in pieces, and lets nothing unsafe by', () => {
  // prettier-ignore
  const unit = fc.constantFrom(
    '\n', '\n\n', '\n\n', 'text', '    ', ' ', '- ', '1. ', '> ', '# ', '*', '`', '```\n', '~~~\n', '$$\n', '$x$', '---\n', '|a|\n|-|\n',
    ':::note\n', '::::proof\n', ':::\n', '<!--', '-->', '<script>', '[a]', '[a]: javascript:1', '(javascript:1)', '![b](//x.test/i.png)',
    '```{method}\n', 'id: constructor\n', '__proto__: {a: 1}\n', 'from: rk4\n', 'A: &a [*a]\n', ':value[', ']', '\0', '\r', THETA,
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 14, size: 'max' }), (body) => {
      const source = FRONT + body;
      expect(splitBlocks(source).join('')).toBe(source);
      const whole = attempt(() => parseNotebook(source));
      expect(reading(attempt(() => parseNotebook(source, parseIncrementally)))).toBe(
        reading(whole),
      );
      const nodes = whole instanceof Refusal ? [] : descendants(whole.root);
      expect(nodes.filter((node) => node.type === 'html' || 'url' in node)).toEqual([]);
    }),
    { seed: 3, numRuns: 400 },
  );
});

it('writes an edit into its cell, and keeps comments and what was left out', () => {
  const body = '# Mine\nid: m\nform: runge-kutta\nA: [[1/2]] # implicit\n# The weights\nb: [1]';
  const source = `${FRONT}<!-- note -->\n\n${fence('method', body)}${fence('unknown', 'x: 1')}`;
  const edited = readOptions('method', { id: 'm', form: 'runge-kutta', A: [['1/3']], b: ['1'] });
  expect(writeNotebook(parseNotebook(source), new Map([['m', edited]]))).toBe(
    source.replace('1/2', '1/3'),
  );
});

it('renames a notebook and nothing else', () => {
  const source = '---\nformat: 1 # kept\ntitle: Old\nunknown: 1\n---\nText';
  expect(withTitle(source, 'New')).toBe(source.replace('Old', 'New'));
  for (const title of ['a: b', '---', '# "x"'])
    expect(titleOf(withTitle(source, title))).toBe(title);
});

it('reads a form off a schema', () => {
  expect(
    Object.fromEntries(fieldsOf(CELL_TYPES.stability).map((field) => [field.name, field])),
  ).toMatchObject({
    caption: { kind: 'text', required: false },
    methods: { kind: 'reference', role: 'method', many: true, required: true },
    show: {
      kind: 'choice',
      words: expect.arrayContaining(['region', 'roots']),
      fallback: 'region',
    },
    locus: { kind: 'choice', words: ['true', 'false'] },
    view: { kind: 'yaml' },
  });
});

it('starts every type of cell with its options sound, or names the option that is missing', () => {
  for (const type of Object.keys(CELL_TYPES) as CellType[]) {
    const { faults } = parseNotebook(FRONT + starterCell(type, []));
    expect(faults.filter(({ reason }) => !/is missing|needs/.test(reason))).toEqual([]);
  }
  const { cells } = parseNotebook(FRONT + THETA);
  expect(starterCell('stability', cells)).toContain('methods: [theta]');
  expect(starterCell('order-star', cells)).toContain('method: theta');
});

it('reads a saved notebook of version 1', () => {
  const text = readFileSync('test/fixtures/saved/notebook-version-1.json', 'utf8');
  expect(readOwnRecord(text)).toMatchObject({
    solved: ['task'],
    source: expect.stringContaining('Kept'),
  });
  expect([text.slice(0, 50), '{"version":2}'].map(readOwnRecord)).toEqual(['damaged', 'newer']);
});
