/** The table that solutions fill, a row for the start and for each shelter. */

import { chooseEntry } from "../../model/choosing";
import type { Listing, Marks } from "./listing";

export const table: Listing = {
  name: "table",
  headings: ["position", "phase", "damage", "from", "finish"],
  count: (explorer) => explorer.shelterCount + 1,
  line: (explorer, index) => ({
    cells: [...explorer.entry(index)],
    className: explorer.isInBestChain(index) ? "best" : "",
  }),
  longestLines: (explorer) => [{ cells: [...explorer.largestEntry()], className: "best" }],
  choose: chooseEntry,

  marks(explorer, { subject }) {
    const [[shelter, source], { roverRow }] = [explorer.chosenEntries(), explorer];
    const wanted = subject === "shelter" ? shelter : (roverRow ?? shelter);
    const sight: Marks["sight"] =
      wanted === undefined ? undefined : [wanted, (wanted === shelter ? source : undefined) ?? wanted];
    return {
      chosen: shelter ?? roverRow,
      sight,
      ranges: { source: [source, source], hovered: [roverRow, roverRow] },
    };
  },
};
