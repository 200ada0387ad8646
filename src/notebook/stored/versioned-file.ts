import * as v from 'valibot';
import { Refusal } from '../../core/refusal.ts';

/** The Markdown fence that a chat or a forum puts round a file's text. */
const FENCED = /^\s*(```|~~~)[^\n]*\n([^]*)\n\1\s*$/;

/** Parses a JSON file whose `orderstar` field is `kind`, refusing other files and newer versions. */
export function parseVersioned(
  text: string,
  kind: string,
  version: number,
  title: string,
  noun: string,
): unknown {
  let data: unknown;
  try {
    data = JSON.parse(FENCED.exec(text)?.[2] ?? text);
  } catch (error) {
    // Engines word their complaints differently, and not all of them give a position.
    const json = FENCED.test(text) ? '' : text.trimEnd();
    const position = Number(/at position (\d+)/.exec(String(error))?.[1]);
    if (text.includes('"orderstar"') && position < json.length) {
      const line = json.slice(0, position).split('\n').length;
      throw new Refusal(`this ${noun} is damaged: line ${line} is not valid JSON`);
    }
    throw new Refusal(`this is not ${title}, or it has been cut off`);
  }
  if (!v.is(v.object({ orderstar: v.literal(kind), version: v.number() }), data))
    throw new Refusal(`this is not ${title}`);
  if (data.version > version) throw new Refusal(`this ${noun} needs a newer Orderstar`);
  return data;
}
