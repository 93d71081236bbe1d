/** Actions that tell the user of something: a notice, or a failure of the page itself. */

import { state, update } from "./store";

/** The list of Recent would cover it. */
export function notify(kind: "note" | "error", text: string): void {
  update({ notice: { kind, text }, recent: undefined });
}

/** Only the first failure is shown, since the others follow from it. A failure that repeats thus cannot loop. */
export function reportFailure(text: string, isForGood: boolean): void {
  const { failure } = state();
  if (!failure || isForGood) update({ failure: { text: failure?.text ?? text, isForGood } });
}
