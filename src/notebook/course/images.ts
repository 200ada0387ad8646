import type { Root } from 'mdast';
import { attempt, Refusal } from '../../core/refusal.ts';
import { markedText } from '../cell.ts';
import { descendants, lineOfNode, parseMarkdown } from '../markdown.ts';
import { marked, type Marked } from '../option-roles.ts';
import type { LineOf } from '../yaml.ts';
import { CONTENTS } from './contents.ts';
import { CONTENTS_FILE, GLOSSARY_FILE, type CourseReading } from './course.ts';
import { GLOSSARY } from './glossary.ts';

/** An image file, by its path in the folder of lessons, and where it is shown. */
export interface ImageUse {
  path: string;
  file: string;
  line: number;
}

const inTree = (root: Root, file: string, line?: number): ImageUse[] =>
  descendants(root).flatMap((node) =>
    node.type === 'image' && !/^data:/i.test(node.url)
      ? { path: node.url, file, line: line ?? lineOfNode(node) }
      : [],
  );

const inOptions = (texts: Marked[], file: string, lineOf: LineOf): ImageUse[] =>
  texts.flatMap(({ role, text, path }) => {
    const parsed = role === 'markdown' && text.includes('![') && attempt(() => parseMarkdown(text));
    return !parsed || parsed instanceof Refusal ? [] : inTree(parsed.root, file, lineOf(path));
  });

/** Only the images that a course shows are published with it. */
export function imagesOf({ files, contents, glossary }: CourseReading): ImageUse[] {
  return [
    ...(contents
      ? inOptions(marked(CONTENTS, contents.value), CONTENTS_FILE, contents.lineOf)
      : []),
    ...(glossary
      ? inOptions(marked(GLOSSARY, glossary.value), GLOSSARY_FILE, glossary.lineOf)
      : []),
    ...files.flatMap(({ file, notebook }) => {
      if (notebook instanceof Refusal) return [];
      const { meta, root, cells, lineOf } = notebook;
      return [
        ...inOptions(
          [{ role: 'markdown', text: meta.summary ?? '', path: ['summary'] }],
          file,
          lineOf,
        ),
        ...inTree(root, file),
        ...cells.flatMap((cell) => inOptions(markedText(cell), file, cell.lineOf)),
      ];
    }),
  ];
}
