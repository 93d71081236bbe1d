/** The field for the user's own number, the verdict on it, and what might have printed it. */

import { byId, element, fill, show } from "../../base/dom";
import { changeWork } from "../../model/editing";
import { watch } from "../../model/store";
import { onTyping } from "../input/undo";

const claim = byId("claim", HTMLInputElement);

export function mountCheck(): void {
  onTyping(claim, (typing) => changeWork({ claim: claim.value }, typing));
  watch(
    ({ work, printed, verdict }) => [work.claim ?? printed.replace(/\s+/g, " "), verdict, printed !== ""],
    (text, verdict, isOwn) => {
      const hints = verdict?.hints ?? [];
      if (hints.length > 0 && text !== claim.value) byId("check", HTMLDetailsElement).open = true;
      fill(claim, text);
      show("verdict", ...(verdict && isOwn ? [element("p", verdict.tone, verdict.sentence)] : []));
      show("slips", ...hints.map((hint) => element("p", "note", hint)));
    },
  );
  watch(
    ({ answer }) => [answer?.pasted.reportLine !== undefined],
    (isReport) => byId("judge-advice", HTMLElement).toggleAttribute("hidden", isReport),
  );
}
