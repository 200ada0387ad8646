import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkNotebook } from '../src/notebook/check.ts';
import { indexCourse } from '../src/notebook/course/course.ts';
import { descendants } from '../src/notebook/markdown.ts';
import { parseNotebook } from '../src/notebook/parse.ts';

const read = (name: string) => readFileSync(`lessons/${name}`, 'utf8');
const course = indexCourse(readdirSync('lessons'), read);
const listed = course.parts.flatMap((part) => part.lessons);

it('has every lesson that the contents name', () => {
  expect(course.missing).toEqual([]);
});

it('lists every lesson once in the contents', () => {
  expect(listed.toSorted()).toEqual(course.lessons.map(({ slug }) => slug).toSorted());
});

describe.each(course.lessons)('the lesson $slug', ({ slug, exercises, prerequisites }) => {
  const source = read(`${slug}.md`);

  it('has sound formulas, cells and references, and exercises that their solutions solve', async () => {
    expect((await checkNotebook(source, course)).map(({ message }) => message)).toEqual([]);
  });

  it('has at least three exercises', () => {
    expect(exercises.length).toBeGreaterThanOrEqual(3);
  });

  it('builds on earlier lessons, and links to lessons in the contents', () => {
    const later = listed.slice(listed.indexOf(slug));
    expect(prerequisites.filter((other) => later.includes(other))).toEqual([]);
    const linked = descendants(parseNotebook(source).root).flatMap((node) =>
      node.type === 'link' ? (/^#\/lessons\/(.*)/.exec(node.url)?.[1] ?? []) : [],
    );
    expect(listed).toEqual(expect.arrayContaining([...prerequisites, ...linked]));
  });
});
