import { expect, it } from 'vitest';
import { excerpt, find, prepare } from '../../src/app/search/find.ts';
import { checkNotebook } from '../../src/notebook/check.ts';
import { findTerm } from '../../src/notebook/course/glossary.ts';
import { passagesOf } from '../../src/notebook/course/search-passages.ts';
import { parseNotebook } from '../../src/notebook/parse.ts';
import { fence, FRONT } from './samples.ts';

const BODY = [
  '## Décay',
  ':::lemma{#a}\nA\n:::',
  '$$x$$\n\n$$y \\label{b}$$',
  ':::theorem[Big]{#c}\nIt is A-stable for $\\theta = 1$.\n:::',
  fence('stability', 'methods: rk4'),
  fence('stability', 'id: d\nmethods: rk4\ncaption: See :ref[e].'),
  fence('exercise', 'id: e\nprompt: A stable sum?\nanswer: 1\nsolution: Secret'),
].join('\n\n');

it('counts statements together, and only labelled formulas and captioned cells', async () => {
  expect(parseNotebook(FRONT + BODY).labels).toEqual({
    a: { kind: 'Lemma', number: 1 },
    b: { kind: 'Equation', number: 1 },
    c: { kind: 'Theorem', number: 2 },
    d: { kind: 'Figure', number: 1 },
    e: { kind: 'Exercise', number: 1 },
  });
  expect(await checkNotebook(FRONT + BODY)).toEqual([]);
});

it.each([
  ['a\n:ref[constructor]', /^line 6: :ref\[constructor\]: nothing/],
  ['$$x \\label{a}$$\n\n$$y \\label{a}$$', /^line 7: the label a is used twice/],
  ['$$x \\label{a} \\label{b}$$', /^line 5: a formula takes one/],
  ['$$x \\label{eq:a}$$', /^line 5: the label eq:a must be/],
  [':::proof{#a}\nA\n:::', /^line 5: :::proof has no number/],
])('refuses %j at its line', async (body, pattern) => {
  expect((await checkNotebook(FRONT + body)).map(({ message }) => message)).toEqual([
    expect.stringMatching(pattern),
  ]);
});

it('finds a term in any case, spelling of dashes and number', () => {
  const terms = [{ term: 'Runge–Kutta method', also: ['Padé'], text: '' }];
  for (const words of ['runge-kutta methods', 'Pade'])
    expect(findTerm(terms, words)).toBe(terms[0]);
  expect(findTerm(terms, 'Kutta')).toBeUndefined();
});

it('searches the words of a lesson, titles first, but not its solutions or its TeX', () => {
  const passages = passagesOf([{ file: '', slug: '', notebook: parseNotebook(FRONT + BODY) }]);
  const entries = prepare(
    passages.map(({ anchor = '', heading = '', text }) => ({ href: anchor, title: heading, text })),
  );
  const found = (query: string) => find(entries, query).map(({ href }) => href);
  expect(['deca', 'big stable', 'sum', 'secret', 'theta', ' ', '(['].map(found)).toEqual([
    ['decay'],
    ['c'],
    ['e'],
    [],
    [],
    [],
    [],
  ]);
  expect(found('A-stable')).toContain('c');
  expect(found('is-stable')).toEqual([]);
  expect(excerpt('It is $a b$ stable', 'stab').filter(({ kind }) => kind !== 'plain')).toEqual([
    { text: 'a b', kind: 'maths' },
    { text: 'stable', kind: 'match' },
  ]);
});
