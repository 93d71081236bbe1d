/** Where the input is from: a button for each sample, and the banner of a link. */

import { button, byId, onClick, show } from "../../base/dom";
import { bringInput } from "../../model/editing";
import { adoptLink, leaveLink } from "../../model/opening";
import { watch } from "../../model/store";
import { SAMPLES } from "../../work/samples";
import { isHeldBy, NO_WORK } from "../../work/work";

export function mountSources(): void {
  for (const [index, input] of SAMPLES.entries()) {
    const choice = button(String(index + 1), () => bringInput({ input }), "");
    choice.setAttribute("aria-label", `Sample ${index + 1}`);
    byId("samples", HTMLElement).append(choice);
    watch(
      ({ work }) => [work.input === input],
      (isOnShow) => choice.setAttribute("aria-pressed", String(isOnShow)),
    );
  }
  onClick("leave-link", leaveLink);
  onClick("keep-link", adoptLink);
  watch(
    ({ work, history }) => [work.link, history.own.work],
    (link, own) => {
      const hasOwn = !isHeldBy(own, NO_WORK);
      byId("linked", HTMLElement).hidden = link === undefined;
      byId("untouched", HTMLElement).hidden = byId("leave-link", HTMLElement).hidden = !hasOwn;
      show("keep-link", hasOwn ? "Keep this instead" : "Keep this");
    },
  );
}
