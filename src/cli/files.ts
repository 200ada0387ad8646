import { createReadStream, existsSync, statSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { readMethodFile } from '../core/formats/method-file.ts';
import { LIMITS } from '../core/limits.ts';
import { findMethod, loadMethod } from '../core/methods/catalogue.ts';
import type { Method } from '../core/methods/method.ts';
import type { Problem } from '../core/problems/problem.ts';
import { at, Refusal } from '../core/refusal.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'you have no permission to read this file',
};

/** Reads one byte past the limit and no more: enough for the decoder to refuse the file. */
async function readBytes(path: string): Promise<Uint8Array> {
  try {
    return await buffer(createReadStream(path, { end: LIMITS.fileBytes }));
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    throw new Refusal(CAUSES[code] ?? `cannot be read (${code})`, path);
  }
}

const isPath = (text: string) =>
  /[\\/]|\.[a-z]\w*$/i.test(text) || (existsSync(text) && !statSync(text).isDirectory());

/** The METHOD of a command: a catalogue id, or a file with one method or a list. */
export async function methodArgument(text: string): Promise<Method | Method[]> {
  if (findMethod(text) || !isPath(text)) return loadMethod(text);
  const bytes = await readBytes(text);
  return at(text, () => readMethodFile(bytes));
}

/** The PROBLEM of a command: a catalogue id, or a file of typed equations or of JSON. */
export async function problemArgument(text: string): Promise<Problem | Problem[]> {
  const { findProblem, requireProblem } = await import('../core/problems/catalogue.ts');
  if (findProblem(text) || !isPath(text)) return requireProblem(text);
  const { readProblemFile } = await import('../core/formats/problem-file.ts');
  const bytes = await readBytes(text);
  return at(text, () => readProblemFile(bytes));
}
