import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { attempt, Refusal } from '../../src/core/refusal.ts';
import { decodeLink, encodeLink, packLink } from '../../src/notebook/stored/link.ts';

const LINKS = JSON.parse(readFileSync('test/fixtures/links/version-1.json', 'utf8')) as Record<
  string,
  string
>;
const holding = (text: string) => packLink(new TextEncoder().encode(text));

it('opens the links of version 1', () => {
  expect(decodeLink(LINKS.notebook)).toEqual({
    kind: 'notebook',
    source: '---\nformat: 1\ntitle: θ\n---\n',
  });
  const cells = [
    { type: 'method', options: { method: { A: [['1/2']] } } },
    { type: 'stability', options: { methods: ['method', 'bdf-2'], view: { re: [-4, 2] } } },
  ];
  expect(decodeLink(LINKS.workbench)).toMatchObject({ method: 'rk4', view: 'region', cells });
  expect(decodeLink(`${LINKS.figure}).`)).toMatchObject({ shown: ['region'], cells });
});

it('gives back any text exactly', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 3000, size: 'max' }), (source) => {
      expect(decodeLink(encodeLink({ kind: 'notebook', source }))).toEqual({
        kind: 'notebook',
        source,
      });
    }),
    { seed: 1, numRuns: 40 },
  );
});

it('notices a link that is cut anywhere, or has any one character changed', () => {
  const link = LINKS.workbench;
  for (let i = 0; i < link.length; i++) {
    expect(() => decodeLink(link.slice(0, i))).toThrow('cut off');
    const changed = link.slice(0, i) + (link[i] === 'a' ? 'b' : 'a') + link.slice(i + 1);
    expect(() => decodeLink(changed)).toThrow('cut off');
  }
});

it('refuses a newer link, an oversized one and a bomb, by name', () => {
  expect(() => decodeLink(`2${LINKS.notebook.slice(1)}`)).toThrow('newer Orderstar');
  expect(() => decodeLink('1-'.padEnd(4e6, 'a'))).toThrow('at most 2 MB');
  expect(() => decodeLink(packLink(new Uint8Array(1e7)))).toThrow('at most 2 MB');
  expect(() => encodeLink({ kind: 'notebook', source: 'θ'.repeat(2 ** 20) })).toThrow('2 MB');
});

it('reads or refuses whatever a sound link holds, and pollutes nothing', () => {
  const name = fc.constantFrom(
    '__proto__',
    'constructor',
    'method',
    'stability',
    'from',
    'methods',
    'parameters',
    'form',
    'A',
    'rk4',
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      name,
      fc.jsonValue({ maxDepth: 1 }),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(name, tie('value'), { maxKeys: 3 }),
    ),
  }));
  const cells = fc.array(fc.record({ type: name, id: name, options: value }), { maxLength: 2 });
  const content = fc.record({
    kind: fc.constantFrom('figure', 'workbench', 'notebook'),
    shown: fc.array(name),
    method: name,
    view: name,
    cells,
  });
  const link = fc.oneof(
    { arbitrary: content.map((data) => holding(JSON.stringify(data))), weight: 6 },
    { arbitrary: fc.uint8Array().map(packLink), weight: 1 },
    { arbitrary: fc.string(), weight: 1 },
  );
  fc.assert(
    fc.property(link, (text) => {
      const result = attempt(() => decodeLink(text));
      expect(result instanceof Refusal ? result.reason : result.kind).toMatch(/\w/);
    }),
    { seed: 2, numRuns: 500 },
  );
  expect(Object.keys(Object.prototype)).toEqual([]);
});
