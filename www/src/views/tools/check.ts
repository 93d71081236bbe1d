/** The field for the user's own number, what is found of it, and what might have printed it. */

import type { Finding } from "../../base/core";
import { button, byId, element, fill, show } from "../../base/dom";
import { grouped } from "../../base/numbers";
import { changeWork } from "../../model/editing";
import { state, watch } from "../../model/store";
import { onTyping } from "../input/typing";
import { openPanel } from "./tabs";

const field = byId("claim", HTMLInputElement);

export function mountCheck(): void {
  onTyping(field, (claim, run) => changeWork({ claim }, run));
  watch(
    ({ work, printed, finding, answer }) => [work.claim ?? printed.replace(/\s+/g, " "), finding, answer],
    (text, finding, answer) => {
      fill(field, text);
      // The answer on show is for another d, which no number was meant for.
      const reminder = answer?.isVaried
        ? `This is for the input’s d = ${grouped(answer.inputHitDamage)}, not the picture’s ${grouped(answer.hitDamage)}. `
        : "";
      show("verdict", ...(finding ? [element("p", finding.tone, reminder, finding.sentence)] : []));
      show("slips", ...slips(finding));
    },
  );
  watch(
    ({ answer }) => [answer?.pasted.reportLine !== undefined],
    (isReport) => byId("judge-advice", HTMLElement).toggleAttribute("hidden", isReport),
  );
  // The model opens this panel only after the number has arrived, so this waits for that.
  watch(
    ({ finding }) => [finding],
    () => queueMicrotask(showBroughtNumber),
  );
}

function slips(finding: Finding | undefined): HTMLElement[] {
  if (!finding?.isUnexplained)
    return finding?.hints.length ? [element("p", "note", finding.hints.join(" "))] : [];
  const way = button("How to solve it", () => openPanel("table"));
  return [
    element(
      "p",
      "note",
      "No common slip fits. Print your program’s damage at each shelter, and hold it against the rows of ",
      way,
      ".",
    ),
  ];
}

/** A wrong number that is pasted or dropped with its input may arrive while this panel is scrolled out of sight. */
function showBroughtNumber(): void {
  const { panel, change, printed, finding } = state();
  if (panel !== "check" || change.origin !== "brought" || !printed || finding?.tone === "good") return;
  byId("check", HTMLElement).scrollTop = 0;
  // Taking the focus from the input closes a phone's keyboard, which would cover the panel.
  if (byId("panels", HTMLElement).getBoundingClientRect().bottom > innerHeight + 1) openPanel("check");
}
