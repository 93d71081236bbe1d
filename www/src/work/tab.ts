/** What this tab has on show, for a reload. It is in session storage, which no other tab can change. */

import { parsed, read, write } from "../base/storage";
import type { Work } from "./fields";
import { packed } from "./long-texts";
import { type Saved, sizeOf } from "./work";

const WORK_KEY = "tycho.own.work";
const VIEW_KEY = "tycho.own.view";
const WIPE_KEY = "tycho.own.wipe";
/** No browser has room for more, and some take long to say so. */
const MOST_CHARACTERS = 5_000_000;

const put = (key: string, value: object): boolean => write("sessionStorage", key, JSON.stringify(value));

/** Says whether all of it is saved. Work that does not fit names its long texts, which Recent then has to hold. */
export function saveTabWork(work: Work): boolean {
  const isWhole = sizeOf(work) <= MOST_CHARACTERS && put(WORK_KEY, work);
  if (!isWhole) put(WORK_KEY, packed(work));
  return isWhole;
}

/** With `isOwed`, the work has yet to be put in Recent. */
export function saveTabView({ view, preferences }: Saved, isOwed: boolean): void {
  put(VIEW_KEY, { version: 3, ...view, ...preferences, isOwed });
}

export function readTab(): { isOwed?: boolean } {
  return Object.assign({}, ...[WORK_KEY, VIEW_KEY].map((key) => parsed(read("sessionStorage", key))));
}

/** Tells the earlier pages of this tab, which Back may bring to life again, that all has been deleted. */
export function noteWipe(): void {
  write("sessionStorage", WIPE_KEY, String(Math.random()));
}

/** It is another after each `noteWipe`. */
export function lastWipe(): string | undefined {
  return read("sessionStorage", WIPE_KEY);
}
