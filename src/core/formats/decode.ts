import { LIMITS } from '../limits.ts';
import { attempt, Refusal } from '../refusal.ts';

/** By the byte-order mark, or else by the zero halves of ASCII characters in UTF-16. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const zeros = (parity: number) =>
    bytes.subarray(0, 200).filter((byte, k) => byte === 0 && k % 2 === parity).length;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (zeros(0) + zeros(1) <= Math.min(bytes.length, 200) / 10) return 'utf-8';
  return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
}

/** How the files of office programs start, new and old. */
const PACKED = ['PK\x03\x04', '\xd0\xcf\x11\xe0'];

/** The text of a file in UTF-8 or UTF-16. A legacy code page would be a guess, and is refused. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes.length > LIMITS.fileBytes) {
    throw new Refusal(`a file may have at most ${LIMITS.fileBytes / 2 ** 20} MB`);
  }
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === '%PDF') throw new Refusal('this is a PDF: copy the text out of it');
  if (PACKED.includes(start)) {
    throw new Refusal('this is a workbook, a document or an archive: save it as CSV or as text');
  }
  const encoding = encodingOf(bytes);
  const advice = 'this is not text in UTF-8 or UTF-16: save the file as UTF-8';
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [readable] = new TextDecoder(encoding).decode(bytes).split('\uFFFD');
    throw new Refusal(advice, `line ${readable.split('\n').length}`);
  }
  if (text.includes('\0')) throw new Refusal(advice);
  return text.replace(/^\uFEFF+/, '');
}

/** Windows-1252 differs from Latin-1 in these, which some runtimes' decoders overlook. */
const WINDOWS = '€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ';

/** Also takes a legacy code page, and says so: digits and signs are the same in all of them. */
export function decodeLeniently(bytes: Uint8Array): { text: string; notes: string[] } {
  const text = attempt(() => decodeText(bytes));
  if (!(text instanceof Refusal)) return { text, notes: [] };
  if (!text.place || bytes.some((byte) => byte < 9)) throw text;
  const legacy = new TextDecoder('windows-1252').decode(bytes);
  return {
    text: legacy.replace(/[\x80-\x9f]/g, (character) => WINDOWS[character.charCodeAt(0) - 0x80]),
    notes: [`The file is not UTF-8 (${text.place}), and was read as Windows-1252.`],
  };
}
