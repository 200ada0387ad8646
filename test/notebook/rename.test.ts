import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { cellTextsWithRoles } from '../../src/notebook/cell.ts';
import { parseNotebook } from '../../src/notebook/parse.ts';
import { renamingsBetween, withReferencesRenamed } from '../../src/notebook/rename.ts';
import { exercise, fence } from './samples.ts';

const renamed = (source: string, type = 'method') =>
  withReferencesRenamed(source, { type, from: 'm', to: 'new' });

it.each([
  'Order :value[@ order], as :ref[@] and :ref[ @ ] show.',
  'Not :value[m-2 order], :ref[euler/m], `:ref[m]` or m, but :ref[@].',
  '````markdown\n:ref[m]\n' + fence('stability', 'methods: m') + '````\n:ref[@]',
  fence('stability', 'methods: @ # m stays here\ncaption: m has :value[@ order]'),
  fence('solution', 'methods: [rk4,  @, m-2]\nproblem: m\nmisspelt: 1'),
  `:::example\n${fence('stability', 'methods:\n  - @')}:::`,
  exercise('answer: { method: @, value: order }\nhints: See :ref[@]\nsolution: |\n  :ref[@]'),
  exercise('require: { method: @, order: 2 }\nsolution: { text: "See :ref[@]" }'),
  fence('method', 'id: other\nfrom: m\ncaption: Unlike :ref[@]'),
])('renames just the references in %j', (text) => {
  expect(renamed(text.replaceAll('@', 'm'))).toBe(text.replaceAll('@', 'new'));
});

it('leaves a catalogue method alone when a problem of its name is renamed', () => {
  const text = (id: string) =>
    `:value[m order]\n${fence('solution', `methods: m\nproblem: ${id}`)}`;
  expect(renamed(text('m'), 'problem')).toBe(text('new'));
});

it('finds a renaming, but none in a move, a deletion or a change of type', () => {
  const cells = (ids: string, type = 'method') =>
    [...ids].map((id) => fence(type, `id: ${id}`)).join('');
  expect(renamingsBetween(cells('abc'), cells('axcd'))).toEqual([
    { type: 'method', from: 'b', to: 'x' },
  ]);
  for (const after of [cells('cba'), cells('ac'), cells('acd'), cells('xyz', 'problem')])
    expect(renamingsBetween(cells('abc'), after)).toEqual([]);
});

it('leaves no option with an old id when every cell of the lessons is renamed', () => {
  for (const file of readdirSync('lessons').filter((name) => name.endsWith('.md'))) {
    const source = readFileSync(`lessons/${file}`, 'utf8');
    const named = parseNotebook(source).cells.filter(({ type }) => /^(method|problem)$/.test(type));
    const after = named
      .map(({ type, id }) => ({ type, from: id, to: `${id}-x` }))
      .reduce(withReferencesRenamed, source);
    const stale = parseNotebook(after)
      .cells.flatMap(cellTextsWithRoles)
      .filter(({ role, text }) => named.some(({ type, id }) => type === role && id === text));
    expect(stale, file).toEqual([]);
  }
}, 120_000);
