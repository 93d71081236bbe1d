/** Actions on Recent as a whole. */

import { coreLoaded, summaryOf } from "../base/core";
import { deleteEarlier, type Earlier, forgetEarlier } from "../work/earlier-storage";
import { deleteUnnamedTexts } from "../work/long-texts";
import { deleteEntry, type Entry, entries, load, newKey, saveEntry } from "../work/recent";
import { labelOf } from "./describing";
import { record, refreshRecent } from "./saving";
import { update } from "./store";

export function showRecent(isOpen: boolean): void {
  record();
  update({ recent: isOpen ? entries() : undefined });
}

/** Deletes one entry, or all saved work. Gives an action that puts the entries back, from this page's memory. */
export async function deleteEntries(only?: Entry): Promise<() => Promise<void>> {
  record();
  const doomed = only ? [only] : entries();
  const loading = Promise.all(doomed.map(async (entry) => ({ entry, saved: await load(entry) })));
  for (const { key } of doomed) deleteEntry(key);
  refreshRecent();
  const [loaded] = await Promise.all([loading, only ?? deleteEarlier()]);
  await deleteUnnamedTexts();
  return async () => {
    for (const { entry, saved } of loaded)
      if (saved) await saveEntry(newKey(), saved.work, entry, saved.view);
    refreshRecent();
  };
}

/** Makes entries of what earlier releases stored. What cannot be saved stays where it is, for the next visit. */
export async function migrate(all: Earlier[]): Promise<void> {
  // A row needs its damage.
  if (all.length === 0 || (await coreLoaded.catch(() => false)) === false) return;
  const kept = [];
  for (const { work, view, key, time, place, lost } of all) {
    const label = { ...labelOf(work, summaryOf(work.input)), time };
    if (lost || !(await saveEntry(key, work, label, view))) kept.push(place);
  }
  forgetEarlier(kept);
  await deleteUnnamedTexts();
}
