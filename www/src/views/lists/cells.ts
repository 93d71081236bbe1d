/** What the lists and the small tables under them have in common. */

import { element } from "../../base/dom";

export function tableRow(tag: "td" | "th", cells: string[], className = ""): HTMLTableRowElement {
  return element("tr", className, ...cells.map((text) => element(tag, "", text)));
}

/** Tells the styles at which sides a table goes on, so that a number that is cut there gets its "…". */
export function markCuts({ scrollLeft, scrollWidth, clientWidth, classList, style }: HTMLElement): void {
  classList.toggle("cut-left", scrollLeft > 1);
  classList.toggle("cut-right", scrollWidth - clientWidth - scrollLeft > 1);
  style.setProperty("--width", `${clientWidth}px`);
}
