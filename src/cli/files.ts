import { createReadStream, existsSync, statSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { decodeLeniently } from '../core/formats/decode.ts';
import type { Imported, Interpretation } from '../core/formats/import/choose.ts';
import { parseJson } from '../core/formats/json.ts';
import { LIMITS } from '../core/limits.ts';
import { findMethod, loadMethod } from '../core/methods/catalogue.ts';
import type { Method } from '../core/methods/method.ts';
import type { Problem } from '../core/problems/problem.ts';
import { at, Refusal } from '../core/refusal.ts';
import { notes, readFailure } from './terminal.ts';

/** Reads one byte past the limit and no more: enough for the decoder to refuse the file. */
async function readBytes(path: string): Promise<Uint8Array> {
  try {
    return await buffer(
      createReadStream(path, { end: LIMITS.fileBytes, fd: path === '-' ? 0 : undefined }),
    );
  } catch (error) {
    throw new Refusal(readFailure(error), path);
  }
}

async function readText(path: string): Promise<string> {
  const bytes = await readBytes(path);
  const file = at(path, () => decodeLeniently(bytes));
  addNotes(path, file.notes);
  return file.text;
}

const addNotes = (path: string, remarks: string[]) =>
  notes.push(...remarks.map((remark) => `${path}: note: ${remark}`));

const isPath = (text: string) =>
  text === '-' ||
  /[\\/]|\.[a-z]\w*$/i.test(text) ||
  (existsSync(text) && !statSync(text).isDirectory());

/** The reading with this number, or else the one that the mathematics prefers. */
function chosenReading({ readings, ambiguous }: Imported, number?: string): Method {
  if (number === undefined && !ambiguous) return readings[0].method;
  const reading = readings[Number(number) - 1] as Interpretation | undefined;
  if (reading) return reading.method;
  const choices = readings.map(({ choice }, k) => `--reading ${k + 1}${choice && ` if ${choice}`}`);
  const fault = number === undefined ? 'this is ambiguous' : `there is no reading ${number}`;
  throw new Refusal(`${fault}: use ${choices.join('; ')}`);
}

/** The METHOD of a command: a catalogue id, a method in any format, or a list of methods. */
export async function methodArgument(text: string, reading?: string): Promise<Method | Method[]> {
  if (findMethod(text) || !isPath(text)) return loadMethod(text);
  const content = await readText(text);
  // A file that is called JSON and holds no bracket is best refused as JSON.
  if (/\.json$/i.test(text) && !/[[{]/.test(content)) at(text, () => parseJson(content));
  const { importMethod } = await import('../core/formats/import/import.ts');
  const imported = at(text, () => importMethod(content));
  const { readings, isList, assumption } = imported;
  const methods = readings.map(({ method }) => method);
  const chosen =
    isList && reading === undefined ? methods : at(text, () => chosenReading(imported, reading));
  addNotes(
    text,
    imported.notes.filter((note) => note !== assumption || chosen === methods[0]),
  );
  return chosen;
}

/** The PROBLEM of a command: a catalogue id, or a file of typed equations or of JSON. */
export async function problemArgument(text: string): Promise<Problem | Problem[]> {
  const { findProblem, requireProblem } = await import('../core/problems/catalogue.ts');
  if (findProblem(text) || !isPath(text)) return requireProblem(text);
  const { readProblemFile } = await import('../core/formats/problem-file.ts');
  const content = await readText(text);
  return at(text, () => readProblemFile(content));
}
