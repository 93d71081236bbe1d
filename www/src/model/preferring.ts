/** The action on the user's preferences. */

import type { Preferences } from "../work/fields";
import { savePreferences } from "../work/preferences";
import { state, update } from "./store";

/** It changes the user's own, and any that stand in for them. */
export function prefer(part: Partial<Preferences>): void {
  const { look } = state();
  const ownPreferences = { ...state().ownPreferences, ...part };
  const preferences = look.preferences && { ...look.preferences, ...part };
  update({ ownPreferences, look: { ...look, preferences } });
  savePreferences(ownPreferences);
}
