import type { Nodes } from 'mdast';
import type { TextDirective } from 'mdast-util-directive';
import { Refusal } from '../../core/refusal.ts';
import { findLabel, readTarget, type Labels } from '../labels.ts';
import { plainText } from '../markdown.ts';
import { findLesson } from './course-order.ts';
import type { Course } from './course.ts';
import { findTerm } from './glossary.ts';

/** The name under which `:term[…]` is looked up. */
export const termName = (node: TextDirective) => node.attributes?.of ?? plainText(node);

/** Refuses an unknown lesson. One that is listed but has no file is reported once, in the contents. */
export function checkLesson(slug: string, course: Course): void {
  if (!course.missing.includes(slug) && !findLesson(course, slug))
    throw new Refusal(`there is no lesson ${slug}`);
}

/** Refuses a reference, a term or a link within the course that leads nowhere. */
export function checkLink(node: Nodes, own: Labels, course?: Course): void {
  if (node.type === 'link') {
    const slug = /^#\/lessons\/([^/]*)/.exec(node.url)?.[1];
    if (course && slug !== undefined) checkLesson(slug, course);
  }
  if (node.type !== 'textDirective') return;
  const place = `:${node.name}[${plainText(node)}]`;
  if (node.name === 'term') {
    if (course && !findTerm(course.glossary.terms, termName(node)))
      throw new Refusal(`the glossary has no "${termName(node)}"`, place);
    return;
  }
  const { slug, id } = readTarget(plainText(node));
  if (slug && course) checkLesson(slug, course);
  const labels = slug ? findLesson(course, slug)?.labels : own;
  if (labels && !findLabel(labels, id)) {
    const known = Object.keys(labels).join(', ') || 'none';
    throw new Refusal(`nothing with a number has this label; there are ${known}`, place);
  }
}
