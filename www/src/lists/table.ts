/** The table that solutions fill, a row for the start and for each shelter. */

import { pause } from "../diagram/playback";
import { byId, digits, element, grouped } from "../dom";
import { changeView, current } from "../model";
import { chooseShelter, letGo } from "../tools/shelter-choice";
import type { Listing, Marks } from "./listing";

const HEADINGS = ["position", "phase", "damage", "from", "finish"];

function tableRow(columns: BigUint64Array): HTMLTableRowElement {
  return element("tr", "", ...Array.from(columns, (number) => element("td", "", digits(number))));
}

/** Each column is as wide as its `largest` number. If they do not fit, a row folds into equal ones. */
function layOutColumns(largest: BigUint64Array): void {
  const widths = HEADINGS.map((heading, column) => {
    const number = largest[column] ?? 0;
    // In digits. A comma is half as wide, bold is a tenth wider, and a heading's letters are narrower.
    return Math.max((grouped(number).length + String(number).length) * 0.55, heading.length * 0.95);
  });
  const head = byId("legs-head", HTMLElement);
  const setColumns = (columns: string): void =>
    byId("legs", HTMLElement).style.setProperty("--columns", columns);
  setColumns(widths.map((width) => `minmax(${width}ch, ${width}fr)`).join(" "));
  if (head.scrollWidth > head.clientWidth)
    setColumns(`repeat(auto-fit, minmax(min(100%, ${Math.max(...widths)}ch), 1fr))`);
}

export const table: Listing = {
  name: "table",
  headings: HEADINGS,
  count: (explorer) => explorer.shelterCount + 1,

  row(explorer, index) {
    const made = tableRow(explorer.entry(index));
    if (explorer.isInBestChain(index)) Object.assign(made, { className: "best", title: "On the best route" });
    return made;
  },

  longestRows(explorer) {
    const largest = explorer.largestEntry();
    layOutColumns(largest);
    return [Object.assign(tableRow(largest), { className: "best" })];
  },

  marks(explorer) {
    const [chosen = explorer.roverTime === 0 ? 0 : undefined, source] = explorer.chosenEntries();
    const sight: Marks["sight"] = chosen === undefined ? undefined : [chosen, source ?? chosen];
    return { chosen, sight, ranges: { source: [source, source] } };
  },

  choose(index) {
    const explorer = current();
    if (!explorer) return;
    pause();
    const position = changeView(() => explorer.visitEntry(index));
    if (position) chooseShelter(position);
    else letGo();
  },
};
