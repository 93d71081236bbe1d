/** Choosing a shelter in the picture: to ask why not that one or, while the plan is on show, to wait there. */

import { attempt, isRefusal } from "../core";
import { tapped } from "../diagram/gestures";
import { diagram, type Point, pointIn } from "../diagram/painter";
import { pause, say } from "../diagram/playback";
import { byId } from "../dom";
import { changeView, changeWork, current, state } from "../model";
import { panel, standing } from "./compare";

export function mountShelterChoice(): void {
  tapped.listen(choose);
  diagram.addEventListener("pointermove", (event) => {
    diagram.classList.toggle("over-shelter", shelterAt(pointIn(diagram, event)) !== undefined);
  });
}

/** Chooses the next or the previous shelter. */
export function stepShelter(forwards: boolean): void {
  const explorer = current();
  if (!explorer) return;
  pause();
  const position = changeView(() => explorer.visitShelter(forwards));
  if (position === undefined) say(`There is no ${forwards ? "later" : "earlier"} shelter.`);
  else chooseShelter(position);
}

/** Draws the best route by the shelter at `position`. */
export function chooseShelter(position: number): void {
  changeWork({ rival: "via", via: String(position) });
  say(`${standing?.entry} ${standing?.verdict}`);
  // Beside the picture, the table can come into sight without moving it.
  const rows = byId("legs", HTMLElement);
  if (rows.getBoundingClientRect().right < diagram.getBoundingClientRect().left)
    rows.scrollIntoView({ block: "nearest" });
}

export function letGo(): void {
  if (state.work.rival === "via") changeWork({ rival: "none", via: "" });
}

function shelterAt({ x, y }: Point): number | undefined {
  return state.work.rival === "plan" ? current()?.stopAt(x, y) : current()?.shelterAt(x, y);
}

function choose(point: Point): void {
  const position = shelterAt(point);
  if (position === undefined) return;
  const { rival, via, plan } = state.work;
  if (rival === "plan" && !panel.open) {
    // A click must not change a text that cannot be seen, nor take the plan out of the picture.
    say("Open Compare to edit your plan by clicking.");
  } else if (rival === "plan") {
    const edited = attempt(() => current()?.toggleWait(plan, position));
    // A plan that cannot be read already has its message, and is left as it was typed.
    if (edited !== undefined && !isRefusal(edited)) changeWork({ plan: edited }, "new-step");
  } else if (rival === "via" && via === String(position)) {
    letGo();
  } else {
    chooseShelter(position);
  }
}
