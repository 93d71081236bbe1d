/**
 * A list of any length. Only the rows in sight exist, so two million scroll as lightly as four.
 * A row that stays in sight stays the same element, or a press or a selection on it would be lost.
 */

import { byId, show, wheelPixels } from "../../base/dom";
import { grouped } from "../../base/numbers";
import type { Answer } from "../../model/state";
import { state, watch } from "../../model/store";
import { itinerary } from "./itinerary";
import { headingCells, type Listing, type Marks, tableRow } from "./listing";
import { sizesOf } from "./measuring";
import {
  clearSelection,
  hasSelection,
  isInUse,
  markSelection,
  mountSelection,
  selectedRows,
} from "./selection";
import { table } from "./table";

/**
 * Past this the scroll bar is scaled. Firefox stops painting sticky rows near 9 million pixels, and
 * Chromium stops scrolling at 33 million of the device's, of which a pixel may be fifteen.
 */
const TALLEST_EXTENT = 2_000_000;
const MOST_PRINTED = 1000;

const scroller = byId("legs", HTMLElement);
const head = byId("legs-head", HTMLTableSectionElement);
const body = byId("legs-body", HTMLTableSectionElement);

/** For each list, the rows above its window, with a fraction, and the row that it last went to. */
const places = { itinerary: { above: 0, sight: "" }, table: { above: 0, sight: "" } };
const rows = new Map<number, HTMLTableRowElement>();
let marks: Marks = { ranges: {} };
/** `inSight` and `mostAbove` count rows, and `mostScroll` pixels. */
let layout = { count: 0, rowHeight: 1, inSight: 0, mostAbove: 0, mostScroll: 0 };
/** Where this code last put the scroll bar, to tell its scrolling from the user's. */
let ownScroll = 0;
let isClicking = false;

const listing = (): Listing => ({ itinerary, table })[state().list];
const place = (): { above: number; sight: string } => places[state().list];

export function mountList(): void {
  watch(
    ({ shown }) => [shown?.fingerprint],
    () => {
      for (const it of Object.values(places)) Object.assign(it, { above: 0, sight: "" });
    },
  );
  // Another d asks for no more width, or its slider would move under the hand.
  watch(({ shown, list }) => [shown?.fingerprint, list], askForWidth);
  watch(({ shown, list, isPrinting }) => [shown?.fingerprint, shown?.hitDamage, list, isPrinting], restart);
  watch(({ picture }) => [picture], followPicture);
  const refit = (): void => {
    askForWidth();
    measure();
  };
  // Its own width changes when it is first shown, as in a spoiler, and with the font. Its height follows the window's.
  new ResizeObserver(() => requestAnimationFrame(refit)).observe(byId("list-heading", HTMLElement));
  addEventListener("resize", refit);
  scroller.addEventListener("scroll", followScrollBar);
  scroller.addEventListener("wheel", scrollUnscaled, { passive: false });
  scroller.addEventListener("keydown", chooseByKey);
  const cells = (index: number): (string | bigint)[] => {
    const { shown } = state();
    return shown ? listing().line(shown, index).cells : [];
  };
  mountSelection({ at: rowAt, cells, render });
}

/** The itinerary's need counts under either tab, so that the picture seldom changes size with the tab. */
function askForWidth(): void {
  const { shown, isPrinting } = state();
  if (!shown || isPrinting) return;
  const widths = [...new Set([itinerary, listing()])].map((it) => sizesOf(it, shown, "max-content").width);
  const edges = scroller.offsetWidth - scroller.clientWidth;
  document.body.style.setProperty("--list-width", `${Math.ceil(Math.max(...widths)) + edges + 1}px`);
}

function restart(): void {
  clearSelection();
  marks = { ranges: {} };
  rows.clear();
  body.replaceChildren();
  head.rows[0]?.replaceChildren(...headingCells(listing()));
  byId("itinerary", HTMLElement).className = listing().name;
  measure();
}

function measure(): void {
  const { shown, isPrinting } = state();
  if (!shown) return;
  const count = listing().count(shown);
  layout.count = count;
  byId("itinerary", HTMLElement).setAttribute("aria-rowcount", String(count + 1));
  show("leg-count", `${grouped(count)} ${count === 1 ? "row" : "rows"}`);
  byId("unprinted", HTMLElement).hidden = !isPrinting || count <= MOST_PRINTED;
  show(
    "unprinted",
    `These are the first ${grouped(MOST_PRINTED)} rows. The CSV export has all ${grouped(count)}.`,
  );
  if (isPrinting) render();
  else fitRows(shown, count);
}

/** Gives every row and column the room of the longest, so that none moves as others scroll into sight. */
function fitRows(answer: Answer, count: number): void {
  const { scrollLeft } = scroller;
  // It is made tall enough to have a scroll bar, which takes some of the width.
  setSizes({ width: 0, extent: TALLEST_EXTENT });
  const { width, columns, rowHeight, headHeight } = sizesOf(listing(), answer, "100%");
  for (const [index, cell] of [...head.querySelectorAll("th")].entries())
    cell.style.width = `${columns[index]}px`;
  setSizes({ width, row: rowHeight });
  byId("leg-count", HTMLElement).classList.toggle("wide", width > scroller.clientWidth + 1);
  const windowHeight = Math.min(scroller.clientHeight, headHeight + count * rowHeight);
  const inSight = Math.max(0, windowHeight - headHeight) / rowHeight;
  const mostScroll = Math.min(Math.round((count - inSight) * rowHeight), TALLEST_EXTENT);
  layout = { count, rowHeight, inSight, mostAbove: count - inSight, mostScroll };
  setSizes({ window: windowHeight, extent: windowHeight + mostScroll });
  scroller.scrollLeft = scrollLeft;
  scrollTo(place().above);
}

function setSizes(sizes: Record<string, number>): void {
  for (const [name, size] of Object.entries(sizes)) scroller.style.setProperty(`--${name}`, `${size}px`);
}

function followPicture(): void {
  const [{ shown }, before, { above, sight }] = [state(), marks, place()];
  if (!shown) return;
  marks = listing().marks(shown, state());
  if (JSON.stringify(marks) === JSON.stringify(before)) return;
  place().sight = String(marks.sight);
  if (!marks.sight || place().sight === sight || isClicking || isInUse()) {
    render();
    return;
  }
  const [[row, companion], { inSight }] = [marks.sight, layout];
  const topFor = (wanted: number, top: number): number =>
    Math.min(wanted, Math.max(top, wanted + 1 - inSight));
  scrollTo(topFor(row, row - companion < inSight - 1 ? topFor(companion, above) : above));
}

function followScrollBar(): void {
  const [{ scrollTop }, { mostScroll, mostAbove }] = [scroller, layout];
  if (scrollTop === ownScroll || state().isPrinting) return;
  ownScroll = scrollTop;
  place().above = (scrollTop >= mostScroll - 2 ? 1 : Math.max(0, scrollTop / mostScroll)) * mostAbove;
  render();
}

/** Left to a scaled scroll bar, a turn of the wheel would skip rows. */
function scrollUnscaled(event: WheelEvent): void {
  const [{ across, down }, { above }] = [wheelPixels(event), place()];
  const isAtEnd = above === (down < 0 ? 0 : layout.mostAbove);
  const isSideways = event.shiftKey || Math.abs(across) > Math.abs(down);
  if (layout.mostScroll < TALLEST_EXTENT || isAtEnd || isSideways || event.ctrlKey) return;
  event.preventDefault();
  scrollTo(above + down / layout.rowHeight);
}

function scrollTo(row: number): void {
  const { mostAbove, mostScroll } = layout;
  place().above = Math.max(0, Math.min(row, mostAbove));
  scroller.scrollTop = mostAbove && (place().above / mostAbove) * mostScroll;
  ownScroll = scroller.scrollTop;
  render();
}

function rowAt(clientY: number): number {
  const below = (clientY - head.getBoundingClientRect().bottom) / layout.rowHeight;
  return Math.floor(place().above + Math.max(0, Math.min(below, layout.inSight - 0.01)));
}

function render(): void {
  const [{ shown, isPrinting }, { above }] = [state(), place()];
  if (!shown) return;
  const top = isPrinting ? 0 : Math.floor(above);
  const end = Math.min(layout.count, isPrinting ? MOST_PRINTED : Math.ceil(above + layout.inSight));
  for (const [index, row] of rows) {
    if (top <= index && index < end) continue;
    row.remove();
    rows.delete(index);
  }
  // The last comes first, so that each new row has the next to go before.
  for (let index = end - 1; index >= top; index--) {
    const row = rows.get(index) ?? addRow(tableRow(listing().line(shown, index)), index);
    row.setAttribute("aria-current", String(index === marks.chosen));
    for (const [name, [first = Infinity, last = -1]] of Object.entries({
      ...marks.ranges,
      selected: selectedRows(),
    }))
      row.classList.toggle(name, first <= index && index <= last);
  }
  body.style.transform = isPrinting ? "" : `translateY(${Math.round((top - above) * layout.rowHeight)}px)`;
  markSelection();
}

function addRow(row: HTMLTableRowElement, index: number): HTMLTableRowElement {
  row.setAttribute("aria-rowindex", String(index + 2));
  // The press that selects a row's text ends in a click too.
  row.addEventListener("click", () => hasSelection() || chooseByClick(index));
  rows.set(index, row);
  return body.insertBefore(row, rows.get(index + 1) ?? null);
}

/** The row stays under the pointer, even if a text above the list grows. */
function chooseByClick(index: number): void {
  const { top } = scroller.getBoundingClientRect();
  isClicking = true;
  try {
    listing().choose(index);
  } finally {
    isClicking = false;
  }
  scrollBy(0, scroller.getBoundingClientRect().top - top);
}

function chooseByKey(event: KeyboardEvent): void {
  const [from, page] = [
    marks.chosen ?? Math.ceil(place().above) - 1,
    Math.max(1, Math.floor(layout.inSight)),
  ];
  const steps = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -Infinity, End: Infinity };
  const step = (steps as Record<string, number | undefined>)[event.key];
  if (step === undefined) return;
  event.preventDefault();
  clearSelection();
  listing().choose(Math.max(0, Math.min(from + step, layout.count - 1)));
}
