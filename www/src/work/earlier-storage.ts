/**
 * Reads what releases before documents stored: version 1 of saved work. Each entry is work, an input's bare
 * text, or a pointer to work that was too large for web storage.
 */

import { createStore, get } from "idb-keyval";
import type { Work } from "./fields";
import { parsed, read, remove, type Store } from "./web-storage";
import { NO_WORK, toWork } from "./work";

/** In the order of their age. Each holds one entry, except that `tycho.replaced` lists those behind Undo. */
const PLACES: [Store, string][] = [
  ["localStorage", "tycho.replaced"],
  ["localStorage", "tycho.work"],
  ["sessionStorage", "tycho.replaced"],
  ["sessionStorage", "tycho.tab"],
  ["sessionStorage", "tycho.work"],
];

/** All of it, the oldest first, with the latest of any tab and what this tab had on show. */
export async function loadEarlier(): Promise<{
  all: Work[];
  latest: Work | undefined;
  shown: Work | undefined;
}> {
  const [behindLatest = [], latest = [], behind = [], own = [], linked = []] = await Promise.all(
    PLACES.map(([store, key]) => {
      // The first release wrote pointers without a key, and named the entry after its place.
      const usualKey = store === "sessionStorage" && key === "tycho.work" ? "link" : "own";
      return Promise.all([parsed(read(store, key)) ?? []].flat().map((entry) => contentOf(entry, usualKey)));
    }),
  );
  // A bare text went with whatever plan the user had.
  const { rival, plan } = toWork(own[0] ?? latest[0]) ?? NO_WORK;
  const whole = (entry: unknown): Work[] | Work =>
    toWork(typeof entry === "string" ? { input: entry, rival, plan } : entry) ?? [];
  const all = [behindLatest, latest, behind, own, linked].flat().flatMap(whole);
  return { all, latest: toWork(latest[0]), shown: toWork(linked[0] ?? own[0]) };
}

async function contentOf(entry: unknown, usualKey: string): Promise<unknown> {
  const { large, key = usualKey } = Object(entry);
  try {
    return large ? await get(key, createStore("tycho", "work")) : entry;
  } catch {
    // Denied storage is the same as none.
    return undefined;
  }
}

/** Large entries stay, since a tab that has not been reloaded may still point to them. */
export function forgetEarlier(): void {
  for (const place of PLACES) remove(...place);
}
