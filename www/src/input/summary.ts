/** What is shown of a large input: its size, its first lines, and the line that a message is about. */

import { byId, download, element, grouped } from "../dom";
import { state } from "../model";
import { countLines, lineRange } from "./lines";

const FIRST_LINES = 4;
const LONGEST_LINE = 80;

let onShow: unknown[] = [];

export function showSummary(markedLine: number | undefined): void {
  const { input: text, name, unreadBytes } = state.work;
  // Every step of d is a new route for the same text, which may have millions of lines to count.
  const wanted = [text, name, unreadBytes, markedLine];
  if (wanted.every((part, index) => part === onShow[index])) return;
  onShow = wanted;
  const lines = countLines(text);
  const size =
    unreadBytes === undefined
      ? `${grouped(lines)} ${lines === 1 ? "line" : "lines"}, ${grouped(text.length)} characters`
      : `${grouped(unreadBytes)} bytes, not opened`;
  byId("large-summary", HTMLElement).replaceChildren(element("b", "", name ?? "A large input"), `: ${size}`);
  for (const id of ["edit", "download-input"])
    byId(id, HTMLButtonElement).disabled = unreadBytes !== undefined;

  const shown = Array.from({ length: Math.min(lines, FIRST_LINES) }, (_, index) => index + 1);
  if (markedLine !== undefined && markedLine > FIRST_LINES) shown.push(markedLine);
  const width = String(shown.at(-1)).length;
  const rows = shown.map((line) => {
    const content = text.slice(...lineRange(text, line)).slice(0, LONGEST_LINE);
    return element(line === markedLine ? "mark" : "span", "", `${String(line).padStart(width)}  ${content}`);
  });
  if (lines > FIRST_LINES) rows.splice(FIRST_LINES, 0, element("span", "", "⋮".padStart(width)));
  byId("large-preview", HTMLElement).replaceChildren(...rows);
}

export function downloadInput(): void {
  download(state.work.name ?? "tycho.in", state.work.input, "text/plain");
}
