/** Saves and loads a history, and the preferences. `docs/formats.md` gives the format. */

import { checked, defaults, PREFERENCES, type Preferences, type Work } from "./fields";
import { behind, type Entry, type History, isMidThread, resume } from "./history";
import { holdLarge, loadLarge, saveLarge, tidyLarge } from "./large-store";
import { SAMPLES } from "./samples";
import { NO_WORK, toWork, withSource } from "./work";

/** How long saved work will last. */
export type Lasting = "for-good" | "while-open" | "until-reload";

/** Work, or what stands in for work that is in the large store. */
interface Stored {
  large?: unknown;
  key?: string | undefined;
  thread?: unknown;
}

type Place = readonly ["localStorage" | "sessionStorage", string];
/** The own work of the tab that changed last, which a new tab starts from, and what is behind that. */
const LATEST: Place = ["localStorage", "tycho.work"];
const BEHIND_LATEST: Place = ["localStorage", "tycho.replaced"];
const OWN: Place = ["sessionStorage", "tycho.tab"];
const LINKED: Place = ["sessionStorage", "tycho.work"];
const BEHIND: Place = ["sessionStorage", "tycho.replaced"];
/** Set while this tab's work could not be made the latest. */
const UNSHARED: Place = ["sessionStorage", "tycho.unshared"];
const PREFERRED: Place = ["localStorage", "tycho.preferences"];

const FIRST_VISIT: Work = { ...NO_WORK, input: SAMPLES[0] };
/** Web storage has a few megabytes, and unlike IndexedDB it is written before a reload can cut in. */
const LONGEST_IN_WEB_STORAGE = 50_000;
/** Past these many characters Undo forgets over a reload: a step of typing, and all its entries together. */
const LONGEST_STEP = 5_000;
const LONGEST_HISTORY = 20_000_000;
/** Lets the picture be painted first. */
const LARGE_SAVE_DELAY_MS = 100;

const largeKeys = new WeakMap<Work, string>();
let saves = 0;
let heldKeys = "";
/** The latest work as this tab last saw it. If it is another now, another tab has saved. */
let seenLatest: string | undefined;

const ignore = (): undefined => undefined;
const lengthOf = ({ input, plan }: Work): number => input.length + plan.length;
const awaitsLargeStore = (work: Work): boolean =>
  lengthOf(work) > LONGEST_IN_WEB_STORAGE && !largeKeys.has(work);

function read([storage, name]: Place): unknown {
  try {
    return JSON.parse(window[storage].getItem(name) ?? "null") ?? undefined;
  } catch {
    // Denied storage is the same as none.
    return undefined;
  }
}

/** Removes what is there if there is no value. Says whether the browser allowed it, and had room. */
function write([storage, name]: Place, value: unknown): boolean {
  try {
    if (value === undefined) window[storage].removeItem(name);
    else window[storage].setItem(name, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

function stored({ work, thread }: Entry): Stored & { version: 1 } {
  const key = largeKeys.get(work);
  return { version: 1, ...(key === undefined ? work : { large: true, key }), thread };
}

/** Gives nothing if a later call has taken over. With `isLatest`, new tabs will start from this work. */
export async function save(history: History, isLatest: boolean): Promise<Lasting | undefined> {
  const turn = ++saves;
  const earlier = worthSaving(behind(history));
  const waiting = new Set(
    [history.present, history.own, ...earlier].map(({ work }) => work).filter(awaitsLargeStore),
  );
  let lasting = writeAll(history, earlier, isLatest);
  if (waiting.size > 0) {
    await new Promise((resolve) => setTimeout(resolve, LARGE_SAVE_DELAY_MS));
    for (const work of waiting) {
      if (turn !== saves) break;
      await saveLarge(work).then((key) => largeKeys.set(work, key), ignore);
    }
    if (turn !== saves) return undefined;
    lasting = writeAll(history, earlier, isLatest);
  }
  tidy();
  return lasting;
}

function worthSaving(entries: Entry[]): Entry[] {
  let room = LONGEST_HISTORY;
  const fits = ({ work }: Entry): boolean => {
    if (lengthOf(work) > room) return false;
    room -= lengthOf(work);
    return true;
  };
  const isKept = (entry: Entry, index: number): boolean =>
    lengthOf(entry.work) <= LONGEST_STEP || !isMidThread(entry, index, entries);
  return entries.filter(isKept).reverse().filter(fits).reverse();
}

function writeAll({ present, own }: History, earlier: Entry[], isLatest: boolean): Lasting {
  if (awaitsLargeStore(present.work)) return "until-reload";
  const list = earlier.filter(({ work }) => !awaitsLargeStore(work)).map(stored);
  const [isOwn, hasOwnInTab] = [present === own, !awaitsLargeStore(own.work) && write(OWN, stored(own))];
  const isInTab = write(LINKED, isOwn ? undefined : stored(present)) && (hasOwnInTab || !isOwn);
  write(BEHIND, list);
  const mayShare = isOwn && isLatest;
  const isUnshared = mayShare ? !write(LATEST, stored(own)) : isOwn && read(UNSHARED) === true;
  if (mayShare) write(UNSHARED, isUnshared || undefined);
  if (isUnshared) return isInTab ? "while-open" : "until-reload";
  if (!mayShare) return isInTab ? "for-good" : "until-reload";
  seenLatest = JSON.stringify(read(LATEST));
  write(BEHIND_LATEST, list);
  // If the tab's older work stayed, a reload would open that.
  if (!isInTab) write(OWN, undefined);
  return "for-good";
}

/** The first release wrote pointers without a key, and named the entry after its place. */
function keyOf(value: unknown, place: Place): string | undefined {
  const { large, key = place === LINKED ? "link" : "own" } = Object(value) as Stored;
  return large ? key : undefined;
}

function keysIn(...places: Place[]): string[] {
  return places.flatMap((place) => [read(place)].flat().flatMap((value) => keyOf(value, place) ?? []));
}

/** This only gives room back, so it does not matter if it fails. */
function tidy(): void {
  const held = keysIn(OWN, LINKED, BEHIND);
  if (held.join() === heldKeys) return;
  heldKeys = held.join();
  holdLarge(held)
    .then(() => tidyLarge(keysIn(OWN, LINKED, BEHIND, LATEST, BEHIND_LATEST)))
    .catch(ignore);
}

function contentOf(value: unknown, place: Place): unknown {
  const key = keyOf(value, place);
  return key === undefined ? value : loadLarge(key).catch(ignore);
}

async function entryOf(value: unknown, place: Place, index: number): Promise<Entry | undefined> {
  const [key, { thread }] = [keyOf(value, place), Object(value) as Stored];
  const work = toWork(await contentOf(value, place));
  if (work && key !== undefined) largeKeys.set(work, key);
  // Earlier releases had no threads, so each of their entries gets one that no other has.
  return work && { work, thread: Number.isSafeInteger(thread) ? Number(thread) : -1 - index };
}

async function entriesOf(list: unknown[], place: Place): Promise<Entry[]> {
  const entries = await Promise.all(list.map((value, index) => entryOf(value, place, index + 2)));
  return entries.filter((entry) => entry !== undefined);
}

function listAt(place: Place): unknown[] {
  return [read(place) ?? []].flat();
}

/** What another tab has saved since this one looked, and a save would now write over. */
export function loadDisplaced(): Promise<Entry[]> | undefined {
  const [latest, seen] = [read(LATEST), seenLatest];
  seenLatest = JSON.stringify(latest);
  return seenLatest === seen ? undefined : entriesOf([...listAt(BEHIND_LATEST), latest], LATEST);
}

/** This tab's history, or in a new tab the latest. `isGone` is said of large work that has been cleared away. */
export async function load(): Promise<{ history: History; isGone: boolean }> {
  const [ownPlace, listPlace] = read(OWN) ? [OWN, BEHIND] : [LATEST, read(BEHIND) ? BEHIND : BEHIND_LATEST];
  const [value, list] = [read(ownPlace), listAt(listPlace)];
  if (JSON.stringify(value) === JSON.stringify(read(LATEST))) seenLatest = JSON.stringify(value);
  const [saved, linked] = await Promise.all([entryOf(value, ownPlace, 0), entryOf(read(LINKED), LINKED, 1)]);
  const own = saved ?? { work: FIRST_VISIT, thread: -1 };
  // An entry that is a bare text leaves the plan as it is.
  const whole = (entry: unknown): unknown =>
    typeof entry === "string" ? withSource(own.work, { input: entry }) : entry;
  const history = resume(
    await entriesOf(list.map(whole), listPlace),
    own,
    linked?.work.link ? linked : undefined,
  );
  return { history, isGone: !saved && keyOf(value, ownPlace) !== undefined };
}

export function savePreferences(preferences: Preferences): void {
  write(PREFERRED, { version: 1, ...preferences });
}

/** Earlier releases kept them in the work, so they are moved before that is next saved. */
export async function loadPreferences(): Promise<Preferences> {
  const place = [PREFERRED, OWN, LATEST].find(read) ?? PREFERRED;
  const preferences = checked(PREFERENCES, await contentOf(read(place), place)) ?? defaults(PREFERENCES);
  if (JSON.stringify(preferences) !== JSON.stringify(defaults(PREFERENCES))) savePreferences(preferences);
  return preferences;
}
