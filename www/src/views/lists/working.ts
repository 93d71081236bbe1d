/** The row that the picture shows, in figures: its candidates, and under the spoiler its two ranges of phase. */

import type { Explorer, Working } from "../../base/core";
import { byId, element, show } from "../../base/dom";
import type { State } from "../../model/state";
import { watch } from "../../model/store";
import { markCuts, tableRow } from "./cells";

const boxes = ["candidates", "ranges"].map((id) => byId(id, HTMLElement));

export function mountWorking(): void {
  for (const box of boxes) {
    // It may scroll sideways, and Safari's keys reach only what can take the focus.
    box.tabIndex = 0;
    box.addEventListener("scroll", () => markCuts(box));
    new ResizeObserver(() => markCuts(box)).observe(box);
  }
  watch(({ picture }: State) => [picture?.explorer, picture?.view.chosen], fill);
}

function fill(explorer: Explorer | undefined, chosen: number | undefined): void {
  const workings = explorer?.workings() ?? [];
  const excuse =
    chosen === 0 ? "The start has damage 0, and no candidates." : "Choose a row to see its figures here.";
  for (const [index, box] of boxes.entries()) {
    const working = workings[index];
    if (working) show(box.id, element("p", "", `${working.caption}.`), tableOf(working));
    else show(box.id, element("p", "", excuse));
    markCuts(box);
  }
}

function tableOf({ headings, rows, least = -1 }: Working): HTMLTableElement {
  const verdict = (cells: string[], index: number): string =>
    index === least ? "least" : cells.at(-1) === rows[least]?.at(-1) ? "tie" : "";
  const lines = rows.map((cells, index) => tableRow("td", cells, verdict(cells, index)));
  return element("table", "", element("thead", "", tableRow("th", headings)), element("tbody", "", ...lines));
}
