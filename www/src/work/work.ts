/** All that a user puts into the page about one input, and how that is read back. */

import { isJurys } from "../base/names";
import type { Preferences, SavedView, TextFile, Work } from "./fields";
import { checked, defaults, PREFERENCES, VIEW, WORK } from "./fields";
import { SAMPLES } from "./samples";

/** What a link, a tab or an entry of Recent holds. */
export interface Saved {
  work: Work;
  view: SavedView;
  /** These stand in for the user's own. */
  preferences?: Preferences | undefined;
  /** A long text that the browser no longer has. It is empty in the work. */
  lost?: "input" | "plan" | undefined;
}

export const NO_WORK: Work = defaults(WORK);
export const NO_VIEW: SavedView = defaults(VIEW);
export const FIRST_WORK: Work = { ...NO_WORK, input: SAMPLES[0] };

export const sizeOf = ({ input, plan }: Work): number => input.length + plan.length;

/** Gives nothing for what is not work, or is damaged. */
export function toSaved(stored: unknown): Saved | undefined {
  const values = modernised(Object(stored));
  const work = checked(WORK, values);
  const view = checked(VIEW, values);
  const preferences = "chances" in values ? checked(PREFERENCES, values) : undefined;
  return typeof values.input === "string" && work && view ? { work, view, preferences } : undefined;
}

/** Puts the keys of earlier releases into today's. */
function modernised({ outdated, via, ...values }: Record<string, unknown>): Record<string, unknown> {
  // The numbers in the text were named here once the problem had been edited.
  if (typeof outdated === "string") values.cameFor ??= { [outdated]: "an earlier problem" };
  if (values.rival !== "via") return values;
  // The chosen shelter was a second route, with its position as it had been typed.
  const shelter = Number(String(via).replace(/[\s,_']/g, ""));
  const isShelter = Number.isSafeInteger(shelter) && shelter > 0;
  return { ...values, rival: "none", shelter: isShelter ? shelter : undefined };
}

/** The first output of the user's program among the files, and the first answer of the jury's. */
export function byAuthor(files: TextFile[] = []): { own: TextFile | undefined; jurys: TextFile | undefined } {
  return { own: files.find((file) => !isJurys(file)), jurys: files.find(isJurys) };
}
