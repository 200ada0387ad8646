import type { Root } from 'mdast';
import { attempt, Refusal } from '../../core/refusal.ts';
import { cellTextsWithRoles } from '../cell.ts';
import { descendants, lineOfNode, parseMarkdown } from '../markdown.ts';
import { textsWithRoles, type RoleText } from '../option-roles.ts';
import type { LineOf } from '../yaml.ts';
import { CONTENTS } from './contents.ts';
import { CONTENTS_FILE, GLOSSARY_FILE, type CourseReading } from './course.ts';
import { GLOSSARY } from './glossary.ts';

/** An image file, by its path in the folder of lessons, and where it is shown. */
interface ImageUse {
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

const inOptions = (texts: RoleText[], file: string, lineOf: LineOf): ImageUse[] =>
  texts.flatMap(({ role, text, path }) => {
    const parsed = role === 'markdown' && text.includes('![') && attempt(() => parseMarkdown(text));
    return !parsed || parsed instanceof Refusal ? [] : inTree(parsed.root, file, lineOf(path));
  });

const inData = (
  file: string,
  schema: { type: string },
  data?: { value: unknown; lineOf: LineOf },
) => (data ? inOptions(textsWithRoles(schema, data.value), file, data.lineOf) : []);

/** The image files that a course shows. Only these are published with it. */
export function imagesOf({ files, contents, glossary }: CourseReading): ImageUse[] {
  return [
    ...inData(CONTENTS_FILE, CONTENTS, contents),
    ...inData(GLOSSARY_FILE, GLOSSARY, glossary),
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
        ...cells.flatMap((cell) => inOptions(cellTextsWithRoles(cell), file, cell.lineOf)),
      ];
    }),
  ];
}
