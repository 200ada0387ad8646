import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attempt, Refusal } from '../../src/core/refusal.ts';
import { readOptions } from '../../src/notebook/cell.ts';
import { checkNotebook } from '../../src/notebook/check.ts';
import { indexCourse } from '../../src/notebook/course/course.ts';
import { descendants } from '../../src/notebook/markdown.ts';
import { parseNotebook } from '../../src/notebook/parse.ts';
import { writeNotebook } from '../../src/notebook/write.ts';
import { exercise, fence, FRONT, THETA } from './samples.ts';

const messages = async (source: string) =>
  (await checkNotebook(source)).map(({ message }) => message);
const nodes = (body: string) => descendants(parseNotebook(FRONT + body).root);
const optionsIn = (source: string) => parseNotebook(source).cells.map(({ options }) => options);

const manual = readFileSync('docs/notebook-format.md', 'utf8');
const EXAMPLES = [...manual.matchAll(/^````markdown\n([^]*?)^````$/gm)]
  .map(([, text]) => text)
  .join('\n');

describe('reading', () => {
  it('finds no fault in the examples of the manual', async () => {
    const values = manual.match(/(?<=\| `):value.*(?=` +\|)/g) ?? [];
    expect(values).toHaveLength(6);
    expect(parseNotebook(EXAMPLES).cells.length).toBeGreaterThan(5);
    expect(await messages(`${EXAMPLES}\n${values.join(' ')}`)).toEqual([]);
  });

  it.each(['\r\n', '\r'])('reads a byte-order mark and the line ending %j', (ending) => {
    expect(optionsIn(`\uFEFF${EXAMPLES.replaceAll('\n', ending)}`)).toEqual(optionsIn(EXAMPLES));
  });

  it('keeps every digit of a coefficient', () => {
    const digits = '0.12345678901234567890123450';
    const source = FRONT + fence('method', `form: runge-kutta\nA: [[${digits}]]\nb: [1]`);
    expect(optionsIn(source)).toMatchObject([{ method: { A: [[digits]] } }]);
  });

  it('leaves colons in prose alone, and displays $$…$$ on one line', () => {
    const prose = 'In the ratio 1:2, at 10:30am. Note:this.';
    const all = nodes(`${prose}\n\n$$x^2$$`);
    expect(all.map((node) => (node.type === 'text' ? node.value : '')).join('')).toBe(prose);
    expect(all.at(-1)).toMatchObject({ type: 'math', value: 'x^2' });
  });

  it('keeps the good cells around a bad one', () => {
    const { cells, faults } = parseNotebook(FRONT + fence('method', 'from: [') + THETA);
    expect([cells.map(({ id }) => id), faults.length]).toEqual([['theta'], 1]);
  });

  it.each([
    '<script>alert(1)</script>',
    'a <img src=x onerror=alert(1)> b',
    '[a](javascript:alert(1))',
    '[a](JaVa&#x53;cript:alert(1))',
    '[a][b]\n\n[b]: data:text/html,x',
    '<javascript:alert(1)>',
    '![a](https://example.org/a.png)',
    '![a](//example.org/a.png)',
    '![a](../a.png)',
  ])('shows %j as text, and says so', async (body) => {
    expect(nodes(body).filter(({ type }) => /html|link|image/.test(type))).toEqual([]);
    expect(await messages(FRONT + body)).toEqual([expect.stringMatching(/^line 5: /)]);
  });

  it('gives a notebook or a refusal for any damage to a file', () => {
    const piece = fc.constantFrom(
      '',
      '\n',
      '```',
      ':::',
      '$$',
      '[',
      '{',
      ': ',
      '*a',
      '&a ',
      '!!x ',
      '- ',
      '\t',
      '"',
      '---',
      '? ',
    );
    const cuts = fc.array(fc.tuple(fc.nat(EXAMPLES.length), fc.nat(12), piece), { maxLength: 6 });
    fc.assert(
      fc.property(cuts, (edits) => {
        const source = edits.reduce(
          (text, [i, n, put]) => text.slice(0, i) + put + text.slice(i + n),
          EXAMPLES,
        );
        const result = attempt(() => parseNotebook(source));
        for (const fault of result instanceof Refusal ? [result] : result.faults)
          expect(fault.message).toMatch(/^line \d+: \S/);
      }),
      { seed: 1, numRuns: 80 },
    );
  });
});

describe('a fault names its line and its cause', () => {
  const method = (body: string) => FRONT + fence('method', body);
  const cases: [string, RegExp][] = [
    ['Just prose.', /^line 1: a notebook starts with/],
    ['---\nformat: 1\n---\n', /^line 2: title: is missing/],
    ['---\ntitle: T\nformat: 2\nnew: x\n---\n', /^line 3: format: 2 needs a newer Orderstar/],
    [FRONT + 'é'.repeat(1_100_000), /at most 2 MB/],
    [FRONT + fence('method', 'from: rk4').repeat(501), /^line 1505: .* at most 500 cells/],
    ...['>', '- ', ':::note\n', ':a['].map((unit): [string, RegExp] => [
      FRONT + unit.repeat(200) + 'a',
      /levels of nesting/,
    ]),
    [FRONT + '\n\nSee $\\frak{$.', /^line 7: the formula/],
    [FRONT + '$$ x\n= y $$\n\nMore.', /^line 5: \$\$ must stand alone/],
    [FRONT + ':::theorm\nText\n:::', /^line 5: :::theorm is not a kind of block/],
    [FRONT + ':::theorem\nText', /^line 5: this block is not closed/],
    [FRONT + 'Text\n\n::: theorem\nText\n:::', /^line 7: this ::: opens or closes nothing/],
    [FRONT + ':value[rk4 ordr]', /^line 5: :value: "ordr" is not a number in a report/],
    [FRONT + ':value[rk4 steps]', /^line 5: :value: this method has no/],
    [FRONT + fence('constructor', ''), /^line 5: \{constructor\} is not a type of cell/],
    [FRONT + '```{method}\nfrom: rk4\n', /^line 5: this cell is not closed/],
    [FRONT + '> ```{method}\n> from: rk4\n> ```', /^line 5: a cell cannot stand in a list/],
    [FRONT + THETA + THETA, /^line 14: id: theta is used twice/],
    [method('id: a\nfrm: rk4'), /^line 7: frm: is not an option; there are id, caption, from/],
    [method('from: rk4\ncaption: Look: here'), /^line 7: .*single quotes/],
    [method('from: &a rk4\nname: *a'), /^line 7: aliases/],
    [method('from: rk4\ncaption: $\\nope$'), /^line 7: the formula \\nope/],
    [method('from: no-such-thing'), /^line 6: .*no-such-thing/],
    [method('form: runge-kutta\nA: [[0]]\nb: [1, 2]'), /^line 8: b: the number of entries is 2/],
    [method('form: runge-kutta\nA: [[0]]\nb: [1]\nbhat: [1]'), /^line 9: bhat: is not a field/],
    [method('form: runge-kutta\nA: [[1/0]]\nb: [1]'), /^line 7: A 1,1: division by zero/],
    [method(`from: ${'['.repeat(20_000)}`), /^line 6: .*levels of nesting/],
    [
      FRONT + exercise('solution: S\nanswer:\n  value: order\n  method: no-such-thing'),
      /^line 11: .*no-such-thing/,
    ],
  ];
  it.each(cases.map(([source, expected]) => ({ source, expected })))(
    '$expected',
    async ({ source, expected }) => {
      expect((await messages(source))[0]).toMatch(expected);
    },
  );
});

describe('writing', () => {
  const notebook = parseNotebook(EXAMPLES);

  it('changes nothing without edits', () => {
    expect(writeNotebook(notebook, new Map())).toBe(EXAMPLES);
  });

  it('writes every cell so that it reads back the same, and a method as a file holds it', () => {
    const written = writeNotebook(
      notebook,
      new Map(notebook.cells.map(({ id, options }) => [id, options])),
    );
    expect(optionsIn(written)).toEqual(optionsIn(EXAMPLES));
    expect(written).toContain('\nb: [1 - theta, theta]\n');
  });

  it('keeps any text, in a caption or a half-typed coefficient', () => {
    const unit = fc.constantFrom(
      'a',
      ' ',
      '\n',
      '```',
      '```{method}',
      ':::',
      ': ',
      '#',
      '\\',
      "'",
      '"',
      '$',
      ',',
      ']',
      '-',
      'θ',
    );
    const text = fc.string({ unit, maxLength: 8 });
    const inBlock = parseNotebook(`${FRONT}:::note\n${THETA}:::\n`);
    fc.assert(
      fc.property(text, text, (caption, entry) => {
        const options = readOptions('method', {
          id: 'theta',
          caption,
          form: 'runge-kutta',
          A: [[entry]],
          b: ['1'],
        });
        expect(optionsIn(writeNotebook(inBlock, new Map([['theta', options]])))).toEqual([options]);
      }),
      { seed: 2, numRuns: 200 },
    );
  });
});

it('indexes a course: lessons not yet written are left out, and unlisted ones still open', () => {
  const contents =
    'title: C\nparts:\n- { title: One, lessons: [b, planned] }\n- { title: Two, lessons: later }';
  const course = indexCourse(['a.md', 'b.md', 'contents.yaml'], (name) =>
    name.endsWith('.md') ? EXAMPLES : contents,
  );
  expect(course.parts).toEqual([{ title: 'One', lessons: ['b'] }]);
  expect(course.lessons.map(({ slug, exercises }) => [slug, exercises.length])).toEqual([
    ['a', 4],
    ['b', 4],
  ]);
});
