/** A button for each sample. */

import { button, byId } from "../dom";
import { bringInput, state, workChanged } from "../model";
import { SAMPLES } from "../work/samples";

export function mountSamples(): void {
  for (const [index, input] of SAMPLES.entries()) {
    const choice = button(String(index + 1), () => bringInput({ input }), "");
    choice.setAttribute("aria-label", `Sample ${index + 1}`);
    byId("samples", HTMLElement).append(choice);
    workChanged.listen(() => choice.setAttribute("aria-pressed", String(state.work.input === input)));
  }
}
