/** What the tools have in common: their slow parts work only while the panel is open. */

import type { Answer } from "../../model/state";
import { watch } from "../../model/store";
import type { Panel } from "../../work/fields";

/** Calls `render` when the panel opens, and for each new answer while it is open. */
export function whileOpen(panel: Panel, render: (answer: Answer | undefined) => void): void {
  watch(
    (state) => [state.panel === panel, state.answer],
    (isOpen, answer) => isOpen && render(answer),
  );
}
