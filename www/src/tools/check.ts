/** The field for the user's own number, and what might have printed it. The verdict is beside the answer. */

import { byId, element, fill } from "../dom";
import {
  changeWork,
  current,
  isVaried,
  pastedOutputs,
  resetHitDamage,
  routeChanged,
  state,
  workChanged,
} from "../model";
import { ownOutput, verdictOn } from "../verdict";
import { onTyping } from "../work/undo";

const panel = byId("check", HTMLDetailsElement);
const claim = byId("claim", HTMLInputElement);

export function mountCheck(): void {
  onTyping(claim, (typing) => changeWork({ claim: claim.value }, typing));
  let number = "";
  workChanged.listen(({ origin }) => {
    const before = number;
    number = ownOutput().text;
    // A new number asks for a verdict, and is meant for the input's own d.
    if (number !== "" && number !== before && origin !== "opened") resetHitDamage();
    show();
  });
  routeChanged.listen(show);
}

function show(): void {
  const [explorer, text] = [current(), state.work.claim ?? ownOutput().text];
  const hints = (explorer && !isVaried(explorer) && verdictOn(explorer)?.hints) || [];
  if (hints.length > 0 && text !== claim.value) panel.open = true;
  fill(claim, text);
  byId("slips", HTMLElement).replaceChildren(...hints.map((hint) => element("p", "note", hint)));
  byId("judge-advice", HTMLElement).hidden = pastedOutputs()?.reportLine !== undefined;
}
