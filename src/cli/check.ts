import { Refusal } from '../core/refusal.ts';
import { counted } from '../core/wording.ts';
import { warningsOf } from '../notebook/check.ts';
import { checkCourse } from '../notebook/course/check-course.ts';
import { inFile } from '../notebook/fault.ts';
import { builtSite, inFolder, readFolder, type Folder } from './folder.ts';
import { printable, readArguments } from './terminal.ts';

/** Prints each fault and warning on a line of its own. Only faults set the exit status. */
export async function isSound(dir: string, { reading, lostImages }: Folder): Promise<boolean> {
  const faults = [...(await checkCourse(reading)), ...lostImages];
  const warnings: Refusal[] = [];
  for (const { file, notebook } of reading.files) {
    if (notebook instanceof Refusal) continue;
    warnings.push(...(await warningsOf(notebook)).map((warning) => inFile(file, warning)));
  }
  for (const fault of [...faults, ...warnings])
    console.error(printable(inFolder(dir, fault).message));
  if (faults.length > 0) process.exitCode = 1;
  return faults.length === 0;
}

export async function run(args: string[]): Promise<void> {
  const { positionals } = readArguments({ args, allowPositionals: true });
  if (positionals.length !== 1) throw new Refusal('needs one folder of lessons', 'check');
  const [dir] = positionals;
  const folder = readFolder(dir, builtSite());
  if (await isSound(dir, folder))
    console.log(
      `${printable(dir)}: no faults in ${counted(folder.reading.files.length, 'lesson')}`,
    );
}
