/** Keeps storage and the address in step with the history. */

import { takeIn } from "../work/history";
import { isLink } from "../work/link";
import { isDocumentKey, type Lasting, loadUnseen, save } from "../work/storage";
import { state, update } from "./store";

const WARNINGS: Record<Lasting, string | undefined> = {
  "for-good": undefined,
  "while-open":
    "This browser did not let the page save your input for later, so it lasts only as long as this tab.",
  "until-reload": "This browser did not let the page save your input, so a reload will lose it.",
};

/** Until the saved work has been read, the history is not yet the user's. */
let isSaving = false;

/** From now on every change is saved, and what other tabs save is taken in. */
export function startSaving(): void {
  isSaving = true;
  addEventListener("storage", ({ key }) => isDocumentKey(key ?? "") && keep(false));
}

/** New tabs open what the user has last changed or chosen, and not what has only been opened for them. */
export function keep(isLatest: boolean = state().change.origin !== "opened"): void {
  if (!isSaving) return;
  if (isLatest) showAddress();
  void save(state().history, isLatest).then((lasting) => {
    if (!lasting) return;
    // What has only been opened is still where it came from, so a reload cannot lose it.
    const isSafe = lasting === "until-reload" && state().change.origin === "opened";
    const storageWarning = isSafe ? undefined : WARNINGS[lasting];
    if (storageWarning !== state().storageWarning) update({ storageWarning });
    return takeInOtherTabs();
  });
}

/** The document on show never changes under the user. Its other version is taken in once it is left or changed. */
function takeInOtherTabs(): Promise<void> {
  return loadUnseen((step) => {
    const { history } = state();
    if (step.document === history.present.document) return false;
    update({ history: takeIn(history, step) });
    return true;
  });
}

/** The address holds a link for as long as the work is that link's. */
export function showAddress(): void {
  const { link } = state().work;
  if (link === undefined ? isLink(location.hash) : link !== location.hash)
    history.replaceState(null, "", location.href.split("#")[0] + (link ?? ""));
}
