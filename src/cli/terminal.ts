import { parseArgs, type ParseArgsConfig } from 'node:util';
import { Refusal } from '../core/refusal.ts';

/** One line, with nothing in it that a terminal would obey. */
export const printable = (text: string): string => text.replace(/\p{Cc}+/gu, ' ');

/** `parseArgs`, whose complaints become refusals. */
export function readArguments<T extends ParseArgsConfig>(
  config: T,
): ReturnType<typeof parseArgs<T>> {
  try {
    return parseArgs(config);
  } catch (error) {
    const [complaint] = (error as Error).message.split(/\.\s/);
    throw new Refusal(`${complaint}; see orderstar --help`);
  }
}
