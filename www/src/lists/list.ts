/**
 * A list of any length. Only the rows in sight exist, so two million scroll as lightly as four.
 * A row that stays in sight stays the same element, or a press or a selection on it would be lost.
 */

import { byId, element, grouped, wheelPixels } from "../dom";
import { current, routeChanged, state, viewChanged } from "../model";
import { isPrinting, printingChanged } from "../printing";
import type { Listing, Marks } from "./listing";

/**
 * Past this the scroll bar is scaled. Firefox stops painting sticky rows near 9 million pixels, and
 * Chromium stops scrolling at 33 million of the device's, of which a pixel may be fifteen.
 */
const TALLEST_EXTENT = 2_000_000;
const MOST_PRINTED = 1000;

const scroller = byId("legs", HTMLElement);
const head = byId("legs-head", HTMLTableSectionElement);
const body = byId("legs-body", HTMLTableSectionElement);
const unprinted = byId("unprinted", HTMLElement);

let listing: Listing | undefined;
/** The problem and the d that the rows were made for. */
let madeFor = "";
const rows = new Map<number, HTMLTableRowElement>();
let marks: Marks = { ranges: {} };
let count = 0;
let rowHeight = 1;
/** These three count rows, with a fraction. `above` is kept here since a scaled scroll bar is too coarse. */
let inSight = 0;
let above = 0;
let mostAbove = 0;
let mostScroll = 0;
/** Where this code last put the scroll bar, to tell its scrolling from the user's. */
let ownScroll = 0;
let isPressed = false;

export function mountList(): void {
  routeChanged.listen(() => {
    const subject = [state.problem, current()?.hitDamage].join();
    if (!current() || subject === madeFor) return;
    const isSameProblem = madeFor.startsWith(`${state.problem},`);
    madeFor = subject;
    restart(isSameProblem ? above : 0);
  });
  // Its own width changes when it is first shown, as in a spoiler, and with the font. Its height follows the window's.
  new ResizeObserver(() => requestAnimationFrame(measure)).observe(byId("list-tabs", HTMLElement));
  addEventListener("resize", measure);
  printingChanged.listen(measure);
  viewChanged.listen(followPicture);
  scroller.addEventListener("scroll", () => {
    if (scroller.scrollTop === ownScroll || isPrinting) return;
    ownScroll = -1;
    const share = scroller.scrollTop >= mostScroll - 2 ? 1 : Math.max(0, scroller.scrollTop / mostScroll);
    above = share * mostAbove;
    render();
  });
  scroller.addEventListener("wheel", scrollUnscaled, { passive: false });
  scroller.addEventListener("keydown", chooseByKey);
  for (const type of ["pointerdown", "click", "pointercancel", "keydown"]) {
    addEventListener(
      type,
      ({ target }) => {
        isPressed = type === "pointerdown" && target instanceof Node && body.contains(target);
      },
      true,
    );
  }
}

export function showListing(next: Listing): void {
  if (next === listing) return;
  listing = next;
  const headings = next.headings.map((text) => Object.assign(element("th", "", text), { scope: "col" }));
  head.rows[0]?.replaceChildren(...headings);
  restart(0);
  followPicture();
}

function restart(top: number): void {
  [above, marks] = [top, { ranges: {} }];
  rows.clear();
  body.replaceChildren();
  measure();
}

/** Makes every row as tall as the longest needs, whatever the font and the width. */
function measure(): void {
  const { explorer } = state;
  if (!explorer || !listing) return;
  count = listing.count(explorer);
  byId("itinerary", HTMLTableElement).setAttribute("aria-rowcount", String(count + 1));
  byId("leg-count", HTMLElement).textContent = `${grouped(count)} ${count === 1 ? "row" : "rows"}`;
  unprinted.hidden = !isPrinting || count <= MOST_PRINTED;
  unprinted.textContent = `These are the first ${grouped(MOST_PRINTED)} rows. The CSV export has all ${grouped(count)}.`;
  if (isPrinting) {
    render();
    return;
  }
  // Tall enough to have a scroll bar, which takes some of the width.
  setSizes({ row: "auto", extent: `${TALLEST_EXTENT}px` });
  const longest = listing.longestRows(explorer);
  body.append(...longest);
  // A hidden list has no heights.
  rowHeight = Math.max(1, ...longest.map((row) => row.offsetHeight));
  for (const row of longest) row.remove();
  const windowHeight = Math.min(scroller.clientHeight, head.offsetHeight + count * rowHeight);
  inSight = Math.max(0, windowHeight - head.offsetHeight) / rowHeight;
  mostAbove = count - inSight;
  mostScroll = Math.min(Math.round(mostAbove * rowHeight), TALLEST_EXTENT);
  setSizes({ row: `${rowHeight}px`, window: `${windowHeight}px`, extent: `${windowHeight + mostScroll}px` });
  scrollTo(above);
}

function setSizes(sizes: Record<string, string>): void {
  for (const [name, size] of Object.entries(sizes)) scroller.style.setProperty(`--${name}`, size);
}

function hasSelection(): boolean {
  const selection = getSelection();
  return selection !== null && !selection.isCollapsed && body.contains(selection.anchorNode);
}

function followPicture(): void {
  if (!state.explorer || !listing) return;
  const before = marks;
  marks = listing.marks(state.explorer);
  if (JSON.stringify(marks) === JSON.stringify(before)) return;
  if (!marks.sight || String(marks.sight) === String(before.sight) || isPressed || hasSelection()) {
    render();
    return;
  }
  const [row, companion] = marks.sight;
  const topFor = (wanted: number, top: number): number =>
    Math.min(wanted, Math.max(top, wanted + 1 - inSight));
  scrollTo(topFor(row, row - companion < inSight - 1 ? topFor(companion, above) : above));
}

/** Left to a scaled scroll bar, a turn of the wheel would skip rows. */
function scrollUnscaled(event: WheelEvent): void {
  const { down } = wheelPixels(event);
  const isAtEnd = down < 0 ? above === 0 : above === mostAbove;
  if (mostScroll < TALLEST_EXTENT || isAtEnd || event.ctrlKey) return;
  event.preventDefault();
  scrollTo(above + down / rowHeight);
}

function scrollTo(row: number): void {
  above = Math.max(0, Math.min(row, mostAbove));
  scroller.scrollTop = mostAbove && (above / mostAbove) * mostScroll;
  ownScroll = scroller.scrollTop;
  render();
}

function render(): void {
  const { explorer } = state;
  if (!explorer || !listing) return;
  const top = isPrinting ? 0 : Math.floor(above);
  const end = Math.min(count, isPrinting ? MOST_PRINTED : Math.ceil(above + inSight));
  for (const [index, row] of rows) {
    if (top <= index && index < end) continue;
    row.remove();
    rows.delete(index);
  }
  // From the last, so that each new row has the next to go before.
  for (let index = end - 1; index >= top; index--) {
    const row = rows.get(index) ?? addRow(listing.row(explorer, index), index);
    row.setAttribute("aria-current", String(index === marks.chosen));
    for (const [name, [first = Infinity, last = -1]] of Object.entries(marks.ranges))
      row.classList.toggle(name, first <= index && index <= last);
  }
  body.style.transform = isPrinting ? "" : `translateY(${Math.round((top - above) * rowHeight)}px)`;
}

function addRow(row: HTMLTableRowElement, index: number): HTMLTableRowElement {
  row.setAttribute("aria-rowindex", String(index + 2));
  // The press that selects a row's text ends in a click too.
  row.addEventListener("click", () => hasSelection() || listing?.choose(index));
  rows.set(index, row);
  return body.insertBefore(row, rows.get(index + 1) ?? null);
}

function chooseByKey(event: KeyboardEvent): void {
  const [from, page] = [marks.chosen ?? Math.ceil(above) - 1, Math.max(1, Math.floor(inSight))];
  const targets: Record<string, number> = {
    ArrowUp: from - 1,
    ArrowDown: from + 1,
    PageUp: from - page,
    PageDown: from + page,
    Home: 0,
    End: count,
  };
  const target = targets[event.key];
  if (target === undefined) return;
  event.preventDefault();
  getSelection()?.removeAllRanges();
  listing?.choose(Math.max(0, Math.min(target, count - 1)));
}
