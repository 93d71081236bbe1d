/** The switch for chances, which is offered only where it changes the picture. */

import { byId } from "../dom";
import { changeWork, routeChanged, state, workChanged } from "../model";
import { painted } from "./painter";

const label = byId("chances-label", HTMLElement);
const chances = byId("chances", HTMLInputElement);

export function mountChances(): void {
  const apply = (): void => {
    chances.checked = state.work.chances;
    state.explorer?.showChances(state.work.chances);
  };
  chances.addEventListener("change", () => changeWork({ chances: chances.checked }));
  workChanged.listen(apply);
  routeChanged.listen(apply);

  let offeredFor: bigint | undefined;
  painted.listen(({ hasChances }) => {
    if (hasChances) offeredFor = state.problem;
    // Once offered it keeps its room, or the strip beside it would change length under a drag.
    label.hidden = offeredFor !== state.problem;
    label.style.visibility = hasChances ? "" : "hidden";
  });
}
