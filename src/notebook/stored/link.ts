import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { LIMITS } from '../../core/limits.ts';
import { at, Refusal } from '../../core/refusal.ts';
import { isCellType, readOptions, type Cell } from '../cell.ts';

const VERSION = 1;

/** What a link holds. A workbench lists the cells that are edited or shown. */
export type Shared =
  | { kind: 'notebook'; source: string }
  | { kind: 'workbench'; method: string; view: string; cells: Cell[] }
  | { kind: 'figure'; shown: string[]; cells: Cell[] };

const CELLS = v.pipe(
  v.array(v.object({ type: v.string(), id: v.string(), options: v.unknown() })),
  v.maxLength(LIMITS.cells),
);
const CONTENT = v.variant('kind', [
  v.object({ kind: v.literal('notebook'), source: v.string() }),
  v.object({ kind: v.literal('workbench'), method: v.string(), view: v.string(), cells: CELLS }),
  v.object({ kind: v.literal('figure'), shown: v.array(v.string()), cells: CELLS }),
]);

const CUT_OFF = 'it has been cut off or changed on its way. Ask for it again, or for a file';
const TOO_LARGE = `a link may hold at most ${LIMITS.fileBytes / 2 ** 20} MB`;
const NEWER = 'it was made by a newer Orderstar. Reload the page, or ask for a file';

/** Deflate expands at most 1,032-fold, so a slice of this many bytes adds about 1 MB at worst. */
const SLICE = 1024;

/** The 32-bit FNV-1a hash of Fowler, Noll and Vo. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

/**
 * A link as `version-data-checksum`, with the data in raw deflate (RFC 1951) and base64url (RFC
 * 4648). It ends in a letter or digit, so that mail programs take all of it for the link.
 */
export function packLink(bytes: Uint8Array): string {
  const data = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  return `${VERSION}-${data}-${checksum(data)}`;
}

export function encodeLink(shared: Shared): string {
  const bytes = strToU8(JSON.stringify(shared));
  if (bytes.length > LIMITS.fileBytes) throw new Refusal(TOO_LARGE);
  return packLink(bytes);
}

function unpack(data: string): unknown {
  const packed = strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true);
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [text, size] = ['', 0];
  const inflate = new Inflate((chunk, final) => {
    size += chunk.length;
    if (size > LIMITS.fileBytes) throw new Refusal(TOO_LARGE);
    text += decoder.decode(chunk, { stream: !final });
  });
  for (let i = 0; i < packed.length; i += SLICE)
    inflate.push(packed.subarray(i, i + SLICE), i + SLICE >= packed.length);
  return JSON.parse(text);
}

function readCell({ type, id, options }: v.InferOutput<typeof CELLS>[number]): Cell {
  if (!isCellType(type)) throw new Refusal(NEWER);
  return { type, id, options: at(id.slice(0, 64), () => readOptions(type, options)) } as Cell;
}

export function decodeLink(link: string): Shared {
  if (link.length > 1.5 * LIMITS.fileBytes) throw new Refusal(TOO_LARGE);
  if (Number(/^\d+(?=-)/.exec(link)) > VERSION) throw new Refusal(NEWER);
  // A full stop or a bracket after the link may have been taken for part of it.
  const [, data, sum] = /^1-([\w-]+)-([\da-f]{8})[.,;:!)\]>]*$/.exec(link) ?? [];
  if (!data || checksum(data) !== sum) throw new Refusal(CUT_OFF);
  try {
    const content = v.parse(CONTENT, unpack(data));
    return content.kind === 'notebook'
      ? content
      : { ...content, cells: content.cells.map(readCell) };
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : new Refusal('it does not hold anything that Orderstar made');
  }
}
