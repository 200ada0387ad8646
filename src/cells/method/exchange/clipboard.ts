import { htmlText, isHtmlTable } from '../../../core/formats/import/markup.ts';

/** A table of formulas is taken from its HTML: as plain text it loses its cells and its fractions. */
export function clipboardText(data: DataTransfer): string {
  const [html, plain] = [data.getData('text/html'), data.getData('text/plain')];
  const isBetter = isHtmlTable(html) && (!plain.includes('\t') || /alttext=|<sup/.test(html));
  // Code on the web is often laid out as a table of numbered lines.
  return isBetter && !/= ?(\[|np\.)/.test(plain) ? htmlText(html) : plain;
}
