/**
 * Inputs and plans that are too long for web storage, in IndexedDB. A saved document names such a text by its key.
 * A text is never changed, so documents can share it, and a new plan does not save its large input again.
 */

import { createStore, delMany, get, keys, set, type UseStore } from "idb-keyval";

/** For this long a new text is kept although no document names it, since its tab may be about to. */
const GRACE_MS = 60_000;

/** The key of each text that this tab has saved or loaded. */
const known = new Map<string, string>();
let database: UseStore | undefined;

function store(): UseStore {
  database ??= createStore("tycho-texts", "texts");
  return database;
}

/** A key begins with the time at which its text was saved. */
const ageOf = (key: string): number => Date.now() - Number.parseInt(key, 10);

export async function saveText(text: string): Promise<void> {
  const key = `${Date.now()}-${Math.random().toString(36).slice(2)}`;
  await set(key, text, store());
  known.set(text, key);
}

export async function loadText(key: string): Promise<string | undefined> {
  const text = await get<string>(key, store());
  if (text !== undefined) known.set(text, key);
  return text;
}

/** The key of a text, if it is saved and no tab is about to delete it. */
export function keyOfText(text: string, isNamed: (key: string) => boolean): string | undefined {
  const key = known.get(text);
  return key !== undefined && (ageOf(key) < GRACE_MS / 2 || isNamed(key)) ? key : undefined;
}

export async function deleteUnnamedTexts(isNamed: (key: string) => boolean): Promise<void> {
  for (const [text, key] of known) if (!isNamed(key)) known.delete(text);
  const unnamed = (await keys<string>(store())).filter((key) => ageOf(key) > GRACE_MS && !isNamed(key));
  await delMany(unnamed, store());
}
