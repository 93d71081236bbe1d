/**
 * A bookmark says what was on show, without holding any of the user's text. So it is small, and it leads nowhere
 * once its entry is deleted. One is for the next new tab, and each tab has one in the browser's history.
 */

import { coreLoaded, generate } from "../base/core";
import { keysOf, parsed, read, remove, replaceHistory, write } from "../base/storage";
import type { Work } from "./fields";
import { ENTRY, load, readEntry } from "./recent";
import { isSample, recipeOf, SAMPLES } from "./samples";
import type { Saved } from "./work";

/** The key of an entry, the name of a generated input, or a sample. */
export type Bookmark = ({ entry: string } | { name: string } | { input: string }) & Pick<Work, "rival">;

const LAST = "tycho.last";

/** `entry` is the key of the work's entry, if it has one. An empty box counts as the page's first sample. */
export function bookmarkOf(work: Work, entry: string | undefined): Bookmark | undefined {
  const { input, name, isEdited, rival } = work;
  if (entry !== undefined) return { entry, rival };
  if (name !== undefined) return recipeOf(name) && !isEdited ? { name, rival } : undefined;
  if (isSample(input)) return { input, rival };
  return /\S/.test(input) ? undefined : { input: SAMPLES[0], rival };
}

/** Gives nothing if it leads nowhere. */
export async function loadBookmark(stored: unknown): Promise<Saved | undefined> {
  const { entry, ...values } = Object(stored);
  if (entry !== undefined) return load({ ...Object(readEntry(entry)), ...values });
  const recipe = recipeOf(values.name ?? "");
  if (!recipe) return load(values);
  const input = await coreLoaded.then(() => generate(...recipe)).catch(() => undefined);
  return load({ ...values, input });
}

/** A visitor who has only seen the first sample leaves nothing behind. */
export function saveLast(bookmark: Bookmark): void {
  const isFirstSample = "input" in bookmark && bookmark.input === SAMPLES[0] && bookmark.rival === "none";
  if (isFirstSample && keysOf("localStorage", ENTRY).length === 0) remove("localStorage", LAST);
  else write("localStorage", LAST, JSON.stringify({ version: 3, ...bookmark }));
}

export function readLast(): unknown {
  return parsed(read("localStorage", LAST));
}

/** Firefox brings a tab back without its session storage if that had over 2,048 bytes, but with its history. */
export function saveOwn(bookmark: Bookmark | undefined, { view, preferences }: Saved): void {
  const json = bookmark ? JSON.stringify({ version: 3, ...bookmark, ...view, ...preferences }) : null;
  if (json !== history.state) replaceHistory(json);
}

export function readOwn(): unknown {
  return parsed(history.state);
}
