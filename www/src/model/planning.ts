/** Actions that change a wait by hand. The result is the user's own plan, and one step of Undo. */

import type { Explorer, Trial } from "../base/core";
import { changeWork } from "./editing";
import { explore } from "./looking";
import { noneFurther, steer } from "./rover";
import { solved } from "./solver";
import type { Point } from "./state";
import { state } from "./store";

/** A plan's text that is longer than this is written once, on release, so that a step costs only a frame. */
const LONGEST_FOLLOWING_TEXT = 20_000;

/** Says whether there is a handle within `reach` of the point. */
export function grabWait({ x, y }: Point, reach: number): boolean {
  if (state().answer?.explorer.handleAt(x, y, reach) === undefined) return false;
  steer((explorer, given) => {
    const trial = explorer.grab(x, y, reach);
    given.pointer = undefined;
    given.drag = trial && { trial, plan: followingText(explorer) };
  });
  return true;
}

export function dragWait({ y }: Point): void {
  explore((explorer, given) => {
    const trial = explorer.dragWait(y);
    if (trial && given.drag && trial.seconds !== given.drag.trial.seconds)
      given.drag = { trial, plan: given.drag.plan === undefined ? undefined : followingText(explorer) };
  });
}

/** Unless the drag `counts`, all is as it was before. */
export function releaseWait(counts: boolean): void {
  const { drag, work } = state();
  if (!drag) return;
  const plan = counts && drag.trial.changed ? solved.explorer?.draggedPlan(work.plan) : undefined;
  if (plan === undefined) explore((_, given) => Object.assign(given, { drag: undefined }));
  else keepPlan(plan, drag.trial);
}

/** Moves the rover to the next or the previous place where a route can be made to wait. */
export function visitHandle(forwards: boolean): void {
  steer((explorer, given) => {
    const trial = explorer.visitHandle(forwards);
    given.subject = trial
      ? { remark: `${trial.wait}. The keys ↑ and ↓ change that.` }
      : noneFurther(forwards, "shelter");
  });
}

/** Makes the wait at the rover longer or shorter, by a second or as far as the next pulse. */
export function nudgeWait(longer: boolean, toPulse: boolean): void {
  if (!state().answer) return;
  const nudge = steer((explorer, given) => {
    const made = explorer.nudgeWait(longer, toPulse, state().work.plan);
    given.subject = remarkOn(made.trial);
    return made;
  });
  if (nudge?.trial.changed) keepPlan(nudge.plan, nudge.trial);
}

function keepPlan(plan: string, trial: Trial): void {
  changeWork({ rival: "plan", plan }, "new-step", { subject: remarkOn(trial) });
}

function followingText(explorer: Explorer): string | undefined {
  const text = explorer.draggedPlan(state().work.plan);
  return text !== undefined && text.length <= LONGEST_FOLLOWING_TEXT ? text : undefined;
}

function remarkOn({ wait, margin }: Trial): { remark: string } {
  return { remark: `${wait}. In all, that route is ${margin}.` };
}
