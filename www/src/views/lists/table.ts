/** The table that solutions fill, a row for the start and for each shelter. */

import { chooseEntry } from "../../model/rows";
import type { Listing, Marks } from "./listing";

export const table: Listing = {
  name: "table",
  headings: ["position", "phase", "damage", "from", "finish"],
  count: (answer) => answer.header[3] + 1,
  line: (answer, index) => ({
    cells: [...answer.solved.entry(index)],
    className: answer.solved.isInBestChain(index) ? "best" : "",
  }),
  longestLines: (answer) => [{ cells: [...answer.solved.largestEntry()], className: "best" }],
  choose: chooseEntry,

  marks({ solved }, { picture }) {
    const [[shelter, source] = [], rover] = [picture?.explorer.chosenEntries(), picture?.view.rover];
    const roverRow = rover === undefined ? undefined : solved.entryAt(rover);
    const wanted = roverRow ?? shelter;
    const sight: Marks["sight"] =
      wanted === undefined ? undefined : [wanted, (wanted === shelter ? source : undefined) ?? wanted];
    return {
      chosen: shelter ?? roverRow,
      sight,
      ranges: { source: [source, source], hovered: [roverRow, roverRow] },
    };
  },
};
