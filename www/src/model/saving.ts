/**
 * Puts the work on show in Recent: when it has stood for a while, and at once when it arrives whole, is replaced
 * whole or is left. It also keeps the tab's own copy, for a reload.
 */

import { memo } from "../base/memo";
import { quoted } from "../base/names";
import { type Bookmark, bookmarkOf, saveLast, saveOwn } from "../work/bookmarks";
import type { Work } from "../work/fields";
import { isFull, makeRoomFor, squeezeIn } from "../work/limits";
import { deleteUnnamedTexts, LONGEST_SHORT_TEXT, packed, saveTexts, textsOf } from "../work/long-texts";
import { UNREADABLE } from "../work/outcomes";
import {
  deleteEntry,
  type Entry,
  entries,
  entryOf,
  type Label,
  newKey,
  rowsOf,
  twinAmong,
} from "../work/recent";
import { saveTabView, saveTabWork } from "../work/tab";
import { hasPlan, identityOf, isWorthSaving } from "../work/versions";
import { NO_WORK, sizeOf } from "../work/work";
import { labelOnShow, onShow } from "./describing";
import { refreshRecent } from "./listing";
import { notify } from "./messages";
import { state, update, watch } from "./store";

const STANDING_MS = 2000;
/** The tab, and an entry with a long text, are saved after this delay, so that the picture is painted first. */
const DELAY_MS = 200;

/** The identities of work that this page has seen in Recent. */
const seen = new Set<string>();
/** The work that was last recorded, and what leads to it. */
let last: { work: Work; bookmark: Bookmark | undefined } | undefined;
/** Whether Recent could not take that work. */
let isRefused = false;
let isSaving = false;
let recordTimer = 0;
let tabTimer = 0;

/** Nothing is saved before this, since what the tab had on show would be overwritten unread. */
export function startSaving(): void {
  isSaving = true;
  watch(({ work, isCoreLoaded }) => [work, isCoreLoaded], recordInTime);
  watch(({ work, look, panel, preferences }) => [work, look, panel, preferences], keepTabSoon);
  addEventListener("storage", refreshRecent);
  // A phone may end a hidden page without another event.
  for (const type of ["visibilitychange", "pagehide"]) {
    addEventListener(type, () => {
      record(type === "visibilitychange" || !document.hidden);
      // Another page of this tab may have written there since, and Back have brought this one to life again.
      keepTab(saveTabWork);
    });
  }
}

/** For work that comes back from storage, so that it is not added again if its entry has been deleted. */
export function markSeen(work: Work): void {
  seen.add(identityOf(packed(work)));
}

/** Whether the work on show has been in Recent, and the user has not changed it or brought it anew since. */
function hasBeenInRecent(): boolean {
  const { work, change } = state();
  const isNew = work !== last?.work && (change.origin === "typed" || change.origin === "brought");
  return !isNew && seen.has(identityOf(packed(work)));
}

function recordInTime(): void {
  const { work, change, isCoreLoaded } = state();
  const hasArrivedWhole = change.origin === "brought" || change.origin === "opened";
  clearTimeout(recordTimer);
  // An entry should have its answer, so it gives the core time to load.
  if (!hasArrivedWhole || !isCoreLoaded) recordTimer = window.setTimeout(() => record(), STANDING_MS);
  else if (sizeOf(work) > LONGEST_SHORT_TEXT) recordTimer = window.setTimeout(() => record(), DELAY_MS);
  else record();
}

/** Adds the work on show to Recent, unless it is there. What is in sight is also what a new tab will open on. */
export function record(isInSight = !document.hidden): void {
  const { work } = state();
  if (!isSaving || work === NO_WORK) return;
  const all = entries();
  const label = labelOnShow();
  const versions = all.filter(({ problem }) => problem === label.problem);
  const twin = twinAmong(all, packed(work));
  // Work goes missing from a full row by itself, and from any other because the user has deleted it.
  const isDeleted = hasBeenInRecent() && !isFull(versions);
  for (const entry of twin ? [twin, ...versions] : versions) seen.add(identityOf(entry));
  const isOwed = !twin && !isDeleted && isWorthSaving(work, label.problem === UNREADABLE);
  const key = isOwed ? add(work, label, all[0]) : twin?.key;
  last = { work, bookmark: bookmarkOf(work, key) };
  if (last.bookmark && isInSight) saveLast(last.bookmark);
  // The last page of this tab may have been left before it had stored a long text.
  if (!isOwed) void saveTexts(textsOf(work)).then((hasTexts) => conclude(work, hasTexts || !twin));
}

/** Gives the key of the new entry, if there was room for it. Its long texts follow. */
function add(work: Work, label: Label, newest: Entry | undefined): string | undefined {
  const key = newKey();
  const identity = identityOf(packed(work));
  const order = Math.max(label.time, (newest?.order ?? 0) + 1);
  const [isWritten, gone] = squeezeIn(key, entryOf(work, label, order), label.problem);
  if (isWritten) seen.add(identity);
  void saveTexts(textsOf(work)).then((hasTexts) => {
    // Without its text and without a plan, the entry would be a row that opens nothing.
    if (!isWritten || (!hasTexts && !hasPlan(work))) {
      deleteEntry(key);
      seen.delete(identity);
    }
    tellOfLostPlans([...gone, ...makeRoomFor(key)]);
    conclude(work, isWritten && hasTexts);
    return deleteUnnamedTexts();
  });
  return isWritten ? key : undefined;
}

function conclude(work: Work, isSafe: boolean): void {
  if (work === state().work) isRefused = !isSafe;
  keepTab();
  refreshRecent();
}

function tellOfLostPlans(gone: Entry[]): void {
  const planned = rowsOf(gone.filter(hasPlan)).map(([newest]) => newest);
  const isLost = ({ problem }: Entry): boolean =>
    !entries().some((it) => it.problem === problem && hasPlan(it));
  const titles = planned.filter(isLost).map(({ title }) => quoted(title));
  if (titles.length > 0)
    notify("note", `Recent is full, so the plan for ${titles.join(", and for ")} has been deleted.`);
}

function keepTabSoon(): void {
  clearTimeout(tabTimer);
  tabTimer = window.setTimeout(() => keepTab(), DELAY_MS);
}

const saveChangedWork = memo(saveTabWork);

function keepTab(saveWork = saveChangedWork): void {
  const shown = onShow();
  saveTabView(shown, !hasBeenInRecent());
  saveOwn(last?.bookmark, shown);
  const fate = saveWork(shown.work) ? "it lasts only as long as this tab" : "a reload will lose it";
  const storageWarning = isRefused ? `This input could not be saved in Recent, so ${fate}.` : undefined;
  if (storageWarning !== state().storageWarning) update({ storageWarning });
}
