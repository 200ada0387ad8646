import { Refusal } from '../core/refusal.ts';
import { counted } from '../core/wording.ts';
import { checkCourse } from '../notebook/course/check-course.ts';
import { builtSite, inFolder, readFolder, type Folder } from './folder.ts';
import { printable, readArguments } from './terminal.ts';

/** Prints each fault on a line of its own, and sets the exit status. */
export async function isSound(dir: string, { reading, lostImages }: Folder): Promise<boolean> {
  const faults = [...(await checkCourse(reading)), ...lostImages];
  for (const fault of faults) console.error(printable(inFolder(dir, fault).message));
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
