import { optionsWith, type Option } from '../core/solvers/options.ts';

/** The options of a run that `solve` takes as flags: `cheapStages` is `--cheap-stages`. */
export const RUN_FLAGS = optionsWith('flag').map(([name, option]) => ({
  ...option,
  name,
  key: name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
}));

/** What a flag accepts besides the values of its option. */
const ALSO: Record<string, string> = {
  controller: 'or three gains, as in 0.6,-0.2,0',
  correction: 'or the id or file of an inverse method',
};

/** The flags that only change what is printed. */
const OUTPUT_FLAGS: (Pick<Option, 'flag' | 'help' | 'values'> & { key: string })[] = [
  { key: 'at', flag: 'T1,T2,...', help: 'also give the solution at these times' },
  { key: 'table', flag: '', help: 'print every step as CSV; with --at, those times instead' },
];

export const RUN_FLAGS_HELP = [...RUN_FLAGS, ...OUTPUT_FLAGS]
  .map(({ key, flag, help, values }) => {
    const choices = values && [...Object.keys(values), ALSO[key] ?? []].flat().join(', ');
    const lines = (choices ? `${help}: ${choices}` : `${help}`).match(/\S.{0,63}(?= |$)/g) ?? [];
    return `      ${`--${key} ${flag}`.padEnd(18)}${lines.join(`\n${' '.repeat(24)}`)}`;
  })
  .join('\n');

/** The flag that sets an option. */
export function flagOf(option?: string): string {
  const owner = { gains: 'controller', inverse: 'correction' }[option as string] ?? option;
  return `--${RUN_FLAGS.find(({ name }) => name === owner)?.key ?? owner}`;
}
