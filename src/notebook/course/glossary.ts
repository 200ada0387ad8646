import * as v from 'valibot';
import { slugOf } from '../labels.ts';
import { group, list, markdown, text } from '../options.ts';
import { lessonName } from './contents.ts';

export const GLOSSARY = group({
  notation: v.optional(list(group({ symbol: markdown, meaning: markdown }), 500), []),
  terms: v.optional(
    list(
      group({
        term: v.pipe(text, v.nonEmpty('is empty')),
        /** Other forms of the word. */
        also: v.optional(list(text), []),
        text: markdown,
        /** The lesson that introduces it. */
        lesson: v.optional(lessonName),
        /** The anchor of its definition in that lesson. If it is left out, the index finds it. */
        at: v.optional(text),
      }),
      2000,
    ),
    [],
  ),
});

export type Glossary = v.InferOutput<typeof GLOSSARY>;
export type Term = Glossary['terms'][number];

export const termPath = ({ term }: Term) => `/glossary/${slugOf(term)}`;

/** Looks up a term, ignoring capitals, accents, dashes and a plural ending. */
export function findTerm(terms: Term[], words: string): Term | undefined {
  const slug = slugOf(words);
  const named = (name: string) =>
    terms.find(({ term, also }) => [term, ...also].some((form) => slugOf(form) === name));
  return named(slug) ?? named(slug.replace(/s$/, '')) ?? named(slug.replace(/es$/, ''));
}

/** Merges two glossaries. An entry of `own` replaces that of `base` for the same term or symbol. */
export function mergeGlossaries(own?: Glossary, base?: Glossary): Glossary {
  const merge = <T>(first: T[] = [], second: T[] = [], key: (entry: T) => string) => [
    ...first,
    ...second.filter((entry) => !first.some((other) => key(other) === key(entry))),
  ];
  return {
    terms: merge(own?.terms, base?.terms, ({ term }) => slugOf(term)),
    notation: merge(own?.notation, base?.notation, ({ symbol }) => symbol),
  };
}
