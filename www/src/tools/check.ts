/** Check my answer. */

import { byId, element } from "../dom";
import { reminderOfD, showResult, whileOpen } from "./panel";

const claim = byId("claim", HTMLInputElement);

export function mountCheck(): void {
  claim.addEventListener("input", judge);
  whileOpen("check", judge);
}

function judge(): void {
  showResult("verdict", (explorer) => {
    if (claim.value.trim() === "") return [];
    const { right, sentence, slips } = explorer.judge(claim.value);
    return [
      ...reminderOfD(explorer),
      element("p", right ? "good" : "error", sentence),
      ...slips.map((slip) => element("p", "note", slip)),
    ];
  });
}
