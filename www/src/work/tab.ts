/** What this tab has on show, for a reload. It is in session storage, which no other tab can change. */

import { memo } from "../base/memo";
import { parsed, read, write } from "../base/storage";
import type { Work } from "./fields";
import { packed } from "./long-texts";
import { type Saved, sizeOf } from "./work";

const [WORK_KEY, VIEW_KEY] = ["tycho.own.work", "tycho.own.view"];
/** No browser has room for more, and some take long to say so. */
const MOST_CHARACTERS = 5_000_000;

const put = (key: string, value: object): boolean => write("sessionStorage", key, JSON.stringify(value));

/** Work that does not fit names its long texts, which Recent then has to hold. */
const saveWork = memo((work: Work): boolean => {
  const isWhole = sizeOf(work) <= MOST_CHARACTERS && put(WORK_KEY, work);
  if (!isWhole) put(WORK_KEY, packed(work));
  return isWhole;
});

/** Says whether all of it is saved. With `isOwed`, the work has yet to be put in Recent. */
export function saveTab({ work, view, preferences }: Saved, isOwed: boolean): boolean {
  put(VIEW_KEY, { version: 3, ...view, ...preferences, isOwed });
  return saveWork(work);
}

export function readTab(): { isOwed?: boolean } {
  return Object.assign({}, ...[WORK_KEY, VIEW_KEY].map((key) => parsed(read("sessionStorage", key))));
}
