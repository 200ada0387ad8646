import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { find, prepare } from '../../src/app/search/find.ts';
import { findNumbered } from '../../src/app/search/numbered.ts';
import { checkCourse } from '../../src/notebook/course/check-course.ts';
import { readCourse } from '../../src/notebook/course/course.ts';
import { passagesOf } from '../../src/notebook/course/search-passages.ts';
import { parseNotebook } from '../../src/notebook/parse.ts';
import { FRONT } from '../notebook/samples.ts';

const finds = (query: string, text: string) =>
  find(prepare([{ href: '', title: '', text }]), query).length === 1;

it.each([
  ['regions', 'region'],
  ['matrices', 'matrix'],
  ['indices', 'indexes'],
  ['tableaux', 'tableau'],
  ['families', 'family'],
  ['formulae', 'formulas'],
  ['loci', 'locus'],
  ['zeroes', 'zeros'],
  ['ODEs', 'ODE'],
  ["Euler's method", 'Euler method'],
  ['Gauss’s', 'Gauss'],
  ["Pantelides'", 'Pantelides'],
  ['stabilized', 'stabilised'],
  ['linearizations', 'linearisation'],
  ['analyze', 'analyse'],
  ['behavior', 'behaviours'],
  ['centered', 'centred'],
  ['centers', 'centre'],
  ['modeling', 'modelling'],
  ['Störmer', 'Stormer'],
  ['Stoermer', 'Störmer'],
  ['Nørsett', 'Norsett'],
  ['Runge-Kutta', 'Runge–Kutta'],
  ['Runge Kutta', 'Runge—Kutta'],
  ['non-linear', 'nonlinear'],
  ['step size', 'stepsizes'],
])('%s and %s find each other', (a, b) => {
  expect([finds(a, `the ${b} here`), finds(b, `the ${a} here`)]).toEqual([true, true]);
});

it('finds every beginning of a word, and no word across two others', () => {
  for (const word of ['matrices', 'behaviour', 'stabilized', 'centred', 'Stoermer'])
    for (let n = 1; n <= word.length; n++) expect(finds(word.slice(0, n), word)).toBe(true);
  expect(finds('theta', 'the tableau')).toBe(false);
  expect(finds('poles', 'polynomial')).toBe(false);
});

it('finds statements, figures, formulas, exercises and lessons by number', () => {
  const entries = [3, 4].flatMap((lesson) =>
    [undefined, 'Lemma', 'Figure', 'Equation', 'Exercise'].map((kind) => ({
      href: `${kind ?? 'Lesson'} of ${lesson}`,
      title: '',
      text: '',
      lesson,
      label: kind ? { kind, number: 2 } : undefined,
    })),
  );
  const found = (query: string) => findNumbered(entries, query, 4).map(({ href }) => href);
  expect(found('Lemma 3.2')).toEqual(['Lemma of 3']);
  expect(found('Theorem\u00a04.2')).toEqual(['Lemma of 4']);
  expect(found('fig. 3.2')).toEqual(['Figure of 3']);
  expect(found('(4.2)')).toEqual(['Equation of 4']);
  expect(found('exercise 2')).toEqual(['Exercise of 4', 'Exercise of 3']);
  expect(found('Exercise 3.2')).toEqual(['Exercise of 3']);
  expect(found('lesson 3')).toEqual(['Lesson of 3']);
  expect(found('3.2')).toHaveLength(4);
  expect(['Figure 3.1', 'gauss 2', 'e2', '2'].flatMap(found)).toEqual([]);
});

it('indexes everything that a lesson numbers, wherever it stands', () => {
  const body =
    'One.\nWe get\n$$x \\label{a}$$\nat once.\n\n:::lemma{#b}\n$$\ny \\label{c}\n$$\n:::\n\n- $$z \\label{d}$$';
  const notebook = parseNotebook(FRONT + body);
  const numbered = passagesOf([{ file: '', slug: '', notebook }]).filter(({ label }) => label);
  expect(numbered.map(({ anchor }) => anchor)).toEqual(['a', 'b', 'c', 'd']);
  expect(numbered[0].text).toBe('We get');
});

it('knows where the course defines each term of its glossary', () => {
  const { course } = readCourse(readdirSync('lessons'), (name) =>
    readFileSync(`lessons/${name}`, 'utf8'),
  );
  expect(course.glossary.terms.filter(({ lesson, at }) => lesson && !at)).toEqual([]);
});

it('takes a term in bold for its definition, and refuses a place that a lesson lacks', async () => {
  const files: Record<string, string> = {
    'a.md': `${FRONT}## Stages\n\nThese are the **stages**.`,
    'glossary.yaml':
      'terms:\n- { term: Stage, text: x, lesson: a }\n- { term: Node, text: x, lesson: a, at: nodes }',
  };
  const reading = readCourse(Object.keys(files), (name) => files[name]);
  expect(reading.course.glossary.terms[0].at).toBe('term.stages');
  expect((await checkCourse(reading)).map(({ message }) => message)).toEqual([
    expect.stringContaining('the lesson a has no label or heading nodes'),
  ]);
});
