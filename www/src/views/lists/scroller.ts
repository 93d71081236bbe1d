/**
 * Scrolls through any number of rows. Only those in sight exist, so two million are as light as four.
 * A row that stays in sight stays the same element, or a press or a selection on it would be lost.
 */

import { byId, wheelPixels } from "../../base/dom";
import { state } from "../../model/store";
import { markCuts } from "./cells";

export interface Source {
  count: number;
  make(index: number): HTMLTableRowElement;
  /** Is given the rows in sight, by index, whenever they are drawn. */
  mark(rows: ReadonlyMap<number, HTMLTableRowElement>): void;
  /** The rows above the window, with a fraction. */
  place: { above: number };
}

/**
 * Past this the scroll bar is scaled. Firefox stops painting sticky rows near 9 million pixels, and
 * Chromium stops scrolling at 33 million of the device's, of which a pixel may be fifteen.
 */
const TALLEST_EXTENT = 2_000_000;

export const scroller = byId("rows", HTMLElement);
export const body = byId("rows-body", HTMLTableSectionElement);
const head = byId("rows-head", HTMLElement);

const rows = new Map<number, HTMLTableRowElement>();
let source: Source | undefined;
/** `inSight` and `mostAbove` count rows, and `mostScroll` pixels. */
let layout = { rowHeight: 1, inSight: 0, mostAbove: 0, mostScroll: 0 };
/** Where this code last put the scroll bar, to tell its scrolling from the user's. */
let ownScroll = 0;

export const rowCount = (): number => source?.count ?? 0;
export const rowsAbove = (): number => source?.place.above ?? 0;
export const rowsInSight = (): number => layout.inSight;

export function mountScroller(): void {
  const observer = new ResizeObserver(() => requestAnimationFrame(measure));
  for (const part of [scroller, head]) observer.observe(part);
  scroller.addEventListener("scroll", followScrollBar);
  scroller.addEventListener("wheel", scrollUnscaled, { passive: false });
}

export function showRows(next: Source): void {
  source = next;
  rows.clear();
  body.replaceChildren();
  if (state().isPrinting) draw();
  else measure();
}

/** Scrolls no further than it takes to have these rows in sight, or as many as fit from the first. */
export function reveal(first: number, last = first): void {
  scrollTo(Math.min(first, Math.max(rowsAbove(), last + 1 - layout.inSight)));
}

/** The row at a height on the screen, or the nearest in sight. */
export function rowAt(clientY: number): number {
  const below = (clientY - body.getBoundingClientRect().top) / layout.rowHeight;
  return Math.floor(rowsAbove()) + Math.max(0, Math.min(Math.floor(below), rows.size - 1));
}

function measure(): void {
  const rowHeight = byId("rows-widest", HTMLElement).getBoundingClientRect().height;
  // A page that is hidden, as in a spoiler, has no heights.
  if (!source || rowHeight === 0 || state().isPrinting) return;
  const inSight = (scroller.clientHeight - head.getBoundingClientRect().height) / rowHeight;
  const mostAbove = Math.max(0, source.count - inSight);
  const mostScroll = Math.min(Math.round(mostAbove * rowHeight), TALLEST_EXTENT);
  layout = { rowHeight, inSight, mostAbove, mostScroll };
  scroller.style.setProperty("--scroll", `${mostScroll}px`);
  scrollTo(rowsAbove());
  markCuts(scroller);
}

function followScrollBar(): void {
  const [{ scrollTop }, { mostScroll, mostAbove }] = [scroller, layout];
  markCuts(scroller);
  if (!source || scrollTop === ownScroll || state().isPrinting) return;
  ownScroll = scrollTop;
  source.place.above = (scrollTop >= mostScroll - 2 ? 1 : Math.max(0, scrollTop / mostScroll)) * mostAbove;
  draw();
}

/** Left to a scaled scroll bar, a turn of the wheel would skip rows. */
function scrollUnscaled(event: WheelEvent): void {
  const { across, down } = wheelPixels(event);
  const isAtEnd = rowsAbove() === (down < 0 ? 0 : layout.mostAbove);
  const isSideways = event.shiftKey || Math.abs(across) > Math.abs(down);
  if (layout.mostScroll < TALLEST_EXTENT || isAtEnd || isSideways || event.ctrlKey) return;
  event.preventDefault();
  scrollTo(rowsAbove() + down / layout.rowHeight);
}

function scrollTo(above: number): void {
  const { mostAbove, mostScroll } = layout;
  if (!source) return;
  source.place.above = Math.max(0, Math.min(above, mostAbove));
  scroller.scrollTop = mostAbove && (rowsAbove() / mostAbove) * mostScroll;
  ownScroll = scroller.scrollTop;
  draw();
}

export function draw(): void {
  if (!source) return;
  const [above, inSight] = state().isPrinting ? [0, source.count] : [rowsAbove(), layout.inSight];
  const [top, end] = [Math.floor(above), Math.min(source.count, Math.ceil(above + inSight))];
  for (const [index, row] of rows) {
    if (top <= index && index < end) continue;
    row.remove();
    rows.delete(index);
  }
  // The last comes first, so that each new row has the next to go before.
  for (let index = end - 1; index >= top; index--)
    if (!rows.has(index)) rows.set(index, body.insertBefore(source.make(index), rows.get(index + 1) ?? null));
  body.style.transform = `translateY(${Math.round((top - above) * layout.rowHeight)}px)`;
  source.mark(rows);
}
