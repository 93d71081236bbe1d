/** Actions that change the second route: picking one from the menu, and changing a wait in the picture. */

import type { Choice, View } from "../base/core";
import { changeWork } from "./editing";
import { showView, viewAfter } from "./looking";
import { state } from "./store";

/** It lets go of the chosen shelter, whose route would hide the one that is asked for. */
export function compareWith(rival: Choice): void {
  changeWork({ rival }, "comparing", { ...state().look.view, chosen: undefined });
}

/** Changes the wait at the handle by keys. Changes in a row at one place are one step of Undo. */
export function nudge(longer: boolean, toPulse: boolean): void {
  if (!state().answer || state().picture?.view.edit) return;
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
  else changeWork({ rival: "plan", plan }, run, { ...after, chosen: undefined });
}
