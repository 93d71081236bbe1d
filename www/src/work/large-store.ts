/** Work too large for web storage, in IndexedDB. Tabs share entries, so an entry is never changed. */

import { createStore, delMany, get, keys, set, type UseStore } from "idb-keyval";
import type { Work } from "./fields";

/** Entries that no open tab holds, kept for tabs that are reloading, asleep, or closed by mistake. */
const SPARE_ENTRIES = 4;

/** Missing on plain HTTP, where only the spare entries protect other tabs. */
const locks = navigator.locks as LockManager | undefined;
/** What this page has saved. Once it has saved over one, no closed tab can want it back. */
const own = new Set<string>();
let database: UseStore | undefined;
let release: (() => Promise<unknown>) | undefined;

function store(): UseStore {
  database ??= createStore("tycho", "work");
  return database;
}

/** Returns the key. Keys sort by age. */
export async function saveLarge(work: Work): Promise<string> {
  const key = `${Date.now()}-${Math.random().toString(36).slice(2)}`;
  await set(key, { version: 1, ...work }, store());
  own.add(key);
  return key;
}

export function loadLarge(key: string): Promise<unknown> {
  return get(key, store());
}

/** Marks these entries, and no others, as this tab's for as long as it is open. */
export async function holdLarge(held: string[]): Promise<void> {
  const releaseEarlier = release;
  let letGo: (value?: unknown) => void;
  const released = new Promise((resolve) => {
    letGo = resolve;
  });
  const requests = Promise.allSettled(
    held.map((key) => locks?.request(key, { mode: "shared" }, () => released)),
  );
  release = () => {
    letGo();
    return requests;
  };
  await releaseEarlier?.();
}

/** Deletes what nobody needs. */
export async function tidyLarge(needed: string[]): Promise<void> {
  const held = (await locks?.query())?.held?.map((lock) => lock.name) ?? [];
  const free = (await keys<string>(store())).filter((key) => !needed.includes(key) && !held.includes(key));
  const spare = free.filter((key) => !(locks && own.has(key))).slice(-SPARE_ENTRIES);
  await delMany(
    free.filter((key) => !spare.includes(key)),
    store(),
  );
}
