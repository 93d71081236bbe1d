/** The row that the picture shows, worked out in figures. Pointing at a candidate lights its leg there. */

import type { Explorer, Working } from "../../base/core";
import { byId, element, show } from "../../base/dom";
import { act, set } from "../../model/looking";
import type { State } from "../../model/state";
import { state, watch } from "../../model/store";
import { markCuts, tableRow } from "./cells";
import { spoiler } from "./columns";

const boxes = ["candidates", "ranges"].map((id) => byId(id, HTMLElement));

export function mountWorking(): void {
  spoiler.addEventListener("toggle", () => set({ isSpoilerOpen: spoiler.open }));
  watch(
    ({ isSpoilerOpen }) => [isSpoilerOpen],
    (isOpen) => spoiler.toggleAttribute("open", isOpen === true),
  );
  for (const box of boxes) {
    // It takes the focus from a candidate that is replaced.
    box.tabIndex = -1;
    box.addEventListener("scroll", () => markCuts(box));
    new ResizeObserver(() => markCuts(box)).observe(box);
    // A finger scrolls over the candidates, so it lights one only by a tap.
    box.addEventListener(
      "pointermove",
      ({ pointerType, target }) => pointerType === "touch" || light(target),
    );
    box.addEventListener("click", ({ target }) => candidateAt(target)?.focus());
    // The focus also moves while the view is being rendered, when no action may be sent.
    for (const type of ["pointerleave", "focusin", "focusout"])
      box.addEventListener(type, () => queueMicrotask(() => light(document.activeElement)));
  }
  watch(({ picture }: State) => [picture?.explorer, picture?.view.chosen], fill);
  watch(({ picture }: State) => [picture?.view.lit, picture?.explorer], markLit);
}

function candidateAt(target: EventTarget | null): HTMLElement | null {
  return target instanceof Element ? target.closest("[data-source]") : null;
}

function light(target: EventTarget | null): void {
  const source = candidateAt(target)?.dataset.source;
  const lit = source === undefined ? undefined : Number(source);
  if (lit !== state().picture?.view.lit) act({ light: lit });
}

function markLit(lit: number | undefined): void {
  for (const row of document.querySelectorAll<HTMLElement>("[data-source]"))
    row.classList.toggle("lit", row.dataset.source === String(lit));
}

function fill(explorer: Explorer | undefined, chosen: number | undefined): void {
  const workings = explorer?.workings() ?? [];
  const excuse =
    chosen === 0 ? "The start has damage 0, and no candidates." : "Choose a row to see its candidates drawn.";
  for (const [index, box] of boxes.entries()) {
    const working = workings[index];
    if (box.contains(document.activeElement)) box.focus({ preventScroll: true });
    if (working) show(box.id, element("p", "", `${working.caption}.`), tableOf(working));
    else show(box.id, element("p", "", excuse));
    markCuts(box);
  }
}

function tableOf({ headings, rows, sources, least = -1 }: Working): HTMLTableElement {
  const lines = rows.map((cells, index) => {
    const line = tableRow(
      "td",
      cells,
      index === least ? "least" : cells[3] === rows[least]?.[3] ? "tie" : "",
    );
    if (sources[index] !== undefined)
      Object.assign(line, { tabIndex: 0 }).dataset.source = String(sources[index]);
    return line;
  });
  return element("table", "", element("thead", "", tableRow("th", headings)), element("tbody", "", ...lines));
}
