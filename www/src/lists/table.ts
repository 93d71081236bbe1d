/** The table that solutions fill, a row for the start and for each shelter. */

import { pause } from "../diagram/playback";
import { byId, digits, element, grouped } from "../dom";
import { changeView, current } from "../model";
import { chooseShelter, letGo } from "../tools/shelter-choice";
import type { Listing } from "./listing";

const HEADINGS = ["position", "phase", "damage", "from", "finish"];

function tableRow(columns: BigUint64Array): HTMLTableRowElement {
  return element("tr", "", ...Array.from(columns, (number) => element("td", "", digits(number))));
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

  /** Also gives each column its width, so that every row wraps at the same places. */
  longestRows(explorer) {
    const largest = explorer.largestEntry();
    for (const [column, heading] of HEADINGS.entries()) {
      const figures = grouped(largest[column] ?? 0);
      // A comma is half as wide as a digit, and a heading's letters a little narrower.
      const width = Math.max((figures.length + figures.replaceAll(",", "").length) / 2, heading.length * 0.9);
      byId("legs", HTMLElement).style.setProperty(`--${heading}`, String(width));
    }
    return [Object.assign(tableRow(largest), { className: "best" })];
  },

  marks(explorer) {
    const [chosen = 0, source] = explorer.chosenEntries();
    return { chosen, sight: [chosen, source ?? chosen], ranges: { source: [source, source] } };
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
