/** Saves and loads the preferences, which every tab shares. */

import { parsed, read, write } from "../base/storage";
import { checked, defaults, PREFERENCES, type Preferences } from "./fields";

const KEY = "tycho.preferences";

export function savePreferences(preferences: Preferences): void {
  write("localStorage", KEY, JSON.stringify({ version: 1, ...preferences }));
}

export function loadPreferences(): Preferences {
  return checked(PREFERENCES, parsed(read("localStorage", KEY))) ?? defaults(PREFERENCES);
}
