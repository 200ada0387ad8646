import { mapMethods } from '../core/formats/method-file.ts';
import type { Method } from '../core/methods/method.ts';
import { readShape, tolerance } from '../core/methods/schema.ts';
import { at, Refusal } from '../core/refusal.ts';
import { analyze } from '../core/report/analyze.ts';
import { methodArgument } from './files.ts';
import { reportText } from './report-text.ts';
import { readArguments } from './terminal.ts';

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments({
    args,
    options: {
      json: { type: 'boolean' },
      exact: { type: 'boolean' },
      tolerance: { type: 'string' },
      reading: { type: 'string' },
    },
    allowPositionals: true,
  });
  if (positionals.length !== 1) {
    throw new Refusal('needs one method: a catalogue id such as rk4, or a file', 'analyze');
  }
  if (values.exact && values.tolerance !== undefined) {
    throw new Refusal('give either --exact or --tolerance, not both');
  }
  const asked =
    values.tolerance === undefined
      ? values.exact && { exact: true, tolerance: undefined }
      : { tolerance: at('--tolerance', () => readShape(tolerance, values.tolerance)) };
  const [argument] = positionals;
  const input = await methodArgument(argument, values.reading);
  const report = (method: Method) => ({
    id: method.id,
    name: method.name,
    ...analyze({ ...method, ...asked }),
  });
  const result = at(argument, () =>
    Array.isArray(input) ? mapMethods(input, report) : report(input),
  );
  console.log(
    values.json ? JSON.stringify(result, null, 2) : [result].flat().map(reportText).join('\n\n'),
  );
}
