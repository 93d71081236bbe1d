/** Makes a link to what is on show. */

import { writeLink } from "../work/link";
import { onShow } from "./describing";
import { state } from "./store";

/** The fragment, or nothing if the work is too large for one. */
export function linkToWork(): Promise<string | undefined> {
  const { answer, printed } = state();
  const { work, view, preferences } = onShow();
  // A link has no files, so a number from one goes as if it had been typed.
  const claim = printed && printed !== answer?.pasted.printed ? printed : work.claim;
  // Only How to solve it changes the picture. Any other panel is the sender's own business.
  const lesson = view.lesson === "closed" ? undefined : view.lesson;
  const panel = lesson && "table";
  return writeLink({ work: { ...work, claim }, view: { ...view, panel, lesson }, preferences });
}
