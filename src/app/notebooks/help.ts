import manual from '../../../docs/cells.md?raw';

const COMMON: Record<string, string | undefined> = {
  id: 'the name by which other cells and links refer to this one',
  caption: 'what to look at; Markdown, with formulas between $ signs',
};

/** The rows of the tables under a heading of the manual, each as its list of entries. */
function rowsUnder(heading: string): string[][] {
  const section = manual.split(/^## /m).find((text) => text.startsWith(`${heading}\n`)) ?? '';
  return section
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) => line.split(/(?<!\\)\|/).slice(1, -1));
}

/** What the manual says of an option, as plain text, so that the form and the manual agree. */
export function helpFor(type: string, option: string): string | undefined {
  const rows = [...rowsUnder(type), ...rowsUnder('Options of every run')];
  const meaning = rows.find(([names]) => names.includes(`\`${option}\``))?.at(-1);
  return (
    COMMON[option] ??
    meaning
      ?.replace(/\[([^\]]+)\]\([^)]*\)/g, '$1')
      .replace(/[`\\]/g, '')
      .trim()
  );
}
