/** Reads what earlier releases stored: versions 1 and 2 of saved work. */

import { clear, createStore, get } from "idb-keyval";
import { keysOf, parsed, read, remove, type Store, unlessDenied } from "../base/storage";
import { ENTRY, load, newKey } from "./recent";
import type { Saved } from "./work";

type Place = [Store, string];
/** Work that is to become the entry `key`. */
export type Earlier = Saved & { key: string; time: number; place: Place };

/** Version 1, the newest first. Each holds one piece of work, but `tycho.replaced` lists those behind Undo. */
const PLACES: Place[] = [
  ["localStorage", "tycho.work"],
  ["sessionStorage", "tycho.work"],
  ["sessionStorage", "tycho.tab"],
  ["sessionStorage", "tycho.replaced"],
  ["localStorage", "tycho.replaced"],
];
/** Version 2 has a key for each document, and names the latest one and each tab's. */
const DOCUMENT = "tycho.document.";
const LATEST: Place = ["localStorage", "tycho.latest"];
const SHOWN: Place = ["sessionStorage", "tycho.shown"];

const documentsIn = (store: Store): Place[] => keysOf(store, DOCUMENT).map((key) => [store, key]);
const places = (): Place[] => [...documentsIn("localStorage"), ...documentsIn("sessionStorage"), ...PLACES];

/** All of it, and the key of the entry for what this tab had on show. */
export async function loadEarlier(): Promise<[all: Earlier[], shownKey: string | undefined]> {
  let now = Date.now();
  const loading = places().flatMap((place) =>
    [parsed(read(...place)) ?? []]
      .flat()
      .reverse()
      .map(async (stored) => {
        const time = (place[1] !== read(...LATEST) && Object(stored).time) || now--;
        const key = place[1].startsWith(DOCUMENT) ? place[1].replace(DOCUMENT, ENTRY) : newKey();
        const saved = await load(await contentOf(stored, place));
        if (!saved) return [];
        // Work kept its link through any change, and the address would pass for that change.
        return [
          { ...saved, work: { ...saved.work, link: undefined }, preferences: undefined, key, time, place },
        ];
      }),
  );
  const all = (await Promise.all(loading)).flat();
  const own = all.find(({ place }) => place === PLACES[1] || place === PLACES[2]);
  return [all, read(...SHOWN)?.replace(DOCUMENT, ENTRY) ?? own?.key];
}

/** Version 1 also stored bare texts, and pointers to large work. The first pointers were named after their place. */
function contentOf(stored: unknown, place: Place): unknown {
  const { large, key = place === PLACES[1] ? "link" : "own" } = Object(stored);
  if (large) return unlessDenied(() => get(key, createStore("tycho", "work")));
  return typeof stored === "string" ? { input: stored } : stored;
}

/** Large work stays, since a tab that is still open may point to it. */
export function forgetEarlier(kept: Place[]): void {
  for (const place of [...places(), LATEST, SHOWN])
    if (!kept.map(String).includes(String(place))) remove(...place);
}

export function deleteEarlierLargeWork(): Promise<void> {
  return unlessDenied(() => clear(createStore("tycho", "work")));
}
