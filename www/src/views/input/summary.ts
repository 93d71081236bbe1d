/** What is shown of a large input: its size, its first lines, and the line that a message is about. */

import { byId, download, element, show } from "../../base/dom";
import { countLines, lineRange } from "../../base/lines";
import { grouped } from "../../base/numbers";
import { state } from "../../model/store";

const FIRST_LINES = 4;
const LONGEST_LINE = 80;

export function showSummary(markedLine: number | undefined): void {
  const { input: text, name, unreadBytes } = state().work;
  const lines = countLines(text);
  const size =
    unreadBytes === undefined
      ? `${grouped(lines)} ${lines === 1 ? "line" : "lines"}, ${grouped(text.length)} characters`
      : `${grouped(unreadBytes)} bytes, not opened`;
  show("large-summary", element("b", "", name ?? "A large input"), `: ${size}`);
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
  show("large-preview", ...rows);
}

export function downloadInput(): void {
  const { name = "tycho.in", input } = state().work;
  download(name, input, "text/plain");
}
