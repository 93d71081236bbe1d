/** The rows of the Itinerary and of How to solve it. The chosen one is kept in sight, or else those that the picture shows. */

import { byId, show } from "../../base/dom";
import { grouped } from "../../base/numbers";
import { chosenRow, rowsInView } from "../../model/rows";
import { state, watch } from "../../model/store";
import { tableRow } from "./cells";
import { headingRow, shownOf } from "./columns";
import { mountCopying } from "./copying";
import { mountFolds } from "./folds";
import { draw, mountScroller, type Place, reveal, showRows } from "./scroller";
import { dropRange, isPressed, markSelection, mountSelection } from "./selection";
import { mountWorking } from "./working";

const MOST_PRINTED = 1000;
/** On a longer journey the picture has too few pixels to point at every second, so Go is needed for that. */
const LONGEST_POINTED_AT = 200;

/** Each list remembers which row was chosen and which were in the picture, so that it moves only when those change. */
const firstPlace = (): Place & { chosen?: number; inView?: string } => ({ above: 0 });
let places = { itinerary: firstPlace(), table: firstPlace() };

export function mountList(): void {
  mountScroller();
  mountSelection();
  mountCopying();
  mountWorking();
  mountFolds();
  watch(
    ({ shown }) => [shown?.fingerprint],
    () => {
      places = { itinerary: firstPlace(), table: firstPlace() };
    },
  );
  watch(
    ({ shown, list, isPrinting, isSpoilerOpen }) => [shown?.solved, list, isPrinting, isSpoilerOpen],
    fill,
  );
  watch(
    (state) => [state.shown?.fingerprint, state.list, chosenRow(state), String(rowsInView(state))],
    follow,
  );
}

function fill(): void {
  const { shown, list, isPrinting } = state();
  byId("lists", HTMLElement).className = list;
  byId("itinerary", HTMLElement).setAttribute("aria-labelledby", `${list}-tab`);
  if (!shown) return;
  const { count, headings, widest } = shown.solved.outline(list);
  show("rows-head", headingRow(headings));
  show("rows-widest", tableRow("td", shownOf(widest)));
  byId("itinerary", HTMLElement).setAttribute("aria-rowcount", String(count + 1));
  show("row-count", `${grouped(count)} ${count === 1 ? "row" : "rows"}`);
  byId("unprinted", HTMLElement).hidden = !isPrinting || count <= MOST_PRINTED;
  show("unprinted", `These are the first ${grouped(MOST_PRINTED)} rows. The CSV export has them all.`);
  dropRange();
  showRows({
    count: isPrinting ? Math.min(count, MOST_PRINTED) : count,
    make,
    mark,
    offerGo,
    place: places[list],
  });
}

function offerGo(areAllInSight: boolean): void {
  const { shown, list } = state();
  const hasHiddenTimes = list === "itinerary" && (shown?.arrival ?? 0) > LONGEST_POINTED_AT;
  byId("finding-rows", HTMLElement).hidden = areAllInSight && !hasHiddenTimes;
}

function make(index: number): HTMLTableRowElement {
  const { shown, list } = state();
  const row = shown?.solved.row(list, index);
  const made = tableRow("td", shownOf(row?.cells ?? []), row?.class);
  made.setAttribute("aria-rowindex", String(index + 2));
  return made;
}

function mark(rows: ReadonlyMap<number, HTMLElement>): void {
  const [first = Infinity, last = -1] = rowsInView(state()) ?? [];
  for (const [index, row] of rows) row.classList.toggle("in-view", first <= index && index <= last);
  markSelection(rows);
}

function follow(): void {
  const [chosen, inView, place] = [chosenRow(state()), rowsInView(state()), places[state().list]];
  const [hasChosen, hasMoved] = [chosen !== place.chosen, String(inView) !== place.inView];
  const isChosenInView = chosen !== undefined && (!inView || (inView[0] <= chosen && chosen <= inView[1]));
  Object.assign(place, { chosen, inView: String(inView) });
  if (isPressed()) draw();
  else if (chosen !== undefined && (hasChosen || (hasMoved && isChosenInView))) reveal(chosen);
  else if (inView && hasMoved) reveal(...inView);
  else draw();
}
