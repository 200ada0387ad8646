import type { Nodes } from 'mdast';
import { descendants, plainText } from '../markdown.ts';
import type { Notebook } from '../parse.ts';
import type { Term } from './glossary.ts';
import { baseForms } from './word-forms.ts';

/** The words by which a node names what it introduces. */
function nameOf(node: Nodes): string | undefined {
  if (node.type === 'strong' || node.type === 'heading') return plainText(node);
  const first = node.type === 'containerDirective' ? node.children[0] : undefined;
  return first?.type === 'paragraph' && first.data?.directiveLabel ? plainText(first) : undefined;
}

/**
 * The anchor at which a lesson defines a term: where it sets the term in bold, or else a statement
 * or a section of that name. Failing these, it is the first of them whose words include the term.
 */
export function findDefinition({ term, also }: Term, { root }: Notebook): string | undefined {
  const fold = (text: string) => `-${baseForms(text)}-`;
  const wordings = [term, ...also].map(fold);
  const places = descendants(root).flatMap((node) => {
    const [name, anchor] = [nameOf(node), node.data?.anchor];
    return name && anchor ? { type: node.type, name: fold(name), anchor } : [];
  });
  const ranked = ['strong', 'containerDirective', 'heading'].flatMap((type) =>
    places.filter((place) => place.type === type),
  );
  const named = (wording: string) =>
    ranked.find(({ type, name }) => type !== 'heading' && name === wording);
  const found =
    wordings.map(named).find(Boolean) ??
    ranked.find(({ name }) => wordings.includes(name)) ??
    ranked.find(({ name }) => wordings.some((wording) => name.includes(wording)));
  return found?.anchor;
}
