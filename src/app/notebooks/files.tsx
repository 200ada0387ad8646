import { useRef } from 'react';
import { decodeText } from '../../core/formats/decode.ts';
import { LIMITS } from '../../core/limits.ts';
import { download, fileName } from '../../figure/download.ts';
import { plainLines } from '../../notebook/blocks.ts';
import { frontMatterFor, titleOf } from '../../notebook/write.ts';

export function FileButton({
  accept,
  multiple,
  onFile,
  children,
}: {
  accept: string;
  multiple?: boolean;
  onFile(file: File): void;
  children: string;
}) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button onClick={() => input.current?.click()}>{children}</button>
      <input
        hidden
        ref={input}
        type="file"
        accept={accept}
        multiple={multiple}
        onChange={({ target }) => {
          for (const file of target.files ?? []) onFile(file);
          // Clearing the input lets the same file be chosen again.
          target.value = '';
        }}
      />
    </>
  );
}

export function downloadNotebook(source: string): void {
  download(`${fileName(titleOf(source))}.md`, new Blob([source], { type: 'text/markdown' }));
}

export async function readText(file: File): Promise<string> {
  return decodeText(new Uint8Array(await file.slice(0, LIMITS.fileBytes + 1).arrayBuffer()));
}

/** Reads a notebook's file, normalising line endings and adding front matter if it has none. */
export async function readNotebookFile(file: File): Promise<string> {
  const source = plainLines(await readText(file));
  return source.startsWith('---')
    ? source
    : frontMatterFor(file.name.replace(/(?<=.)\.\w+$/, '')) + source;
}
