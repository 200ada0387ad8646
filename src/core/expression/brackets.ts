/** Splits at the separators that stand outside all brackets. */
export function splitOutside(text: string, isSeparator: (at: number) => boolean): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (let k = 0; k < text.length; k++) {
    if ('([{'.includes(text[k])) depth++;
    else if (')]}'.includes(text[k])) depth = Math.max(depth - 1, 0);
    else if (depth === 0 && isSeparator(k)) {
      parts.push(text.slice(start, k));
      start = k + 1;
    }
  }
  return [...parts, text.slice(start)];
}
