import { isMap, isScalar, isSeq, parseDocument } from 'yaml';
import { isCellType } from './cell.ts';
import { CELL_TYPES } from './cells/registry.ts';
import type { SchemaNode } from './option-roles.ts';
import { ID } from './options.ts';
import { withPlainSpaces } from './yaml-spaces.ts';

// Cells are read as YAML alone, without being validated, so that a faulty cell is renamed in too.
// Only the ids themselves are replaced, and all else stays as its author typed it.

export interface Renaming {
  type: string;
  from: string;
  to: string;
}

/** A fence, as its opening line, its mark, its cell type if any, its body and its closing line. */
const FENCE = /^( {0,3}(`{3,}|~{3,})(?:\{([\w-]+)\})?[^`\n]*\n)([^]*?)(^ {0,3}\2[`~]*[ \t]*$)/gm;
/** Code in a line, which is skipped, or the start of a directive with the id in it. */
const DIRECTIVE = /(`+)[^`\n]*\1|(?<!\\)(:(ref|value)\[\s*)([\w-]+)(?=[\s\]])/g;

const readYaml = (yaml: string) =>
  parseDocument(withPlainSpaces(yaml), { schema: 'failsafe', logLevel: 'silent' });

const inProse = (text: string, { type, from, to }: Renaming) =>
  text.replace(DIRECTIVE, (whole, _, start: string, name: string, id?: string) =>
    id === from && (name === 'ref' || type === 'method') ? start + to : whole,
  );

/** The role of each scalar under a YAML node that has one, by the scalar's range in the text. */
function rolesIn(schema: SchemaNode, node: unknown): { role: string; range: number[] }[] {
  const { metadata, pipe, wrapped, options, item, entries, type } = schema;
  if (metadata?.role)
    return isScalar(node) && node.range ? [{ role: metadata.role, range: node.range }] : [];
  const inner = pipe ?? (['union', 'variant'].includes(type) && (options as SchemaNode[]));
  if (inner) return inner.flatMap((part) => rolesIn(part, node));
  if (wrapped) return rolesIn(wrapped, node);
  // A list of one needs no brackets, and a group's first option may be given alone.
  if (item) return (isSeq(node) ? node.items : [node]).flatMap((entry) => rolesIn(item, entry));
  return Object.entries(entries ?? {}).flatMap(([key, entry], i) =>
    isMap(node) ? rolesIn(entry, node.get(key, true)) : i === 0 ? rolesIn(entry, node) : [],
  );
}

function inCell(type: string, yaml: string, renaming: Renaming): string {
  if (!isCellType(type)) return yaml;
  const found = rolesIn(CELL_TYPES[type] as SchemaNode, readYaml(yaml).contents);
  let [written, offset] = ['', 0];
  for (const { role, range } of found.sort((a, b) => a.range[0] - b.range[0])) {
    if (range[0] < offset) continue;
    const text = yaml.slice(range[0], range[1]);
    const refers = role === renaming.type && text.replace(/^['"]|['"]$/g, '') === renaming.from;
    const inner = role === 'markdown' ? inProse(text, renaming) : text;
    written += yaml.slice(offset, range[0]) + (refers ? renaming.to : inner);
    offset = range[1];
  }
  return written + yaml.slice(offset);
}

/** A notebook, or a block of it, in which whatever referred to a cell uses the cell's new id. */
export function withReferencesRenamed(source: string, renaming: Renaming): string {
  if (!source.includes(renaming.from)) return source;
  let [written, offset] = ['', 0];
  for (const { 0: whole, 1: opener, 3: type, 4: body, 5: closer, index } of source.matchAll(
    FENCE,
  )) {
    written += inProse(source.slice(offset, index), renaming);
    written += type ? opener + inCell(type, body, renaming) + closer : whole;
    offset = index + whole.length;
  }
  return written + inProse(source.slice(offset), renaming);
}

const cellsIn = (source: string) =>
  [...source.matchAll(FENCE)].flatMap(({ 3: type, 4: body }) =>
    type ? { type, id: /^ {0,3}id:\s+['"]?([^\s'"]+)/m.exec(body)?.[1] ?? '' } : [],
  );

/** The cells that stand in the same place in both texts, under an id that the other text lacks. */
export function renamingsBetween(before: string, after: string): Renaming[] {
  const [old, now] = [cellsIn(before), cellsIn(after)];
  const [oldIds, newIds] = [old, now].map((cells) => new Set(cells.map(({ id }) => id)));
  // A place is counted from the last cell that kept its id, so cells may come and go elsewhere.
  const byPlace = (cells: typeof old, others: Set<string>) => {
    const places = new Map<string, string[]>();
    let kept = '';
    for (const { type, id } of cells.filter(({ id }) => ID.test(id))) {
      const place = `${type} ${kept}`;
      if (others.has(id)) kept = id;
      else places.set(place, [...(places.get(place) ?? []), id]);
    }
    return places;
  };
  const added = byPlace(now, oldIds);
  return [...byPlace(old, newIds)].flatMap(([place, gone]) => {
    const [come, [type]] = [added.get(place), place.split(' ')];
    return come?.length === gone.length ? gone.map((from, i) => ({ type, from, to: come[i] })) : [];
  });
}
