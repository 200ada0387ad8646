import { mapMethods } from '../core/formats/method-file.ts';
import type { Method } from '../core/methods/method.ts';
import { at, Refusal } from '../core/refusal.ts';
import { analyze } from '../core/report/analyze.ts';
import { methodArgument } from './files.ts';
import { reportText } from './report-text.ts';
import { readArguments } from './terminal.ts';

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments({
    args,
    options: { json: { type: 'boolean' }, exact: { type: 'boolean' }, reading: { type: 'string' } },
    allowPositionals: true,
  });
  if (positionals.length !== 1) {
    throw new Refusal('needs one method: a catalogue id such as rk4, or a file', 'analyze');
  }
  const [argument] = positionals;
  const input = await methodArgument(argument, values.reading);
  const report = (method: Method) => ({
    id: method.id,
    name: method.name,
    ...analyze(values.exact ? { ...method, exact: true } : method),
  });
  const result = at(argument, () =>
    Array.isArray(input) ? mapMethods(input, report) : report(input),
  );
  console.log(
    values.json ? JSON.stringify(result, null, 2) : [result].flat().map(reportText).join('\n\n'),
  );
}
