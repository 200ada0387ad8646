import * as v from 'valibot';
import { FRONT_MATTER_BLOCK } from './blocks.ts';
import { OptionRefusal, readBy } from './cell.ts';
import { lessonName } from './course/contents.ts';
import { Fault } from './fault.ts';
import { group, integer, list, markdown, text } from './options.ts';
import { readYaml } from './yaml.ts';

const FORMAT = 1;

export const FRONT_MATTER = group({
  format: integer(FORMAT, FORMAT),
  title: v.pipe(text, v.nonEmpty('is empty')),
  summary: v.optional(markdown),
  author: v.optional(text),
  minutes: v.optional(integer(1, 1000)),
  prerequisites: v.optional(list(lessonName), []),
});

export type FrontMatter = v.InferOutput<typeof FRONT_MATTER>;

function read(data: unknown): FrontMatter {
  // The format is checked first, since a newer file may have fields that are unknown here.
  const format = Number((data as { format?: unknown }).format);
  if (format > FORMAT) {
    throw new OptionRefusal(`${format} needs a newer Orderstar; this one reads format ${FORMAT}`, [
      'format',
    ]);
  }
  return readBy(FRONT_MATTER, data);
}

/** The front matter, and the source with it blanked out, so that lines and offsets stay put. */
export function readFrontMatter(source: string) {
  const [block, yaml] = FRONT_MATTER_BLOCK.exec(source) ?? [];
  if (!block) {
    throw new Fault(
      'a notebook starts with "format: 1" and "title: …" between two lines of ---',
      1,
    );
  }
  const { value, lineOf } = readYaml(yaml, 2, read);
  return { meta: value, lineOf, rest: block.replace(/[^\n]/g, ' ') + source.slice(block.length) };
}
