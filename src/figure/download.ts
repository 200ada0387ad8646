/** A name that every file system takes, without its ending. */
export const fileName = (title: string): string =>
  title
    .toLowerCase()
    .match(/[\p{L}\d]+/gu)
    ?.slice(0, 8)
    .join('-')
    .slice(0, 80) ?? 'orderstar';

/** Hands a file to the browser to save. */
export function download(name: string, content: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
