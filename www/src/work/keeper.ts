/** Opens the saved work or a link, and keeps storage, the address and the banner in step with the history. */

import { coreLoaded } from "../core";
import { byId, onClick } from "../dom";
import { input } from "../input/editor";
import { notify, warnOfStorage } from "../messages";
import {
  bringInput,
  changeView,
  commit,
  current,
  type Origin,
  setHitDamage,
  state,
  workChanged,
} from "../model";
import { absorb, amend, type History, replace } from "./history";
import { isLink, type Linked, type LinkedView, readLink } from "./link";
import { type Lasting, load, loadDisplaced, save } from "./storage";
import { isHeldBy, NO_WORK, withSource } from "./work";

const WARNINGS: Record<Lasting, string> = {
  "for-good": "",
  "while-open":
    "This browser did not let the page save your input for later, so it lasts only as long as this tab.",
  "until-reload": "This browser did not let the page save your input, so a reload will lose it.",
};

/** Until the saved work has been read, nothing may be saved over it. */
let hasOpened = false;

export function mountKeeper(): void {
  workChanged.listen(({ origin }) => hasOpened && keep(origin));
  onClick("leave-link", () => commit(withoutLink(state.history), "brought"));
  onClick("keep-link", () => commit(amend(state.history, { ...state.work, link: undefined }), "typed"));
  // The box takes typing before this script has run.
  if (input.value) bringInput({ input: input.value });
  const opened = openSaved();
  addEventListener("hashchange", () => opened.then(openAddress));
}

/** Opens a link that was pasted, as if it had been followed. */
export function follow(fragment: string): void {
  const before = location.hash;
  location.hash = encodeURI(fragment.replace(/[^!-~]+/g, " "));
  if (location.hash === before) void openAddress();
}

function readAddress(): Promise<Linked | string> | undefined {
  return isLink(location.hash) ? readLink(location.hash) : undefined;
}

function withoutLink(history: History): History {
  return history.present === history.own ? history : replace(history, history.own.work);
}

async function openSaved(): Promise<void> {
  const [linked, { history, isGone }] = await Promise.all([readAddress(), load()]);
  const [early, saved] = [state.work, history.present.work];
  hasOpened = true;
  if (early.input !== "") {
    // Someone quick has an input of their own by now. It takes the saved one's place, as it would have later.
    const { input, name, outputs } = early;
    commit(replace(history, withSource(history.own.work, { input, name, outputs })), "typed");
  } else if (typeof linked !== "object") {
    commit(withoutLink(history), "opened");
    if (linked) refuse(linked);
    else if (isGone) notify("error", "This tab’s large input is no longer in the browser’s storage.");
  } else if (linked.work.link === saved.link) {
    // A reload, over which changes to a link's work last.
    void open(history, saved.input === linked.work.input ? linked.view : {});
  } else {
    void open(replace(history, linked.work), linked.view);
  }
}

async function openAddress(): Promise<void> {
  const [fragment, before] = [location.hash, state.work];
  const linked = await readAddress();
  if (fragment !== location.hash || before !== state.work) return;
  if (typeof linked === "object") await open(replace(state.history, linked.work), linked.view);
  else if (linked) refuse(linked);
  else if (before.link !== undefined) commit(withoutLink(state.history), "opened");
}

function refuse(fault: string): void {
  notify("error", `${fault}, so it was not opened.`);
  showAddress();
}

async function open(history: History, { d, from = 0, until }: LinkedView): Promise<void> {
  commit(history, "opened");
  await coreLoaded.catch(() => undefined);
  const explorer = current();
  if (!explorer || state.history !== history) return;
  const hitDamage = d ?? explorer.inputHitDamage;
  const refusal = hitDamage === explorer.hitDamage ? undefined : setHitDamage(String(hitDamage));
  if (refusal) notify("error", `This link is damaged: ${refusal.message}`);
  changeView(() => explorer.show(from, until ?? explorer.arrival));
}

function keep(origin: Origin): void {
  const { history, work } = state;
  const hasOwn = !isHeldBy(history.own.work, NO_WORK);
  byId("linked", HTMLElement).hidden = work.link === undefined;
  byId("untouched", HTMLElement).hidden = byId("leave-link", HTMLElement).hidden = !hasOwn;
  byId("keep-link", HTMLElement).textContent = hasOwn ? "Keep this instead" : "Keep this";
  if (origin !== "opened") showAddress();
  if (work.unreadBytes !== undefined) return;
  const isLatest = origin !== "opened";
  const displaced = isLatest && work.link === undefined && loadDisplaced();
  if (displaced) {
    void displaced.then((saved) => commit(absorb(state.history, saved), "typed"));
    return;
  }
  void save(history, isLatest).then((lasting) => {
    // What has only been opened is still where it came from, so a reload cannot lose it.
    if (lasting) warnOfStorage(!isLatest && lasting === "until-reload" ? "" : WARNINGS[lasting]);
  });
}

/** The address holds a link for as long as the work is that link's. */
function showAddress(): void {
  const { link } = state.work;
  if (link === undefined ? isLink(location.hash) : link !== location.hash)
    history.replaceState(null, "", location.href.split("#")[0] + (link ?? ""));
}
