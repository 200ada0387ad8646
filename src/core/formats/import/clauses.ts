import { splitOutside } from '../../expression/brackets.ts';
import { LIMITS } from '../../limits.ts';
import { definitionsIn } from './entries.ts';
import type { Excerpt } from './text.ts';

/** Joins the lines of a formula that is broken at a sign or inside brackets. */
function joined(lines: Excerpt[]): Excerpt[] {
  const whole: Excerpt[] = [];
  for (const { text, line } of lines) {
    const own = text.replace(/\s+/g, ' ').trim();
    const last = whole.at(-1);
    if (!own || /^[#%]/.test(own)) continue;
    const isShort = last && last.text.length < LIMITS.expressionLength;
    const isOpen =
      isShort &&
      last.text.includes('=') &&
      (/[-+=*]$/.test(last.text) || last.text.split('(').length > last.text.split(')').length);
    if (isOpen || (isShort && /^[-+=](?![-=])/.test(own))) last.text += ` ${own}`;
    else whole.push({ text: own, line });
  }
  return whole;
}

export const rounded = (text: string) => text.replace(/[[{]/g, '(').replace(/[\]}]/g, ')');

/** The parts of a line between its commas, without a full stop, a label or an equation's number. */
function clauses({ text, line }: Excerpt): Excerpt[] {
  const spaced = text.replace(/\b(and|where|with|for)\b/g, ';').replace(/(?<=\d),(?=\d)/g, '.');
  return splitOutside(spaced, (k) => ',;:'.includes(spaced[k])).map((part) => ({
    text: part
      .replace(/(?<=[\w)}\].]) \(\d+(\.\d+)*[a-z]?\) ?$/, '')
      .trim()
      .replace(/\.$/, ''),
    line,
  }));
}

export const constantsIn = (parts: Excerpt[]) => new Map(parts.flatMap(definitionsIn));

/** The equations of a printed text, each in one piece. */
export const clausesOf = (lines: Excerpt[]): Excerpt[] => joined(lines).flatMap(clauses);
