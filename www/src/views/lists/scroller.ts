/**
 * Scrolls through any number of rows. Only those in sight exist, so two million are as light as four.
 * A row that stays in sight stays the same element, or a press or a selection on it would be lost.
 */

import { byId, wheelPixels } from "../../base/dom";
import { state } from "../../model/store";
import { markCuts } from "./cells";

export interface Place {
  /** The rows above the window, with a fraction. */
  above: number;
  /** The first and the last row to keep in sight when the window changes its size. Scrolling by hand ends that. */
  wanted?: [number, number] | undefined;
}

export interface Source {
  count: number;
  make(index: number): HTMLTableRowElement;
  /** Is given the rows in sight, by index, whenever they are drawn. */
  mark(rows: ReadonlyMap<number, HTMLTableRowElement>): void;
  /** Is told, whenever the window is measured, whether it holds every row. */
  offerGo(areAllInSight: boolean): void;
  place: Place;
}

/**
 * A taller list gets a scaled scroll bar. Firefox stops painting sticky rows near 9 million pixels. Chromium stops
 * scrolling at 33 million device pixels, and a zoomed page on a dense screen has fifteen of those to a CSS pixel.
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
  for (const part of [scroller, head, byId("lists", HTMLElement)]) observer.observe(part);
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
  if (source) source.place.wanted = [first, last];
  scrollToWanted();
}

function scrollToWanted(): void {
  const [first = Infinity, last = -1] = source?.place.wanted ?? [];
  scrollTo(Math.min(first, Math.max(rowsAbove(), last + 1 - layout.inSight)));
}

/** The row at a height on the screen, or the nearest in sight. */
export function rowAt(clientY: number): number {
  const below = (clientY - body.getBoundingClientRect().top) / layout.rowHeight;
  return Math.floor(rowsAbove()) + Math.max(0, Math.min(Math.floor(below), rows.size - 1));
}

/** A closed panel has no heights, nor has a page in a hidden frame. */
const isOnScreen = (): boolean => scroller.clientWidth > 0 && !state().isPrinting;

function measure(): void {
  if (!source || !isOnScreen()) return;
  const { count, offerGo } = source;
  scroller.classList.remove("tight", "tighter");
  for (const step of ["tight", "tighter"])
    scroller.classList.toggle(step, scroller.scrollWidth > scroller.clientWidth);
  const rowHeight = byId("rows-widest", HTMLElement).getBoundingClientRect().height;
  const headHeight = head.getBoundingClientRect().height;
  const frame = headHeight + scroller.offsetHeight - scroller.clientHeight;
  scroller.style.setProperty("--whole", `${Math.ceil(Math.min(frame + count * rowHeight, innerHeight))}px`);
  const rowsThatFit = (): number => (scroller.clientHeight - headHeight) / rowHeight;
  // Go takes room from the rows, so they are counted again once it has come or gone.
  offerGo(rowsThatFit() >= count);
  const inSight = rowsThatFit();
  const mostAbove = Math.max(0, count - inSight);
  const mostScroll = Math.min(Math.round(mostAbove * rowHeight), TALLEST_EXTENT);
  layout = { rowHeight, inSight, mostAbove, mostScroll };
  scroller.style.setProperty("--scroll", `${mostScroll}px`);
  scrollToWanted();
  markCuts(scroller);
}

function followScrollBar(): void {
  const [{ scrollTop }, { mostScroll, mostAbove }] = [scroller, layout];
  markCuts(scroller);
  if (!source || scrollTop === ownScroll || !isOnScreen()) return;
  ownScroll = scrollTop;
  source.place.above = (scrollTop >= mostScroll - 2 ? 1 : Math.max(0, scrollTop / mostScroll)) * mostAbove;
  source.place.wanted = undefined;
  draw();
}

/** Left to a scaled scroll bar, a turn of the wheel would skip rows. */
function scrollUnscaled(event: WheelEvent): void {
  const { across, down } = wheelPixels(event);
  const isAtEnd = rowsAbove() === (down < 0 ? 0 : layout.mostAbove);
  const isSideways = event.shiftKey || Math.abs(across) > Math.abs(down);
  if (layout.mostScroll < TALLEST_EXTENT || isAtEnd || isSideways || event.ctrlKey) return;
  event.preventDefault();
  if (source) source.place.wanted = undefined;
  scrollTo(rowsAbove() + down / layout.rowHeight);
}

function scrollTo(above: number): void {
  const { mostAbove, mostScroll } = layout;
  if (!source || !isOnScreen()) return;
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
