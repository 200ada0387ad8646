import { LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';

/** By the byte-order mark, or else by the zero half of an ASCII character in UTF-16. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

/** The text of a file in UTF-8 or UTF-16. A legacy code page would be a guess, and is refused. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes.length > LIMITS.fileBytes) {
    throw new Refusal(`a file may have at most ${LIMITS.fileBytes / 2 ** 20} MB`);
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
