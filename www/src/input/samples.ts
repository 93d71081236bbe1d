/** The statement's five samples. */

import { button, byId } from "../dom";
import { setSource, sourceChanged, state } from "../model";

export const SAMPLES = [
  "18 4 5 2\n8\n15\n",
  "18 4 0 2\n8\n15\n",
  "18 10 100 2\n8\n15\n",
  "18 4 100 0\n",
  "65 20 100 3\n14\n25\n33\n",
] as const;

export function isSample(text: string): boolean {
  return SAMPLES.some((sample) => sample === text);
}

export function mountSamples(): void {
  for (const [index, text] of SAMPLES.entries()) {
    const choice = button(String(index + 1), () => setSource({ text }, "brought"), "");
    choice.setAttribute("aria-label", `Sample ${index + 1}`);
    byId("samples", HTMLElement).append(choice);
    sourceChanged.listen(() => {
      choice.setAttribute("aria-pressed", String(state.source.text === text));
    });
  }
}
