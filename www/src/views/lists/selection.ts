/**
 * Chooses and selects rows as a spreadsheet does: a range starts at the chosen row.
 * The browser's own selection would lose the rows that have scrolled out of the page.
 */

import { isBrowsers } from "../../base/keys";
import { chooseRow, chosenRow } from "../../model/rows";
import { state, watch } from "../../model/store";
import { body, draw, reveal, rowAt, rowCount, rowsAbove, rowsInSight, scroller } from "./scroller";

/** The row at which the range ends. */
let rangeEnd: number | undefined;
/** The mouse's y, while it is pressed on the rows. */
let pressY: number | undefined;

/** While this holds the list keeps still, or it would move from under the mouse. */
export const isPressed = (): boolean => pressY !== undefined;

export function mountSelection(): void {
  watch((state) => [chosenRow(state)], dropRange);
  // Mouse events are used, since a tap sends them too and a swipe or a long press does not.
  body.addEventListener("mousedown", press);
  addEventListener("mousemove", ({ clientY, buttons }) => followPress(buttons & 1 ? clientY : undefined));
  addEventListener("mouseup", () => followPress(undefined));
  // The rows move under a resting mouse while the wheel is turned.
  scroller.addEventListener("scroll", () => followPress(pressY));
  body.addEventListener("dblclick", ({ target }) => getSelection()?.selectAllChildren(target as Node));
  scroller.addEventListener("keydown", step);
  scroller.addEventListener("blur", () => document.activeElement === scroller || extend(undefined));
}

export function dropRange(): void {
  rangeEnd = undefined;
  if (body.contains(getSelection()?.anchorNode ?? null)) getSelection()?.removeAllRanges();
}

function extend(index: number | undefined): void {
  dropRange();
  if (index !== chosenRow(state())) rangeEnd = index;
  draw();
}

/** The first and the last row that are selected. */
export function range(): [number, number] {
  const chosen = chosenRow(state());
  return chosen === undefined
    ? [0, -1]
    : [Math.min(chosen, rangeEnd ?? chosen), Math.max(chosen, rangeEnd ?? chosen)];
}

export function markSelection(rows: ReadonlyMap<number, HTMLElement>): void {
  const [chosen, [first, last]] = [chosenRow(state()), range()];
  for (const [index, row] of rows) {
    row.setAttribute("aria-current", String(index === chosen));
    row.classList.toggle("selected", first < last && first <= index && index <= last);
  }
  body.classList.toggle("by-rows", first < last);
  // A browser's menu offers Copy only for a selection of its own, so an unseen one lies over the rows.
  if (first < last) getSelection()?.selectAllChildren(body);
}

function moveTo(index: number, isExtending: boolean): void {
  if (!isExtending || chosenRow(state()) === undefined) chooseRow(index);
  extend(index);
}

function press(event: MouseEvent): void {
  if (event.button !== 0) return;
  // The browser would select text, or drag what it has selected.
  event.preventDefault();
  scroller.focus({ preventScroll: true });
  getSelection()?.removeAllRanges();
  pressY = event.clientY;
  moveTo(rowAt(pressY), event.shiftKey);
}

function followPress(clientY: number | undefined): void {
  if (pressY === undefined) return;
  pressY = clientY;
  if (clientY !== undefined) extend(rowAt(clientY));
}

function step(event: KeyboardEvent): void {
  const page = Math.max(1, Math.floor(rowsInSight()));
  const steps = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -Infinity, End: Infinity };
  const rows = (steps as Record<string, number | undefined>)[event.key];
  if (rows === undefined || isBrowsers(event)) return;
  event.preventDefault();
  const from = (event.shiftKey ? rangeEnd : undefined) ?? chosenRow(state()) ?? Math.ceil(rowsAbove()) - 1;
  const index = Math.max(0, Math.min(from + rows, rowCount() - 1));
  moveTo(index, event.shiftKey);
  reveal(index);
}
