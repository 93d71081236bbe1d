/** What the tools have in common: their slow parts work only while the panel is open. */

import { byId, element } from "../../base/dom";
import type { Answer } from "../../model/state";
import { state, watch } from "../../model/store";

export function noAnswerYet(): HTMLElement {
  return element("p", "hint", "The input has no answer yet.");
}

/** Calls `render` when the panel opens, and for each new answer while it is open. */
export function whileOpen(id: string, render: (answer: Answer | undefined) => void): void {
  const panel = byId(id, HTMLDetailsElement);
  const renderIfOpen = (): void => {
    if (panel.open) render(state().answer);
  };
  panel.addEventListener("toggle", renderIfOpen);
  watch(({ answer }) => [answer], renderIfOpen);
}
