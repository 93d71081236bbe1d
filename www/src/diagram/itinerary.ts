/** The itinerary table. Only the rows in sight exist, so two million scroll as lightly as four. */

import type { Explorer, Row } from "../core";
import { byId, digits, element, grouped, wheelPixels } from "../dom";
import { changeView, current, routeChanged, state, viewChanged } from "../model";
import { isPrinting, printingChanged } from "../printing";
import { pause } from "./playback";
import { legHovered } from "./tooltip";

/**
 * Past this the scroll bar is scaled. Firefox stops painting sticky rows near 9 million pixels, and
 * Chromium stops scrolling at 33 million of the device's, of which a pixel may be fifteen.
 */
const TALLEST_EXTENT = 2_000_000;
const MOST_PRINTED = 1000;

const scroller = byId("legs", HTMLElement);
const body = byId("legs-body", HTMLTableSectionElement);
const unprinted = byId("unprinted", HTMLElement);

let rowHeight = 1;
/** These three count rows, with a fraction. `above` is kept here since a scaled scroll bar is too coarse. */
let inSight = 0;
let above = 0;
let mostAbove = 0;
let mostScroll = 0;
/** Where this code last put the scroll bar, to tell its scrolling from the user's. */
let ownScroll = 0;
let hovered: number | undefined;
/** The rows of the rover, and of the two ends of the viewport. */
let marked: { chosen?: number | undefined; first?: number | undefined; last?: number | undefined } = {};

export function mountItinerary(): void {
  routeChanged.listen(() => {
    if (!current()) return;
    [above, marked] = [0, {}];
    measure();
  });
  addEventListener("resize", measure);
  printingChanged.listen(measure);
  viewChanged.listen(() => state.explorer && followPicture(state.explorer));
  legHovered.listen((row) => {
    hovered = row;
    render();
  });
  scroller.addEventListener("scroll", () => {
    if (scroller.scrollTop === ownScroll || isPrinting) return;
    ownScroll = -1;
    const share = scroller.scrollTop >= mostScroll - 2 ? 1 : Math.max(0, scroller.scrollTop / mostScroll);
    above = share * mostAbove;
    render();
  });
  scroller.addEventListener("wheel", scrollUnscaled, { passive: false });
  scroller.addEventListener("keydown", chooseByKey);
}

/** Makes every row as tall as the longest needs, whatever the font and the width. */
function measure(): void {
  const { explorer } = state;
  if (!explorer) return;
  const { legCount } = explorer;
  byId("itinerary", HTMLTableElement).setAttribute("aria-rowcount", String(legCount + 1));
  byId("leg-count", HTMLElement).textContent = `${grouped(legCount)} rows`;
  unprinted.hidden = !isPrinting || legCount <= MOST_PRINTED;
  if (isPrinting) {
    unprinted.textContent = `These are the first ${grouped(MOST_PRINTED)} rows. The CSV export has all ${grouped(legCount)}.`;
    render();
    return;
  }
  // Tall enough to have a scroll bar, which takes some of the width.
  setSizes({ row: "auto", extent: `${TALLEST_EXTENT}px` });
  body.replaceChildren(...explorer.longestRows().map(tableRow));
  rowHeight = Math.max(...Array.from(body.rows, (row) => row.offsetHeight));
  const headHeight = byId("legs-head", HTMLElement).offsetHeight;
  const windowHeight = Math.min(scroller.clientHeight, headHeight + legCount * rowHeight);
  inSight = (windowHeight - headHeight) / rowHeight;
  mostAbove = legCount - inSight;
  mostScroll = Math.min(Math.round(mostAbove * rowHeight), TALLEST_EXTENT);
  setSizes({ row: `${rowHeight}px`, window: `${windowHeight}px`, extent: `${windowHeight + mostScroll}px` });
  scrollTo(above);
}

function setSizes(sizes: Record<string, string>): void {
  for (const [name, size] of Object.entries(sizes)) scroller.style.setProperty(`--${name}`, size);
}

function followPicture(explorer: Explorer): void {
  const { roverTime, viewFrom, viewUntil, arrival } = explorer;
  const ends = viewUntil - viewFrom < arrival ? [viewFrom, viewUntil] : [];
  const [chosen, first, last] = [roverTime, ...ends].map((time) =>
    time === undefined ? time : explorer.legAt(time),
  );
  const before = marked;
  marked = { chosen, first, last };
  if (chosen === before.chosen && first === before.first && last === before.last) return;
  const isChosenInView = chosen !== undefined && (first ?? 0) <= chosen && chosen <= (last ?? chosen);
  scrollTo(isChosenInView ? Math.min(chosen, Math.max(above, chosen + 1 - inSight)) : (first ?? above));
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
  if (!explorer) return;
  const [top, end] = isPrinting ? [0, MOST_PRINTED] : [Math.floor(above), Math.ceil(above + inSight)];
  const length = Math.min(end, explorer.legCount) - top;
  body.replaceChildren(...Array.from({ length }, (_, offset) => legRow(explorer, top + offset)));
  body.style.transform = isPrinting ? "" : `translateY(${Math.round((top - above) * rowHeight)}px)`;
}

function tableRow({ action, times, sentence, damage, pulses }: Row): HTMLTableRowElement {
  return element(
    "tr",
    action,
    ...[times, sentence, digits(damage), pulses].map((cell) => element("td", "", cell)),
  );
}

function legRow(explorer: Explorer, index: number): HTMLTableRowElement {
  const made = tableRow(explorer.row(index));
  made.setAttribute("aria-rowindex", String(index + 2));
  made.setAttribute("aria-current", String(index === marked.chosen));
  made.classList.toggle("hovered", index === hovered);
  made.classList.toggle("in-view", (marked.first ?? Infinity) <= index && index <= (marked.last ?? -1));
  made.addEventListener("click", () => choose(index));
  return made;
}

function choose(index: number): void {
  pause();
  changeView((explorer) => explorer.visitLeg(Math.max(0, index)));
}

function chooseByKey(event: KeyboardEvent): void {
  const [from, page] = [marked.chosen ?? Math.ceil(above) - 1, Math.max(1, Math.floor(inSight))];
  const rows: Record<string, number> = {
    ArrowUp: from - 1,
    ArrowDown: from + 1,
    PageUp: from - page,
    PageDown: from + page,
    Home: 0,
    End: mostAbove + inSight,
  };
  const target = rows[event.key];
  if (target === undefined) return;
  event.preventDefault();
  choose(target);
}
