import * as v from 'valibot';
import { slugOf } from './labels.ts';
import { group, identifier, list, markdown, text } from './options.ts';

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
        lesson: v.optional(identifier),
      }),
      2000,
    ),
    [],
  ),
});

export type Glossary = v.InferOutput<typeof GLOSSARY>;
export type Term = Glossary['terms'][number];

export const termPath = ({ term }: Term) => `/glossary/${slugOf(term)}`;

/** Capitals, accents, dashes and a plural ending make no difference. */
export function findTerm(terms: Term[], words: string): Term | undefined {
  const slug = slugOf(words);
  const named = (name: string) =>
    terms.find(({ term, also }) => [term, ...also].some((form) => slugOf(form) === name));
  return named(slug) ?? named(slug.replace(/s$/, '')) ?? named(slug.replace(/es$/, ''));
}
