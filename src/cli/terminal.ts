import { parseArgs, type ParseArgsConfig } from 'node:util';
import { Refusal } from '../core/refusal.ts';

/** The text on one line, without control characters that a terminal would obey. */
export const printable = (text: string): string => text.replace(/\p{Cc}+/gu, ' ');

/** Remarks for standard error. They wait until the command has succeeded: a refusal is one line. */
export const notes: string[] = [];

const WRITE_CAUSES: Record<string, string> = {
  ENOSPC: 'there is no space left on the device',
  EBADF: 'it is not open for writing',
};

/** Ends the program if standard output fails, which `console.log` would pass over in silence. */
export function exitOnOutputFailure(): void {
  process.stdout.on('error', ({ code = '' }: NodeJS.ErrnoException) => {
    // A reader such as `head` closes the pipe when it has all that it wants.
    if (code === 'EPIPE') return;
    const cause = WRITE_CAUSES[code] ?? `the system reports ${code}`;
    console.error(`orderstar: standard output cannot be written: ${cause}`);
    process.exit(1);
  });
}

/** Joins `--steps -3` into one argument, since the -3 would be taken for an option. */
const withNegatives = (args: readonly string[] = []) =>
  args.reduce<string[]>((joined, arg) => {
    const last = joined.at(-1) ?? '';
    const isValue = /^-\.?\d/.test(arg) && /^--[\w-]+$/.test(last);
    return isValue ? joined.with(-1, `${last}=${arg}`) : [...joined, arg];
  }, []);

/** `parseArgs`, whose complaints become refusals. */
export function readArguments<T extends ParseArgsConfig>(
  config: T,
): ReturnType<typeof parseArgs<T>> {
  try {
    return parseArgs<T>({ ...config, args: withNegatives(config.args) });
  } catch (error) {
    const [complaint] = (error as Error).message.split(/\.\s/);
    throw new Refusal(`${complaint}; see orderstar --help`);
  }
}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'you have no permission to read this file',
};

/** Why a file or folder could not be read, from the system's error code. */
export function readFailure(error: unknown, causes = CAUSES): string {
  const { code = '' } = error as NodeJS.ErrnoException;
  return causes[code] ?? `cannot be read (${code})`;
}
