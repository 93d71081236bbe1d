/** What the tools have in common: they work only while open, and never on an outdated input. */

import { attempt, type Explorer, isRefusal } from "../core";
import { byId, element } from "../dom";
import { current, routeChanged } from "../model";

/** Fills `#id` with what `describe` gives, or with its refusal. */
export function showResult(id: string, describe: (explorer: Explorer) => Node[]): void {
  const explorer = current();
  const outcome = explorer
    ? attempt(() => describe(explorer))
    : [element("p", "hint", "The input has no answer yet.")];
  byId(id, HTMLElement).replaceChildren(
    ...(isRefusal(outcome) ? [element("p", "error", outcome.message)] : outcome),
  );
}

/** Calls `refresh` when the panel opens, and for each new route while it is open. */
export function whileOpen(id: string, refresh: () => void): void {
  const panel = byId(id, HTMLDetailsElement);
  const refreshIfOpen = (): void => {
    if (panel.open) refresh();
  };
  panel.addEventListener("toggle", refreshIfOpen);
  routeChanged.listen(refreshIfOpen);
}
