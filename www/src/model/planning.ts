/** Actions in the picture that change the second route: choosing a shelter, and changing a wait. */

import type { Action, Pointer, View } from "../base/core";
import { changeWork } from "./editing";
import { act, showView, viewAfter } from "./looking";
import { state } from "./store";

/** However many shelters are looked at in a row, one Undo leads back to the second route from before. */
const CHOOSING = "choosing a shelter";

/** For an action that may choose a shelter. The route that is sheltered there then becomes the second route. */
export function choose(action: Action): void {
  chooseIn(viewAfter(action));
}

function chooseIn(view: View | undefined): void {
  const shelter = shelterIn(view);
  if (shelter === undefined) showView(view);
  else changeWork({ rival: "via", via: shelter }, CHOOSING, view);
}

export function typeShelter(via: string): void {
  changeWork({ via }, CHOOSING, viewAfter("clear"));
}

/** A click on the chosen shelter lets go of it. */
export function click(pointer: Pointer): void {
  const [{ rival, via }, view] = [state().work, viewAfter({ click: pointer })];
  if (rival === "via" && via === shelterIn(view)) letGo();
  else chooseIn(view);
}

/** Clears the picture of what has been picked in it. A plan that a shelter had taken the place of comes back. */
export function letGo(): void {
  const { rival, plan } = state().work;
  if (rival !== "via") act("clear");
  else changeWork({ rival: plan.trim() ? "plan" : "none", via: "" }, CHOOSING, viewAfter("clear"));
}

/** Takes hold of the handle under a pointer. */
export function grab(pointer: Pointer): void {
  showPlanWith(viewAfter({ grab: pointer }));
}

/** A change of a wait always adds to the user's plan, so one that a shelter has taken the place of comes back. */
function showPlanWith(view: View | undefined): void {
  const { rival, plan } = state().work;
  if (rival === "via" && plan.trim()) changeWork({ rival: "plan", via: "" }, CHOOSING, view);
  else showView(view);
}

/** Changes the wait at the handle by keys. Changes in a row at one place are one step of Undo. */
export function nudge(longer: boolean, toPulse: boolean): void {
  if (!state().answer || state().picture?.view.edit) return;
  showPlanWith(state().picture?.view);
  const view = viewAfter({ nudge: { longer, toPulse } });
  keepEdit(view, `waiting at ${view?.edit?.position}`);
}

/** Ends a drag, and writes what it has changed into the plan. */
export function release(): void {
  const view = state().picture?.view;
  if (view?.edit) keepEdit(view, undefined);
}

function keepEdit(view: View | undefined, run: unknown): void {
  const { picture, work } = state();
  const plan = view && picture?.explorer.editedPlan(view, work.plan);
  const after = view && { ...view, edit: undefined };
  if (plan === undefined) showView(after);
  else changeWork({ rival: "plan", plan }, run, after);
}

function shelterIn(view: View | undefined): string | undefined {
  return state().answer && view?.topic === "shelter" ? String(view.handle?.position) : undefined;
}
