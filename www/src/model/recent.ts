/** Actions on the list of Recent. */

import { keysOf, remove } from "../base/storage";
import { deleteEarlierLargeWork } from "../work/earlier-storage";
import { begin } from "../work/history";
import { deleteUnnamedTexts, loadTexts, saveTexts, textKeysOf } from "../work/long-texts";
import { loadPreferences } from "../work/preferences";
import { deleteEntry, type Entry, entries, readEntry, rowsOf, twinAmong, writeEntry } from "../work/recent";
import { noteWipe } from "../work/tab";
import { FIRST_WORK } from "../work/work";
import { commit } from "./editing";
import { refreshRecent } from "./listing";
import { notify } from "./messages";
import { record } from "./saving";
import { FIRST_VISIT, state, update } from "./store";

export function showRecent(isOpen: boolean): void {
  if (isOpen) record();
  update({ recent: isOpen ? rowsOf(entries()) : undefined });
}

/** Deletes this entry's problem with all its versions. This page remembers them until it deletes another. */
export async function deleteProblem({ key }: Entry): Promise<void> {
  record();
  const row = rowsOf(entries()).find((versions) => versions.some((entry) => entry.key === key));
  if (!row) return refreshRecent();
  const stored = row.map((entry) => readEntry(entry.key));
  const texts = loadTexts(row.flatMap(textKeysOf));
  for (const entry of row) deleteEntry(entry.key);
  update({ deletion: { row, stored, texts, isUndone: false } });
  refreshRecent();
  await texts;
  await deleteUnnamedTexts();
}

/** Puts the last row that was deleted back in its place. */
export async function putBack(): Promise<void> {
  const { deletion } = state();
  if (!deletion || deletion.isUndone) return;
  const { row, stored, texts } = deletion;
  const all = entries();
  let isWritten = true;
  for (const [index, entry] of row.entries())
    if (!twinAmong(all, entry) && !writeEntry(entry.key, stored[index])) isWritten = false;
  update({ deletion: { ...deletion, isUndone: isWritten } });
  refreshRecent();
  const hasTexts = await saveTexts(await texts);
  if (isWritten && hasTexts) return;
  if (state().deletion?.row === row) update({ deletion });
  notify("error", "The browser has no room to put all of that back.");
}

/** Deletes all that the page has stored, for good. */
export async function deleteAll(): Promise<void> {
  for (const store of ["localStorage", "sessionStorage"] as const)
    for (const key of keysOf(store, "tycho.")) remove(store, key);
  noteWipe();
  startAfresh();
  await Promise.all([deleteEarlierLargeWork(), deleteUnnamedTexts()]);
}

/** Makes this page as on a first visit, with nothing behind Undo. */
export function startAfresh(): void {
  commit(
    begin({ ...FIRST_WORK }),
    { origin: "opened" },
    { ...FIRST_VISIT, ownPreferences: loadPreferences() },
  );
}
