/** Opens the saved work or a link, and makes a link to what is on show. */

import { coreLoaded } from "../base/core";
import { defaults, VIEW } from "../work/fields";
import { amend, type History, replace } from "../work/history";
import { isLink, type Linked, readLink, writeLink } from "../work/link";
import { load, loadPreferences } from "../work/storage";
import { isJurys, withSource } from "../work/work";
import { bringInput, commit, notify, prefer } from "./editing";
import { allowSaving, showAddress } from "./saving";
import { state, update } from "./store";

/** Opens the saved work without waiting for the solver, which may fail to load. `typed` is in the box by now. */
export function start(typed: string): void {
  if (typed) bringInput({ input: typed });
  coreLoaded.then(
    () => update((given) => Object.assign(given, { isCoreLoaded: true })),
    // The view of failures says so.
    () => undefined,
  );
  const opened = openSaved();
  addEventListener("hashchange", () => opened.then(openAddress));
}

/** Opens a link that was pasted, as if it had been followed. */
export function follow(fragment: string): void {
  const before = location.hash;
  location.hash = encodeURI(fragment.replace(/[^!-~]+/g, " "));
  if (location.hash === before) void openAddress();
}

export function leaveLink(): void {
  commit(withoutLink(state().history), "brought");
}

export function adoptLink(): void {
  const { history, work, preferences } = state();
  prefer(preferences);
  commit(amend(history, { ...work, link: undefined }), "typed");
}

/** The fragment, or nothing if the work is too large for one. */
export function linkToWork(): Promise<string | undefined> {
  const { work, preferences, answer, printed } = state();
  // A link has no files, so a number from one goes as if it had been typed.
  const claim = work.outputs?.some((file) => !isJurys(file)) ? printed : work.claim;
  const view = answer && {
    d: answer.isVaried ? answer.hitDamage : undefined,
    from: Math.round(answer.explorer.viewFrom),
    until: Math.round(answer.explorer.viewUntil),
  };
  return writeLink({ work: { ...work, claim }, preferences, view: view ?? defaults(VIEW) });
}

function readAddress(): Promise<Linked | string> | undefined {
  return isLink(location.hash) ? readLink(location.hash) : undefined;
}

function withoutLink(history: History): History {
  return history.present === history.own ? history : replace(history, history.own.work);
}

async function openSaved(): Promise<void> {
  const [linked, { history, isGone }, ownPreferences] = await Promise.all([
    readAddress(),
    load(),
    loadPreferences(),
  ]);
  const [early, saved] = [state().work, history.present.work];
  update((given) => Object.assign(given, { ownPreferences }));
  allowSaving();
  if (early.input !== "") {
    // Someone quick has an input of their own by now. It takes the saved one's place, as it would have later.
    const { input, name, outputs } = early;
    commit(replace(history, withSource(history.own.work, { input, name, outputs })), "typed");
  } else if (typeof linked !== "object") {
    commit(withoutLink(history), "opened");
    if (linked) refuse(linked);
    else if (isGone) notify("error", "This tab’s large input is no longer in the browser’s storage.");
  } else if (linked.work.link === saved.link) {
    // This is a reload, over which changes to a link's work last.
    open(history, saved.input === linked.work.input ? linked : { ...linked, view: defaults(VIEW) });
  } else {
    open(replace(history, linked.work), linked);
  }
}

async function openAddress(): Promise<void> {
  const [fragment, before] = [location.hash, state().work];
  const linked = await readAddress();
  if (fragment !== location.hash || before !== state().work) return;
  if (typeof linked === "object") open(replace(state().history, linked.work), linked);
  else if (linked) refuse(linked);
  else if (before.link !== undefined) commit(withoutLink(state().history), "opened");
}

function refuse(fault: string): void {
  notify("error", `${fault}, so it was not opened.`);
  showAddress();
}

function open(history: History, { preferences, view }: Linked): void {
  const shelter = history.present.work.rival === "via" && ({ list: "table", subject: "shelter" } as const);
  commit(history, "opened", { linkedPreferences: preferences, linkedView: view, ...shelter });
}
