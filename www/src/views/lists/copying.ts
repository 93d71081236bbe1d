/** Copies rows and candidates as a spreadsheet wants them: whole cells, tabs between them, and plain numbers. */

import { byId } from "../../base/dom";
import { ungrouped } from "../../base/numbers";
import { cellsAt } from "./columns";
import { scroller } from "./scroller";
import { range } from "./selection";

const hasFocus = (): boolean => document.activeElement === scroller;

export function mountCopying(): void {
  // Without this Safari sends no copy unless some text is selected.
  document.addEventListener("beforecopy", (event) => hasFocus() && event.preventDefault());
  document.addEventListener("copy", (event) => {
    const text = selectedRows() || selectedText();
    if (!text) return;
    event.clipboardData?.setData("text/plain", ungrouped(text).replace(/−(?=\d)/g, "-"));
    event.preventDefault();
  });
}

const asText = (rows: string[][]): string => rows.map((cells) => cells.join("\t")).join("\n");

function selectedRows(): string {
  const [first, last] = range();
  if (!hasFocus() || !(first < last || getSelection()?.isCollapsed)) return "";
  return asText(Array.from({ length: last - first + 1 }, (_, at) => cellsAt(first + at)));
}

/** What a drag, a double click or a finger has selected in the panel. */
function selectedText(): string {
  const selection = getSelection();
  const text = selection?.isCollapsed === false ? selection.getRangeAt(0) : undefined;
  const lists = byId("lists", HTMLElement);
  if (!text || !lists.contains(text.commonAncestorContainer)) return "";
  const table = [...lists.querySelectorAll("table")].find((it) => it.contains(text.commonAncestorContainer));
  if (!table) return String(selection);
  // Half a number would pass for a whole one, so a cell that is touched is copied whole.
  const rows = [...table.rows].map(({ cells }) => [...cells].filter((cell) => text.intersectsNode(cell)));
  return asText(rows.filter((cells) => cells.length > 0).map((cells) => cells.map((it) => it.textContent)));
}
