import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { loadMethod } from '../../src/core/methods/catalogue.ts';
import { Refusal } from '../../src/core/refusal.ts';
import { checkNotebook } from '../../src/notebook/check.ts';
import { indexCourse } from '../../src/notebook/course/course.ts';
import { parseNotebook } from '../../src/notebook/parse.ts';
import { TooLarge, typeset } from '../../src/core/expression/typeset.ts';
import { readAnswers } from '../../src/notebook/stored/answers.ts';
import { patchYaml } from '../../src/notebook/write-yaml.ts';
import { readFields } from '../../src/notebook/yaml.ts';
import { exercise, fence, FRONT, THETA } from './samples.ts';

const messages = async (body: string) =>
  (await checkNotebook(FRONT + body)).map(({ message }) => message);
const product = (define: string, n: number) =>
  `${define}\\p{${'x+'.repeat(n)}}${define}\\q{${'\\p'.repeat(n)}}\\q`;

describe('a formula', () => {
  it.each(
    Object.entries({
      def: product('\\def', 100),
      gdef: product('\\gdef', 100),
      edef: product('\\edef', 100),
      newcommand: product('\\newcommand', 100),
      let: `\\let\\D\\def${product('\\D', 100)}`,
      doubling: `\\def\\p#1{#1#1}${'\\p{'.repeat(40)}x${'}'.repeat(40)}`,
      copying: `\\def\\p#1{${'#1'.repeat(20_000)}}\\p{${'x'.repeat(20_000)}}`,
      length: 'x+'.repeat(500_000),
      kern: 'x\\kern-9999em y',
      raisebox: '\\raisebox{-9999em}{x}',
      stretch: `\\def\\arraystretch{${'9'.repeat(30)}}\\begin{matrix}a\\\\b\\end{matrix}`,
    }),
  )('is refused if too large by %s', (_, tex) => {
    expect(() => typeset(tex)).toThrow(TooLarge);
  });

  it.each([
    '\\begin{alignedat}{999999999}a\\end{alignedat}',
    '\\def\\n{999}\\begin{alignat*}{\\n\\n\\n}a\\end{alignat*}',
    '\\begin{align\\relax at}{999999999}a\\end{alignat}',
  ])('cannot ask for endless columns: %s', (tex) => {
    expect(() => typeset(tex, true)).toThrow('at most 99 pairs of columns');
  });

  it('shares its limit among its pieces', () => {
    expect(() => typeset(Array<string>(5000).fill('x'), true)).toThrow(TooLarge);
  });

  it.each([
    ['\\newcommand{\\norm}[1]{\\lVert#1\\rVert}\\norm{x}', '\\lVert x\\rVert'],
    ['\\def\\R{\\mathbb R}\\let\\e\\epsilon\\e\\in\\R', '\\epsilon\\in\\mathbb R'],
    [
      '\\def\\n{2}\\begin{alignedat}{\\n}100&x\\end{alignedat}',
      '\\begin{alignedat}{2}100&x\\end{alignedat}',
    ],
  ])('keeps modest macros: %s', (tex, expanded) => {
    const drawn = (source: string) => typeset(source).replace(/<annotation.*<\/annotation>/, '');
    expect(drawn(tex)).toBe(drawn(expanded));
    expect(typeset(expanded)).not.toContain('guard');
  });

  it('is reported by the check, alone or as one too many for its page', async () => {
    expect(await messages(`$${product('\\def', 100)}$`)).toEqual([
      expect.stringMatching(/^line 5: .*macros expand to too many symbols/),
    ]);
    const modest = `$${product('\\def', 20)}$`;
    expect(await messages(`${modest}\n\n`.repeat(5))).toEqual([]);
    const captioned = fence('stability', `methods: rk4\ncaption: '${modest}'`);
    for (const body of [
      `${modest}\n\n`.repeat(200),
      captioned.repeat(200),
      '$x+y$\n\n'.repeat(8000),
    ])
      expect(await messages(body)).toEqual([expect.stringContaining('too many formulas')]);
  }, 60_000);
});

describe.each(['\u00a0', '\u202f'])('a special space in YAML', (space) => {
  it('is read as layout, in whichever place of a notebook it stands', () => {
    const source =
      FRONT +
      THETA.replace('Theta method', 'Theta') +
      exercise(
        'choices:\n  - text: A\n    correct: true\n  - { text: B, feedback: F }\nsolution: |\n  S',
      ).replace('Try it.', 'Try');
    const meaning = (text: string) => {
      const { meta, cells, faults } = parseNotebook(text);
      return JSON.stringify([meta, cells, faults]).replaceAll(space, '');
    };
    expect(meaning(source.replaceAll(' ', space))).toBe(meaning(source));
    for (const { index } of source.matchAll(/ /g))
      expect(meaning(source.slice(0, index) + space + source.slice(index + 1))).toBe(
        meaning(source),
      );
  });

  it('is read in the contents, and survives an edit', () => {
    const yaml = 'title: T\nparts:\n  - title: P\n    lessons: [a, b]\n'.replaceAll(' ', space);
    expect(indexCourse(['contents.yaml'], () => yaml).missing).toEqual(['a', 'b']);
    const fields = readFields(yaml);
    const after = { ...fields, title: 'U' };
    expect(readFields(patchYaml(yaml, fields, after))).toEqual(after);
  });

  it('is kept in text', () => {
    const text = `Note:${space}5${space}m`;
    expect(readFields(`a: ${text}\nb: ['${text}']\nc: |-\n  ${text}`)).toEqual({
      a: text,
      b: [text],
      c: text,
    });
  });

  it('is named where it may be the cause of a fault', async () => {
    expect(
      await messages(fence('solution', `methods: rk4\nproblem: logistic\nsteps: 10${space}# few`)),
    ).toEqual([expect.stringMatching(/^line 8: .*column 10 has a no-break/)]);
  });
});

it.each(['[-1e308, 1e308]', '[0, 1e-320]'])('a phase plane refuses the view %s', async (side) => {
  const cell = fence('phase', `methods: rk4\nproblem: logistic\nview: { x: ${side}, y: [0, 1] }`);
  expect(await messages(cell)).toEqual([expect.stringContaining('view, x: must lie within')]);
});

it.each([[undefined], [null], [4], [{}], [['gauss-3']]])(
  'loadMethod refuses the id %j',
  async (id) => {
    await expect(loadMethod(id as string)).rejects.toThrow(Refusal);
    await expect(loadMethod(id as string)).rejects.toThrow('must be a string');
  },
);

it('a Markdown fence round the contents is named', () => {
  expect(() => indexCourse(['contents.yaml'], () => '```yaml\ntitle: T\n```\n')).toThrow(
    /^contents.yaml:1: .*Markdown fence/,
  );
});

it('answers are read out of a Markdown fence, and a damaged line is named', () => {
  const text = readFileSync('test/fixtures/answers/version-1.json', 'utf8');
  expect(readAnswers(`\`\`\`json\n${text}\n\`\`\`\n`)).toEqual(readAnswers(text));
  expect(() => readAnswers('{\n"orderstar": "answers",\n}')).toThrow('line 3 is not valid JSON');
});
