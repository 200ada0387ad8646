import { decodeText } from '../../core/formats/decode.ts';
import { LIMITS } from '../../core/limits.ts';
import { download, fileName } from '../../figure/download.ts';
import { plainLines } from '../../notebook/blocks.ts';
import { frontMatterFor, titleOf } from '../../notebook/title.ts';

export function downloadNotebook(source: string): void {
  download(`${fileName(titleOf(source))}.md`, new Blob([source], { type: 'text/markdown' }));
}

export async function readText(file: File): Promise<string> {
  return decodeText(new Uint8Array(await file.slice(0, LIMITS.fileBytes + 1).arrayBuffer()));
}

/** Plain Markdown is given front matter. Nothing else changes but the line endings. */
export async function readNotebookFile(file: File): Promise<string> {
  const source = plainLines(await readText(file));
  return source.startsWith('---')
    ? source
    : frontMatterFor(file.name.replace(/(?<=.)\.\w+$/, '')) + source;
}
