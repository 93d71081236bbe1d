/** Saves and loads the user's work. `docs/formats.md` gives the format. */

import { createStore, del, get, set, type UseStore } from "idb-keyval";
import { type Comparison, RIVALS } from "../model";

export interface Work extends Comparison {
  input: string;
  name?: string | undefined;
  /** In the slot for links, the fragment that this work started from. */
  link?: string | undefined;
}

/** The user's own work lasts. Work on a link lasts as long as its tab, and never replaces it. */
export type Slot = "own" | "link";

const KEY = "tycho.work";
/** Web storage has a few megabytes, and unlike IndexedDB it is written before a reload can cut in. */
const LONGEST_IN_WEB_STORAGE = 200_000;
/** Lets the picture be painted first. */
const LARGE_SAVE_DELAY_MS = 100;

let database: UseStore | undefined;
let saves = 0;

function webStorage(slot: Slot): Storage {
  return slot === "own" ? localStorage : sessionStorage;
}

function largeStore(): UseStore {
  database ??= createStore("tycho", "work");
  return database;
}

/** Checks the parts that storage and links have in common. */
export function isWork(value: unknown): value is Work {
  const { input, plan, rival, name } = Object(value) as Record<string, unknown>;
  const hasTexts = [input, plan, name ?? ""].every((text) => typeof text === "string");
  return hasTexts && RIVALS.some((known) => known === rival);
}

/** Rejects if the browser denies storage or has no room. */
export async function save(slot: Slot, work: Work): Promise<void> {
  const turn = ++saves;
  const storage = webStorage(slot);
  if (work.input.length + work.plan.length > LONGEST_IN_WEB_STORAGE) {
    await new Promise((resolve) => setTimeout(resolve, LARGE_SAVE_DELAY_MS));
    if (turn !== saves) return;
    await set(slot, { version: 1, ...work }, largeStore());
    if (turn === saves) storage.setItem(KEY, JSON.stringify({ version: 1, large: true }));
  } else {
    storage.setItem(KEY, JSON.stringify({ version: 1, ...work }));
    // Only to give the room back, so it does not matter if it fails.
    if (database) del(slot, database).catch(() => undefined);
  }
}

export async function load(slot: Slot): Promise<Work | undefined> {
  try {
    const record = JSON.parse(webStorage(slot).getItem(KEY) ?? "{}") as { large?: unknown };
    const work: unknown = record.large ? await get(slot, largeStore()) : record;
    return isWork(work) ? work : undefined;
  } catch {
    // Denied or damaged storage is the same as none.
    return undefined;
  }
}
