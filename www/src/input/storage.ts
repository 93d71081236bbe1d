/** Saves and loads the user's work. `docs/formats.md` gives the format. */

import { holdLarge, loadLarge, saveLarge, tidyLarge } from "./large-store";
import { isWork, type Work } from "./work";

/** The latest work of any tab lasts. A tab's own work, and its changes to a link, last as long as the tab. */
export type Slot = "latest" | "tab" | "link";

/** Stands in for work that is in the large store. */
interface Pointer {
  large?: unknown;
  key?: string | undefined;
}

/** Web storage has a few megabytes, and unlike IndexedDB it is written before a reload can cut in. */
const LONGEST_IN_WEB_STORAGE = 200_000;
/** Lets the picture be painted first. */
const LARGE_SAVE_DELAY_MS = 100;

let saves = 0;

function place(slot: Slot): [Storage, string] {
  return [slot === "latest" ? localStorage : sessionStorage, slot === "tab" ? "tycho.tab" : "tycho.work"];
}

function read(slot: Slot): Pointer {
  const [storage, name] = place(slot);
  try {
    return Object(JSON.parse(storage.getItem(name) ?? "{}")) as Pointer;
  } catch {
    return {};
  }
}

function write(slot: Slot, record: Work | Pointer): void {
  const [storage, name] = place(slot);
  storage.setItem(name, JSON.stringify({ version: 1, ...record }));
}

/** Where a slot's work is in the large store, if it is there. A pointer without a key goes by its slot. */
function largeKey(slot: Slot): string | undefined {
  const { large, key = slot === "link" ? "link" : "own" } = read(slot);
  return large ? key : undefined;
}

function keysIn(...slots: Slot[]): string[] {
  return slots.flatMap((slot) => largeKey(slot) ?? []);
}

/** Rejects if the browser denies storage or has no room. */
export async function save(slots: Slot[], work: Work): Promise<void> {
  const turn = ++saves;
  let record: Work | Pointer = work;
  if (work.input.length + work.plan.length > LONGEST_IN_WEB_STORAGE) {
    await new Promise((resolve) => setTimeout(resolve, LARGE_SAVE_DELAY_MS));
    if (turn !== saves) return;
    record = { large: true, key: await saveLarge(work) };
    if (turn !== saves) return;
  }
  const hadLarge = keysIn(...slots).length > 0;
  for (const slot of slots) write(slot, record);
  // Only to give the room back, so it does not matter if it fails.
  if (hadLarge || "large" in record) {
    holdLarge(keysIn("tab", "link"))
      .then(() => tidyLarge(keysIn("tab", "link", "latest")))
      .catch(() => undefined);
  }
}

export function forget(slot: Slot): void {
  try {
    const [storage, name] = place(slot);
    storage.removeItem(name);
  } catch {
    // Denied storage holds nothing.
  }
}

/** Gives a new tab the latest work as its own, which other tabs then cannot take away. */
export function claimLatest(): void {
  try {
    if (!("version" in read("tab")) && "version" in read("latest")) write("tab", read("latest"));
    holdLarge(keysIn("tab", "link")).catch(() => undefined);
  } catch {
    // The first change will say that storage is denied.
  }
}

/** Says "gone" of large work that has been cleared away. */
export async function load(slot: Slot): Promise<Work | "gone" | undefined> {
  try {
    const key = largeKey(slot);
    const work: unknown = key === undefined ? read(slot) : await loadLarge(key);
    return isWork(work) ? work : key === undefined ? undefined : "gone";
  } catch {
    // Denied storage is the same as none.
    return undefined;
  }
}
