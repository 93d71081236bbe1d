/** Decides what the page opens with, a link or the saved work, and keeps changes to it. */

import { coreLoaded } from "../core";
import { byId, onClick } from "../dom";
import { notify } from "../messages";
import {
  changeView,
  comparisonChanged,
  NO_COMPARISON,
  type Origin,
  setComparison,
  setHitDamage,
  setSource,
  sourceChanged,
  state,
} from "../model";
import { input } from "./editor";
import { type Linked, readLink } from "./link";
import { SAMPLES } from "./samples";
import { claimLatest, forget, load, save } from "./storage";
import { keepForUndo } from "./undo";
import { comparisonOf, type Work } from "./work";

const FIRST_VISIT: Work = { input: SAMPLES[0], ...NO_COMPARISON };

const banner = byId("linked", HTMLElement);

/** The fragment on show, if the work came from a link. */
let link: string | undefined;
/** Until the saved work has been read, nothing may be saved over it. */
let hasOpened = false;

export function mountKeeper(): void {
  const keepChange = (origin: Origin): void => {
    if (origin !== "opened" && hasOpened) keep();
  };
  sourceChanged.listen(keepChange);
  comparisonChanged.listen(keepChange);
  addEventListener("hashchange", reopen);
  onClick("leave-link", () => {
    dropFragment();
    void reopen();
  });
  onClick("keep-link", () => {
    dropFragment();
    keep();
  });
  claimLatest();
  // The box takes typing before this script has run.
  const typedAhead = input.value;
  void reopen();
  if (typedAhead) setSource({ text: typedAhead }, "typed");
}

/** Opens a link that was pasted, as if it had been followed. */
export function follow(fragment: string): void {
  const before = location.hash;
  location.hash = encodeURI(fragment.replace(/[^!-~]+/g, " "));
  if (location.hash === before) void reopen();
}

function dropFragment(): void {
  history.replaceState(null, "", location.href.split("#")[0]);
  setLink(undefined);
}

function setLink(fragment: string | undefined): void {
  link = fragment;
  banner.hidden = fragment === undefined;
}

function keep(): void {
  const { text, name, outputs, unreadBytes } = state.source;
  if (unreadBytes !== undefined) return;
  save(link ? ["link"] : ["tab", "latest"], { input: text, name, outputs, ...state.comparison, link }).catch(
    () => {
      notify("note", "This browser did not let the page save your input, so a reload will lose it.");
    },
  );
}

async function reopen(): Promise<void> {
  const [fragment, before] = [location.hash, { ...state }];
  const [linked, edited, saved] = await Promise.all([
    fragment ? readLink(fragment) : undefined,
    load("link"),
    load("tab"),
  ]);
  if (fragment !== location.hash) return;
  const own = typeof saved === "object" ? saved : FIRST_VISIT;
  const wasOpen = hasOpened;
  hasOpened = true;

  if (state.source !== before.source) {
    // Someone quick has an input of their own by now. It takes the saved one's place, as it would have later.
    if (wasOpen) return;
    keepForUndo({ text: own.input, name: own.name });
    setComparison(state.comparison === before.comparison ? comparisonOf(own) : {}, "typed");
  } else if (typeof linked === "object") {
    setLink(fragment);
    // Changes to a link last over a reload. To follow it again is to ask for the link itself, and Undo has them.
    if (wasOpen) forget("link");
    await open(!wasOpen && typeof edited === "object" && edited.link === fragment ? edited : linked);
  } else {
    setLink(undefined);
    void open(own);
    if (linked) notify("error", `${linked}, so it was not opened.`);
    else if (saved === "gone")
      notify("error", "This tab’s large input is no longer in the browser’s storage.");
  }
}

async function open(work: Linked): Promise<void> {
  const { input, name, outputs, d, from, until } = work;
  const source = { text: input, name, outputs };
  setComparison(comparisonOf(work), "opened");
  setSource(source, "opened");
  await coreLoaded.catch(() => undefined);
  if (state.source !== source) return;
  const refusal = d === undefined ? undefined : setHitDamage(String(d));
  if (refusal) notify("error", `This link is damaged: ${refusal.message}`);
  if (from !== undefined && until !== undefined) changeView((explorer) => explorer.show(from, until));
}
