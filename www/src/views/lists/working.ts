/** The chosen row of the Table, worked out by the recurrence and by the two ranges of phase. */

import type { Working } from "../../base/core";
import { byId, element, show } from "../../base/dom";
import { chosenRow } from "../../model/rows";
import type { Answer, State } from "../../model/state";
import { watch } from "../../model/store";
import { markCuts, tableRow } from "./cells";

/** It is worked out until a row is chosen. All of its candidates fit. */
const EXAMPLE_ROW = 3;

const boxes = ["candidates", "ranges"].map((id) => byId(id, HTMLElement));

export function mountWorking(): void {
  for (const box of boxes) {
    // It may scroll, and so must take the keys.
    box.tabIndex = 0;
    box.addEventListener("scroll", () => markCuts(box));
    new ResizeObserver(() => markCuts(box)).observe(box);
  }
  watch((state: State) => [state.list === "table" ? state.shown : undefined, chosenRow(state)], fill);
}

function fill(shown: Answer | undefined, chosen: number | undefined): void {
  const row = shown && (chosen ?? Math.min(EXAMPLE_ROW, shown.header[3]));
  const workings = row ? shown.solved.workings(row) : [];
  const advice = chosen === undefined ? " Choose a row above." : "";
  for (const [index, box] of boxes.entries()) {
    const working = workings[index];
    if (working) show(box.id, element("p", "", `${working.caption}.${advice}`), tableOf(working));
    else show(box.id, element("p", "", "The start has damage 0, and no candidates."));
    markCuts(box);
  }
}

function tableOf({ headings, rows, least = -1 }: Working): HTMLTableElement {
  const lines = rows.map((cells, index) =>
    tableRow("td", cells, index === least ? "least" : cells[3] === rows[least]?.[3] ? "tie" : ""),
  );
  return element("table", "", element("thead", "", tableRow("th", headings)), element("tbody", "", ...lines));
}
