/** The chosen row of the Table, worked out by the recurrence and by the two ranges of phase. */

import type { Working } from "../../base/core";
import { byId, element, show } from "../../base/dom";
import { chosenRow } from "../../model/rows";
import { watch } from "../../model/store";
import { markCuts, tableRow } from "./cells";

export function mountWorking(): void {
  const boxes = ["candidates", "ranges"].map((id) => byId(id, HTMLElement));
  for (const box of boxes) {
    // It may scroll, and so must take the keys.
    box.tabIndex = 0;
    box.addEventListener("scroll", () => markCuts(box));
    new ResizeObserver(() => markCuts(box)).observe(box);
  }
  watch(
    (state) => [state.shown, state.list === "table" ? chosenRow(state) : undefined],
    (shown, row) => {
      const workings = row ? shown?.solved.workings(row) : undefined;
      const instead =
        row === 0 ? "The start has damage 0, and no candidates." : "Choose a row to see its figures.";
      for (const [index, box] of boxes.entries()) {
        const working = workings?.[index];
        show(box.id, element("p", "", working?.caption ?? instead), working ? tableOf(working) : "");
        markCuts(box);
      }
    },
  );
}

function tableOf({ headings, rows, least }: Working): HTMLTableElement {
  const lines = rows.map((cells, index) => tableRow("td", cells, index === least ? "least" : ""));
  return element("table", "", element("thead", "", tableRow("th", headings)), element("tbody", "", ...lines));
}
