import { range } from '../../algebra/field.ts';
import { LIMITS } from '../../limits.ts';
import {
  candidateOf,
  fieldNamed,
  padded,
  withBlocks,
  type Rows,
  type Candidate,
  type Collected,
} from './candidate.ts';
import { passedOver, refusalAt, type Excerpt } from './text.ts';

/** One coefficient with its indices as typed. */
export interface Indexed extends Excerpt {
  indices: number[];
}

/** An array from its non-zero entries, as far as the last of them. */
export function denseRows(name: string, list: Indexed[], base: number): Rows {
  const rows: Rows = [];
  for (const { indices, text, line } of list) {
    if (indices.some((i) => i - base >= LIMITS.stages))
      throw refusalAt({ line }, `a method may have at most ${LIMITS.stages} stages or values`);
    if (indices.length !== list[0].indices.length)
      throw refusalAt({ line }, `${name} has one index in some places and two in others`);
    const [i, j] = (indices.length > 1 ? indices : [base, ...indices]).map((k) => k - base);
    while (rows.length <= i) rows.push([]);
    if (rows[i][j]?.line) throw refusalAt({ line }, `${name} ${indices.join()} is given twice`);
    rows[i] = padded(rows[i], j + 1, 0).with(j, { text, line });
  }
  return rows;
}

const ENTRY = /^(?:([a-z][a-z*_^]{0,9})[ ,;]+)?(\d{1,3})[ ,;]+(?:(\d{1,3})[ ,;]+)?([-+.\d(s].*)$/i;

/** The vector that a heading such as "k  c[k]" or "The weights b:" announces. */
function announced(heading: string): string | undefined {
  const indexed = /([a-z][a-z*^]*) ?[[(_]\{?[ijk]\b/i.exec(heading)?.[1];
  const words = indexed
    ? [indexed]
    : heading
        .split(/[\s,;:=#%()]+/)
        .filter((word) => !/^(a|e|d)$/.test(word) || heading.length < 12);
  const fields = words.map(fieldNamed);
  return fields.includes('bHat') ? 'bHat' : fields.findLast(Boolean);
}

/** Lines of `i j value` for A and `i value` for the vectors, under headings or after labels. */
export function readList(lines: Excerpt[]): (Collected & { headed: boolean }) | undefined {
  const list: (Indexed & { field: string })[] = [];
  const skipped: number[] = [];
  let [section, unnamed, last]: [string | undefined, number, number] = [undefined, 0, Infinity];
  for (const { text: typed, line } of lines) {
    const text = typed
      .replace(/\s+/g, ' ')
      .trim()
      .replace(/[,;]+$/, '');
    if (!/[\p{L}\d]/u.test(text)) continue;
    // The number of stages may stand first.
    if (list.length === 0 && /^([2-9]|[1-6]\d)$/.test(text)) continue;
    const [, label, i, j, value] = ENTRY.exec(text) ?? [];
    if (!value || (label && !fieldNamed(label))) {
      if (/^[-.\d|(]/.test(text) && !/\p{L}{4}/u.test(text)) return undefined;
      [section, last] = [announced(text), Infinity];
      if (!section && list.length > 0) skipped.push(line);
      continue;
    }
    if (/[\d)][ ;|]+-?[\d.]/.test(value)) return undefined;
    const named = label ? fieldNamed(label) : section;
    if (!j && !named && Number(i) <= last) unnamed++;
    last = j ? Infinity : Number(i);
    const field = j ? 'A' : named === 'A' ? 'a' : (named ?? `list ${unnamed}`);
    const indices = j ? [Number(i), Number(j)] : [Number(i)];
    list.push({ field, indices, text: value.replace(/(?<=\d),(?=\d)/, '.'), line });
  }
  const fields = new Set(list.map(({ field }) => field));
  if (!fields.has('A') || fields.size < 2 || unnamed > 3) return undefined;
  const base = list.some(({ indices }) => indices.includes(0)) ? 0 : 1;
  const size = list.reduce((most, { indices }) => Math.max(most, ...indices), 0) + 1 - base;
  const candidate = candidateOf({});
  for (const field of fields) {
    const rows = denseRows(
      field,
      list.filter((own) => own.field === field),
      base,
    );
    const height = field === 'A' ? size : 1;
    candidate.blocks.set(
      field,
      range(height).map((i) => padded(rows[i] ?? [], size)),
    );
  }
  const take = (field: string) => candidate.blocks.get(field);
  const notes = passedOver(skipped);
  const found = (candidates: Candidate[]) => ({
    kind: 'a list of coefficients',
    candidates,
    notes,
    headed: unnamed === 0,
  });
  const nodes = take('a') ?? take('alpha');
  if (nodes && !fields.has('b')) {
    notes.push("In Fehlberg's notation: the vector a holds the nodes, and c the weights.");
    return found([
      withBlocks(candidate, { a: undefined, alpha: undefined, c: nodes, b: take('c') }),
    ]);
  }
  if (unnamed === 0) return found([candidate]);
  const orders = [
    ['b'],
    ['c', 'b'],
    ['b', 'c'],
    ['b', 'bHat'],
    ['c', 'b', 'bHat'],
    ['b', 'bHat', 'c'],
    ['b', 'c', 'bHat'],
  ];
  const open = orders
    .map((order) => order.filter((field) => !fields.has(field)))
    .filter(({ length }) => length === unnamed);
  return found(
    [...new Set(open.map(String))].map((order) => {
      const roles = order.split(',');
      const changes = roles.flatMap((field, k) => [
        [field, take(`list ${k + 1}`)] as const,
        [`list ${k + 1}`, undefined] as const,
      ]);
      return withBlocks(
        candidate,
        Object.fromEntries(changes),
        `the lists with one index are ${roles.join(', ')}`,
      );
    }),
  );
}
