/** Check my answer. */

import { byId, element } from "../dom";
import { isJurys } from "../input/files";
import { current, routeChanged, sourceChanged, state } from "../model";
import { reminderOfD, showResult, whileOpen } from "./panel";

const claim = byId("claim", HTMLInputElement);

/** The user's own output, as it last came with an input. */
let brought = "";

export function mountCheck(): void {
  sourceChanged.listen((origin) => {
    if (origin !== "typed" && claim.value !== brought) brought = "";
  });
  routeChanged.listen(takeOwnOutput);
  claim.addEventListener("input", judge);
  whileOpen("check", judge);
}

function takeOwnOutput(): void {
  const [explorer, file] = [current(), state.source.outputs?.find((file) => !isJurys(file))];
  const printed = file?.text.replace(/\s+/g, " ") ?? explorer?.printed ?? "";
  if (!explorer || printed === brought) return;
  // A number that the user typed stays until another is brought.
  if (printed || claim.value === brought) claim.value = printed;
  if (printed) byId("check", HTMLDetailsElement).open = true;
  brought = printed;
}

function judge(): void {
  showResult("verdict", (explorer) => {
    if (claim.value.trim() === "") return [];
    const { right, sentence, hints } = explorer.judge(claim.value);
    return [
      ...reminderOfD(explorer),
      element("p", right ? "good" : "error", sentence),
      ...hints.map((hint) => element("p", "note", hint)),
    ];
  });
}
