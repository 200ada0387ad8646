export const FRONT_MATTER_BLOCK = /^---[^\S\n]*\n((?:.*\n)*?)---[^\S\n]*(?:\n|$)/;
const OPENER = /^ {0,3}(?:(`{3,})[^`]*$|(~{3,})|(\${2,})[^$]*$|(:{3,})\w|<!--)/;
const LIST_ITEM = /^(?:[-+*]|\d+[.)])\s/;
const CELL = /^(?:`{3,}|~{3,})\{/;

/** The file without a byte-order mark, and with \n for every line ending. */
export const plainLines = (file: string) => file.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');

/** What ends the fence, formula, `:::` block or comment that this line leaves open. */
function closerOf(line: string): ((line: string) => boolean) | undefined {
  const [opener, ...marks] = OPENER.exec(line) ?? [];
  if (!opener) return;
  const mark = marks.find(Boolean);
  if (!mark) return line.includes('-->') ? undefined : (next) => next.includes('-->');
  return (next) => {
    const run = next.trim();
    return run.length >= mark.length && run === mark[0].repeat(run.length) && !/^ {4}/.test(next);
  };
}

/**
 * The front matter, paragraphs, lists, `:::` blocks and cells, each with the blank lines after it.
 * Joined, they are the source again. It only looks at lines, so it is quick whatever they hold.
 */
export function splitBlocks(source: string): string[] {
  const front = FRONT_MATTER_BLOCK.exec(source)?.[0] ?? '';
  const blocks = [front];
  let closes: ReturnType<typeof closerOf>;
  let [mayEnd, isList, isCell] = [front !== '', false, false];
  for (const line of source.slice(front.length).split(/(?<=\n)/)) {
    if (closes) {
      if (closes(line)) [closes, mayEnd] = [undefined, isCell];
    } else if (!line.trim()) mayEnd = true;
    else {
      isCell = CELL.test(line);
      const isItem = LIST_ITEM.test(line);
      if ((mayEnd || isCell) && !/^\s/.test(line) && !(isList && isItem)) {
        if (blocks.at(-1)) blocks.push('');
        isList = false;
      }
      isList ||= isItem;
      [closes, mayEnd] = [closerOf(line), false];
    }
    blocks[blocks.length - 1] += line;
  }
  return blocks;
}

/** The block with a blank line at its end, so that any other may follow it. */
export const spaced = (block: string) =>
  block.endsWith('\n\n') ? block : `${block.trimEnd()}\n\n`;

/** The YAML of a block that is one cell, or the front matter, and the way to put other YAML there. */
export function yamlOf(block: string) {
  const lines = block.trimEnd().split('\n');
  const [first, last] = [lines[0].trim(), lines[lines.length - 1].trim()];
  const [, mark, type] = /^(`{3,}|~{3,})\{([\w-]+)\}$/.exec(first) ?? [];
  const inside = lines.slice(1, -1);
  const closes = mark ? closerOf(first) : (line: string) => line.trim() === '---';
  if ((!mark && first !== '---') || lines.length < 2 || !closes?.(last) || inside.some(closes))
    return;
  return {
    type: type as string | undefined,
    yaml: inside.map((line) => `${line}\n`).join(''),
    wrap: (yaml: string) => `${mark ? fenced(type, yaml) : `---\n${yaml}---`}\n\n`,
  };
}

export function fenced(type: string, yaml: string): string {
  const longestRun = (yaml.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}{${type}}\n${yaml}${fence}`;
}
