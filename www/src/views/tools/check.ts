/** The field for the user's own number, what is found of it, and what might have printed it. */

import { byId, element, fill, show } from "../../base/dom";
import { grouped } from "../../base/numbers";
import { changeWork } from "../../model/editing";
import { watch } from "../../model/store";
import { onTyping } from "../input/typing";

const field = byId("claim", HTMLInputElement);

export function mountCheck(): void {
  onTyping(field, (claim, run) => changeWork({ claim }, run));
  watch(
    ({ work, printed, finding, answer }) => [
      work.claim ?? printed.replace(/\s+/g, " "),
      finding,
      printed !== "",
      answer,
    ],
    (text, finding, isOwn, answer) => {
      const hints = finding?.hints ?? [];
      if (hints.length > 0 && text !== field.value) byId("check", HTMLDetailsElement).open = true;
      fill(field, text);
      // The answer on show is for another d, which no number was meant for.
      const reminder = answer?.isVaried
        ? `This is for the input’s d = ${grouped(answer.inputHitDamage)}, not the picture’s ${grouped(answer.hitDamage)}. `
        : "";
      show(
        "verdict",
        ...(finding && (isOwn || reminder) ? [element("p", finding.tone, reminder, finding.sentence)] : []),
      );
      show("slips", ...hints.map((hint) => element("p", "note", hint)));
    },
  );
  watch(
    ({ answer }) => [answer?.pasted.reportLine !== undefined],
    (isReport) => byId("judge-advice", HTMLElement).toggleAttribute("hidden", isReport),
  );
}
