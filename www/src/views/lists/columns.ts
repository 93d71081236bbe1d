/** The columns of the list on show. `phase` and `key` are among them only while the spoiler is open. */

import { element } from "../../base/dom";
import { state } from "../../model/store";

const SPOILERS_COLUMNS = [1, 2];
/** What each column of How to solve it holds, said under its heading. */
const MEANINGS: Record<string, string> = {
  position: "x",
  phase: "−x mod p",
  key: "for A, B",
  damage: "on a pulse",
  from: "shelter y",
  finish: "total at b",
};

export function shownOf(cells: string[]): string[] {
  const { list, isSpoilerOpen } = state();
  return cells.filter((_, at) => list !== "table" || isSpoilerOpen || !SPOILERS_COLUMNS.includes(at));
}

export function cellsAt(row: number): string[] {
  const { shown, list } = state();
  return shownOf(shown?.solved.row(list, row).cells ?? []);
}

export function headingRow(headings: string[]): HTMLTableRowElement {
  const meaning = (heading: string): (HTMLElement | string)[] =>
    state().list === "table" ? [" ", element("small", "", MEANINGS[heading] ?? "")] : [];
  return element("tr", "", ...shownOf(headings).map((it) => element("th", "", it, ...meaning(it))));
}
