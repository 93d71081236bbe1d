/** Finds lines without splitting a text of millions. They end as the reader's do: in LF, CRLF or CR. */

const LINE_END = /\r\n?|\n/g;

/** Where a line, counted from 1, starts and ends. Past the last line, the end of the text. */
export function lineRange(text: string, line: number): [number, number] {
  const ends = new RegExp(LINE_END);
  let start = 0;
  for (let passed = 1; passed < line; passed++) {
    if (!ends.test(text)) return [text.length, text.length];
    start = ends.lastIndex;
  }
  return [start, ends.exec(text)?.index ?? text.length];
}

/** Not counting an empty line at the end. */
export function countLines(text: string): number {
  let count = text.match(/\r(?!\n)/g)?.length ?? 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return /[^\r\n]/.test(text.slice(-1)) ? count + 1 : count;
}

/** Whether a text box would be slow with it. One takes over a second to lay out 100,000 lines. */
export function isLarge(text: string): boolean {
  return text.length > 40_000 || countLines(text) > 2_500;
}
