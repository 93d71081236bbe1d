/** Actions that choose a shelter, to see the best route that is sheltered there. */

import { changeWork } from "./editing";
import { noneFurther, placeRover, steer } from "./rover";
import type { Point } from "./state";
import { state } from "./store";

/** A click or a tap: it places the rover, and on a mark it chooses that shelter or lets go of it. */
export function clickAt({ x, y }: Point): void {
  const { answer, hover, work } = state();
  const position = answer?.explorer.shelterAt(x, y);
  if (hover) placeRover(hover.time);
  // A slip of the hand beside a handle must not take the user's plan out of the picture.
  if (position === undefined || work.rival === "plan") return;
  if (work.rival === "via" && work.via === String(position)) letGo();
  else choose(position);
}

/** Chooses the next or the previous shelter. */
export function stepShelter(forwards: boolean): void {
  if (!state().answer) return;
  const position = steer((explorer, given) => {
    const found = explorer.visitShelter(forwards);
    if (found === undefined) given.subject = noneFurther(forwards, "shelter");
    return found;
  });
  if (position !== undefined) choose(position);
}

/** Chooses a row of the Table. The first is the start, where every route is sheltered. */
export function chooseEntry(row: number): void {
  if (!state().answer) return;
  const position = steer((explorer) => explorer.visitEntry(row));
  if (position) choose(position);
  else letGo();
}

export function letGo(): void {
  if (state().work.rival === "via") changeWork({ rival: "none", via: "" });
}

export function choose(position: number | string): void {
  changeWork({ rival: "via", via: String(position) }, "same-step", { subject: "shelter" });
}
