/** Actions on how the work is looked at. They leave the work itself alone. */

import { type Action, readHitDamage, type View } from "../base/core";
import type { Facts } from "./state";
import { state, update } from "./store";

/** The view that an action leads to. There is none while there is no picture. */
export function viewAfter(action: Action): Required<View> | undefined {
  const { picture } = state();
  return picture?.explorer.act(picture.view, action);
}

export function showView(view: View | undefined): void {
  if (view) update({ look: { ...state().look, view } });
}

/** Throws a refusal for a typed time or position that is not on the journey. */
export function act(action: Action): void {
  showView(viewAfter(action));
}

export function isPlaying(): boolean {
  return typeof state().picture?.view.motion === "object";
}

/** Throws a refusal for a text that is no d. Like every action here, it does nothing until the core has loaded. */
export function setHitDamage(text: string | number): void {
  if (!state().isCoreLoaded) return;
  update({ look: { ...state().look, d: readHitDamage(String(text)) } });
}

/** Sets facts that only a view can know: the size of the picture, what is open, and whether it is being printed. */
export function set(change: Partial<Pick<Facts, "canvas" | "panel" | "isSpoilerOpen" | "isPrinting">>): void {
  update(change);
}
