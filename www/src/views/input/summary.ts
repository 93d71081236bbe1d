/** What is shown of a large input: its size, its first lines, and the line that a message is about. */

import { byId, download, element, show } from "../../base/dom";
import { countLines, lineRange } from "../../base/lines";
import { grouped } from "../../base/numbers";
import { state } from "../../model/store";

const MOST_LINES = 3;
const LONGEST_LINE = 80;

export function showSummary(markedLine: number | undefined): void {
  const { input: text, unreadBytes } = state().work;
  const lines = countLines(text);
  const size = lines === 1 ? `${grouped(text.length)} characters` : `${grouped(lines)} lines`;
  show("large-summary", unreadBytes === undefined ? size : `${grouped(unreadBytes)} bytes, not opened`);
  for (const id of ["edit", "download-input"])
    byId(id, HTMLButtonElement).disabled = unreadBytes !== undefined;

  const isFarDown = markedLine !== undefined && markedLine > MOST_LINES;
  const shown = isFarDown
    ? [1, markedLine]
    : Array.from({ length: Math.min(lines, MOST_LINES) }, (_, index) => index + 1);
  const width = String(shown.at(-1)).length;
  const rows = shown.map((line) => {
    const content = text.slice(...lineRange(text, line)).slice(0, LONGEST_LINE);
    return element(line === markedLine ? "mark" : "span", "", `${String(line).padStart(width)}  ${content}`);
  });
  if (isFarDown) rows.splice(1, 0, element("span", "", "⋮".padStart(width)));
  show("large-preview", ...rows);
}

export function downloadInput(): void {
  const { name, isEdited, input } = state().work;
  download(name === undefined || isEdited ? "tycho.in" : name, input, "text/plain");
}
