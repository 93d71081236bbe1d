/** The list under the tabs. It keeps the chosen row in sight, or else the rows that the picture shows. */

import { byId, show } from "../../base/dom";
import { grouped } from "../../base/numbers";
import { chosenRow, rowsInView } from "../../model/rows";
import { state, watch } from "../../model/store";
import { tableRow } from "./cells";
import { draw, mountScroller, reveal, showRows } from "./scroller";
import { dropRange, isPressed, markSelection, mountSelection } from "./selection";
import { mountWorking } from "./working";

const MOST_PRINTED = 1000;

/** A list's rows above its window, and the chosen row and those in view when it was last on show. */
const firstPlace = () => ({ above: 0, chosen: undefined as number | undefined, inView: "" });
let places = { itinerary: firstPlace(), table: firstPlace() };

export function mountList(): void {
  mountScroller();
  mountSelection();
  mountWorking();
  watch(
    ({ shown }) => [shown?.fingerprint],
    () => {
      places = { itinerary: firstPlace(), table: firstPlace() };
    },
  );
  watch(({ shown, list, isPrinting }) => [shown?.solved, list, isPrinting], fill);
  watch(
    (state) => [state.shown?.fingerprint, state.list, chosenRow(state), String(rowsInView(state))],
    follow,
  );
}

function fill(): void {
  const { shown, list, isPrinting } = state();
  if (!shown) return;
  const { count, headings, widest } = shown.solved.outline(list);
  show("rows-head", tableRow("th", headings));
  show("rows-widest", tableRow("td", widest));
  byId("itinerary", HTMLElement).setAttribute("aria-rowcount", String(count + 1));
  show("row-count", `${grouped(count)} ${count === 1 ? "row" : "rows"}`);
  byId("unprinted", HTMLElement).hidden = !isPrinting || count <= MOST_PRINTED;
  show("unprinted", `These are the first ${grouped(MOST_PRINTED)} rows. The CSV export has them all.`);
  dropRange();
  showRows({ count: isPrinting ? Math.min(count, MOST_PRINTED) : count, make, mark, place: places[list] });
}

function make(index: number): HTMLTableRowElement {
  const { shown, list } = state();
  const row = shown?.solved.row(list, index);
  const made = tableRow("td", row?.cells ?? [], row?.class);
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
