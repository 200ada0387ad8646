import { checkNotebook } from '../../notebook/check.ts';
import { plainFault } from '../../notebook/serialize.ts';

export async function run(source: string) {
  const faults = await checkNotebook(source);
  return [...new Map(faults.map((fault) => [fault.message, plainFault(fault)])).values()];
}
