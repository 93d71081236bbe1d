/** Makes entries of what earlier releases stored. */

import { coreLoaded, summaryOf } from "../base/core";
import { type Earlier, forgetEarlier } from "../work/earlier-storage";
import { deleteUnnamedTexts, packed, saveTexts, textsOf } from "../work/long-texts";
import { deleteEntry, entries, entryOf, twinAmong, writeEntry } from "../work/recent";
import { isWorthSaving } from "../work/versions";
import { labelOf } from "./describing";

/** What cannot be saved stays where it is, for the next visit. */
export async function migrate(all: Earlier[]): Promise<void> {
  // A row needs its damage.
  if (all.length === 0 || (await coreLoaded.catch(() => false)) === false) return;
  const kept = [];
  for (const earlier of all) if (earlier.lost || !(await save(earlier))) kept.push(earlier.place);
  forgetEarlier(kept);
  await deleteUnnamedTexts();
}

/** Says whether the work is safe: under its key, as a twin, or by not being worth it. */
async function save({ work, view, key, time }: Earlier): Promise<boolean> {
  // Older work kept its name through any edit, so the name is no sign that the text can be had again.
  if (!view.shelter && !isWorthSaving({ ...work, isEdited: true }, false)) return true;
  if (twinAmong(entries(), packed(work))) return saveTexts(textsOf(work));
  const label = { ...labelOf(work, summaryOf(work.input)), time };
  const isSaved = writeEntry(key, entryOf(work, label, time, view)) && (await saveTexts(textsOf(work)));
  if (!isSaved) deleteEntry(key);
  return isSaved;
}
