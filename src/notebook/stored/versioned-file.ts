import * as v from 'valibot';
import { Refusal } from '../../core/refusal.ts';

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
    data = JSON.parse(text);
  } catch {
    throw new Refusal(`this is not ${title}, or it has been cut off`);
  }
  if (!v.is(v.object({ orderstar: v.literal(kind), version: v.number() }), data))
    throw new Refusal(`this is not ${title}`);
  if (data.version > version) throw new Refusal(`this ${noun} needs a newer Orderstar`);
  return data;
}
