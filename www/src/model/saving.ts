/** Keeps this tab's own storage, its entry in Recent and the address in step with what is on show. */

import { quoted } from "../base/names";
import type { Work } from "../work/fields";
import { isLink } from "../work/link";
import { deleteUnnamedTexts, LONGEST_SHORT_TEXT, saveTexts } from "../work/long-texts";
import { entries, hasPlan, makeRoomFor, newKey, saveEntry } from "../work/recent";
import { saveTab } from "../work/tab";
import { sizeOf } from "../work/work";
import { labelOf, onShow } from "./describing";
import { solve } from "./solving";
import { state, update, watch } from "./store";

/** Typing passes through many problems. One counts once it has stood for this long. */
const STANDING_MS = 2000;
/** The tab, and an entry with a long text, are saved after this delay, so that the picture is painted first. */
const DELAY_MS = 200;

/** The one entry that this tab may write to, with what it last got. An unreadable text has no problem. */
let stay: { key: string; problem: string | undefined; work: Work } | undefined;
/** The work that Recent has been given, or has come from. It is not written again, even if its entry is deleted. */
let recorded: Work | undefined;
let [isSaving, isDue, isInRecent, isInTab] = [false, false, true, true];
let [recordTimer, tabTimer] = [0, 0];

/** Nothing is saved before this, since what the tab had on show would be overwritten unread. */
export function startSaving(): void {
  isSaving = true;
  watch(
    ({ work, look, panel, preferences, storageWarning }) => [work, look, panel, preferences, storageWarning],
    () => {
      clearTimeout(tabTimer);
      tabTimer = window.setTimeout(keepTab, DELAY_MS);
    },
  );
  addEventListener("storage", refreshRecent);
  // A phone may end a hidden page without another event.
  for (const type of ["visibilitychange", "pagehide"]) {
    addEventListener(type, () => {
      record(false);
      keepTab();
      if (type === "pagehide") stay = undefined;
    });
  }
}

/** Work that counts already, and only waits for the picture, is recorded before it changes. */
export function beforeChange(): void {
  if (isDue) record();
}

export function afterChange(isOtherSource: boolean, countsAtOnce: boolean): void {
  const { work, answer, change, isCoreLoaded } = state();
  // Adding to an unreadable text loses none of it, so that goes on in the same entry.
  const goesOn = stay?.problem
    ? stay.problem === answer?.fingerprint
    : work.input.startsWith(stay?.work.input.trimEnd() ?? "");
  if (isOtherSource || !goesOn || (stay && hasPlan(stay.work) && !hasPlan(work))) stay = undefined;
  if (isOtherSource) warn(true);
  showAddress();
  clearTimeout(recordTimer);
  isDue = countsAtOnce && isCoreLoaded;
  if (change.origin === "opened") {
    recorded = work;
    // The last page of this tab may have been left before it had stored a long text.
    void saveTexts(work).then((isSaved) => recorded === work && warn(isSaved));
  } else if (isDue && sizeOf(work) <= LONGEST_SHORT_TEXT) record();
  else recordTimer = window.setTimeout(record, isDue ? DELAY_MS : STANDING_MS);
}

/** Puts the work on show in Recent. Room is made only while the user can be told what has gone. */
export function record(makesRoom = true): void {
  const { work, answer } = state();
  if (!isSaving || work === recorded) return;
  const key = stay?.key ?? newKey();
  [recorded, stay] = [work, { key, problem: answer?.fingerprint, work }];
  void saveEntry(key, work, labelOf(work, answer && solve(work.input, work.unreadBytes))).then((isSaved) => {
    const gone = isSaved && makesRoom ? makeRoomFor(key) : [];
    const titles = gone.filter(hasPlan).map(({ title }) => quoted(title));
    const text = `Recent is full, so the plan for ${titles.join(", and for ")} has been deleted.`;
    if (titles.length > 0) update({ notice: { kind: "note", text } });
    if (recorded === work) warn(isSaved && !gone.some((entry) => entry.key === key));
    refreshRecent();
    return deleteUnnamedTexts();
  });
}

function keepTab(): void {
  isInTab = saveTab(onShow(), !isInRecent || state().work !== recorded);
  warn(isInRecent);
}

function warn(isSaved: boolean): void {
  isInRecent = isSaved;
  const fate = isInTab ? "it lasts only as long as this tab" : "a reload will lose it";
  const storageWarning = isSaved ? undefined : `This input could not be saved in Recent, so ${fate}.`;
  if (storageWarning !== state().storageWarning) update({ storageWarning });
}

export function refreshRecent(): void {
  if (state().recent) update({ recent: entries() });
}

/** The address holds a link only for as long as the work is that link's, as it was sent. */
export function showAddress(): void {
  const { link } = state().work;
  if (link === undefined ? isLink(location.hash) : link !== location.hash)
    history.replaceState(null, "", location.href.split("#")[0] + (link ?? ""));
}
