/** Keeps storage and the address in step with the history. */

import { absorb } from "../work/history";
import { isLink } from "../work/link";
import { type Lasting, loadDisplaced, save } from "../work/storage";
import { state, update } from "./store";

const WARNINGS: Record<Lasting, string | undefined> = {
  "for-good": undefined,
  "while-open":
    "This browser did not let the page save your input for later, so it lasts only as long as this tab.",
  "until-reload": "This browser did not let the page save your input, so a reload will lose it.",
};

/** Until the saved work has been read, nothing may be saved over it. */
let maySave = false;

export function allowSaving(): void {
  maySave = true;
}

export function keep(): void {
  const { history, work, change } = state();
  const isLatest = change.origin !== "opened";
  if (maySave && isLatest) showAddress();
  if (!maySave || work.unreadBytes !== undefined) return;
  const displaced = isLatest && work.link === undefined && loadDisplaced();
  if (displaced) {
    void displaced.then((saved) => {
      update((given) => Object.assign(given, { history: absorb(given.history, saved) }));
      keep();
    });
    return;
  }
  void save(history, isLatest).then((lasting) => {
    if (!lasting) return;
    // What has only been opened is still where it came from, so a reload cannot lose it.
    const storageWarning = !isLatest && lasting === "until-reload" ? undefined : WARNINGS[lasting];
    if (storageWarning !== state().storageWarning)
      update((given) => Object.assign(given, { storageWarning }));
  });
}

/** The address holds a link for as long as the work is that link's. */
export function showAddress(): void {
  const { link } = state().work;
  if (link === undefined ? isLink(location.hash) : link !== location.hash)
    history.replaceState(null, "", location.href.split("#")[0] + (link ?? ""));
}
