/** The itinerary table. Only the rows in sight exist, so two million scroll as lightly as four. */

import type { Explorer } from "../core";
import { byId, digits, element, grouped } from "../dom";
import { changeView, current, routeChanged, state, viewChanged } from "../model";
import { pause } from "./playback";
import { legHovered } from "./tooltip";

const ROWS_IN_SIGHT = 10;
/** Browsers cap an element's height, Firefox at 17 million pixels. Past this the scroll bar is scaled. */
const TALLEST_EXTENT = 10_000_000;

const scroller = byId("legs", HTMLElement);
const body = byId("legs-body", HTMLTableSectionElement);

let rowHeight = 0;
/** The rows above the first in sight, with a fraction. Kept here since a scaled scroll bar is too coarse. */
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
    resize();
  });
  addEventListener("resize", resize);
  viewChanged.listen(() => state.explorer && followPicture(state.explorer));
  legHovered.listen((row) => {
    hovered = row;
    render();
  });
  scroller.addEventListener("scroll", () => {
    if (scroller.scrollTop === ownScroll) return;
    ownScroll = -1;
    above =
      scroller.scrollTop >= mostScroll - 1
        ? mostAbove
        : Math.max(0, (scroller.scrollTop / mostScroll) * mostAbove);
    render();
  });
  scroller.addEventListener("keydown", chooseByKey);
}

function resize(): void {
  if (!state.explorer) return;
  const { legCount, arrival, answer } = state.explorer;
  scroller.classList.toggle("long", answer.damage >= 1_000_000n);
  rowHeight = Number.parseInt(getComputedStyle(scroller).getPropertyValue("--row"), 10);
  const inSight = Math.min(legCount, ROWS_IN_SIGHT);
  mostAbove = legCount - inSight;
  mostScroll = Math.min(mostAbove * rowHeight, TALLEST_EXTENT);
  const sizes = {
    "--rows-in-sight": inSight,
    "--scroll": `${mostScroll}px`,
    "--time-digits": String(arrival).length,
    "--damage-digits": String(answer.damage).length,
  };
  for (const [name, value] of Object.entries(sizes)) scroller.style.setProperty(name, String(value));
  byId("itinerary", HTMLTableElement).ariaRowCount = String(legCount + 1);
  byId("leg-count", HTMLElement).textContent = `${grouped(legCount)} rows`;
  scrollTo(above);
}

function followPicture(explorer: Explorer): void {
  const { roverTime, viewFrom, viewUntil, arrival } = explorer;
  const ends = viewUntil - viewFrom < arrival ? [viewFrom, viewUntil] : [];
  const [chosen, first, last] = [roverTime, ...ends].map((time) =>
    time === undefined ? time : explorer.moment(time).leg,
  );
  const before = marked;
  marked = { chosen, first, last };
  if (chosen === before.chosen && first === before.first && last === before.last) return;
  const isChosenInView = chosen !== undefined && (first ?? 0) <= chosen && chosen <= (last ?? chosen);
  scrollTo(isChosenInView ? Math.min(chosen, Math.max(above, chosen + 1 - ROWS_IN_SIGHT)) : (first ?? above));
}

function scrollTo(row: number): void {
  above = Math.min(row, mostAbove);
  scroller.scrollTop = mostAbove && (above / mostAbove) * mostScroll;
  ownScroll = scroller.scrollTop;
  render();
}

function render(): void {
  const { explorer } = state;
  if (!explorer) return;
  const top = Math.floor(above);
  const length = Math.min(ROWS_IN_SIGHT + 1, explorer.legCount - top);
  body.replaceChildren(...Array.from({ length }, (_, offset) => row(explorer, top + offset)));
  body.style.translate = `0 ${Math.round((top - above) * rowHeight)}px`;
}

function row(explorer: Explorer, index: number): HTMLTableRowElement {
  const { action, times, sentence, damage, pulses } = explorer.leg(index);
  const made = element(
    "tr",
    action,
    ...[times, sentence, digits(damage), pulses].map((cell) => element("td", "", cell)),
  );
  made.ariaRowIndex = String(index + 2);
  made.ariaCurrent = String(index === marked.chosen);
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
  const from = marked.chosen ?? Math.ceil(above) - 1;
  const rows: Record<string, number> = {
    ArrowUp: from - 1,
    ArrowDown: from + 1,
    PageUp: from - ROWS_IN_SIGHT,
    PageDown: from + ROWS_IN_SIGHT,
    Home: 0,
    End: mostAbove + ROWS_IN_SIGHT,
  };
  const target = rows[event.key];
  if (target === undefined) return;
  event.preventDefault();
  choose(target);
}
