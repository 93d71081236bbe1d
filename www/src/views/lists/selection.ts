/** Selects and copies rows. The browser's own selection would lose those that have scrolled out of the page. */

import { byId } from "../../base/dom";
import { ungrouped } from "../../base/numbers";

export interface Rows {
  /** The row at a height on the screen, or the nearest in sight. */
  at(clientY: number): number;
  cells(index: number): (string | bigint)[];
  render(): void;
}

const scroller = byId("legs", HTMLElement);
const body = byId("legs-body", HTMLElement);

let anchor = 0;
/** The height of the pointer while it is pressed on the rows. */
let press: { y: number; isMouse: boolean } | undefined;
/** The first and the last row, once a drag has left the one where it began. */
let range: [number, number] | [] = [];

export function mountSelection(rows: Rows): void {
  const reach = (y: number): void => {
    const row = rows.at(y);
    range = row === anchor ? [] : [Math.min(anchor, row), Math.max(anchor, row)];
  };
  const follow = (y: number | undefined): void => {
    if (!press?.isMouse) return;
    press.y = y ?? press.y;
    reach(press.y);
    rows.render();
  };
  addEventListener("pointerdown", ({ target, button, clientY, shiftKey, pointerType }) => {
    const isOnRows = target instanceof Node && body.contains(target);
    if (button !== 0 || target === scroller) return;
    press = isOnRows ? { y: clientY, isMouse: pointerType !== "touch" } : undefined;
    if (!(isOnRows && shiftKey)) anchor = rows.at(clientY);
    if (isOnRows) reach(clientY);
    else range = [];
    rows.render();
  });
  addEventListener("pointermove", ({ clientY, buttons }) => buttons & 1 && follow(clientY));
  // The rows move under a resting pointer while the wheel is turned.
  scroller.addEventListener("scroll", () => follow(undefined));
  for (const type of ["pointerup", "pointercancel"]) {
    addEventListener(type, () => {
      press = undefined;
      markSelection();
    });
  }
  document.addEventListener("copy", (event) => {
    if (!hasSelection() || !scroller.contains(document.activeElement)) return;
    event.clipboardData?.setData("text/plain", ungrouped(selectedText(rows)));
    event.preventDefault();
  });
}

export function selectedRows(): readonly number[] {
  return range;
}

export function clearSelection(): void {
  if (hasSelection()) getSelection()?.removeAllRanges();
  range = [];
}

/** While this holds the list keeps still, or it would move from under the pointer. */
export function isInUse(): boolean {
  return press !== undefined || hasSelection();
}

export function hasSelection(): boolean {
  const selection = getSelection();
  const isInRows =
    selection?.isCollapsed === false &&
    [selection.anchorNode, selection.focusNode].every((end) => body.contains(end));
  return range.length > 0 || isInRows;
}

/** A browser offers Copy only for a selection of its own, so that is kept over whichever rows are in sight. */
export function markSelection(): void {
  body.classList.toggle("by-rows", range.length > 0);
  if (range.length > 0 && !press && scroller.contains(document.activeElement))
    getSelection()?.selectAllChildren(body);
}

function selectedText(rows: Rows): string {
  const [first, last = -1] = range;
  if (first !== undefined)
    return Array.from({ length: last - first + 1 }, (_, index) => rows.cells(first + index).join("\t")).join(
      "\n",
    );
  // The browser's selection may be a part of one cell, or several cells that a finger has spanned.
  const selected = getSelection()?.getRangeAt(0).cloneContents();
  const lines = [...(selected?.querySelectorAll("tr") ?? [])];
  const textOf = (line: ParentNode & Node): string =>
    [...line.querySelectorAll("td")].map((cell) => cell.textContent).join("\t") || (line.textContent ?? "");
  return (lines.length > 0 ? lines : selected ? [selected] : []).map(textOf).join("\n");
}
