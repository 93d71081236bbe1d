/** Decides what the page opens with, a link or the saved work, and keeps changes to it. */

import { byId, onClick } from "../dom";
import { notify } from "../messages";
import {
  changeView,
  comparisonChanged,
  type Origin,
  setComparison,
  setHitDamage,
  setSource,
  sourceChanged,
  state,
} from "../model";
import { type Linked, readLink } from "./link";
import { SAMPLES } from "./samples";
import { load, save } from "./storage";

const banner = byId("linked", HTMLElement);

/** The fragment on show, if the work came from a link. */
let link: string | undefined;
let changes = 0;

export function mountKeeper(): void {
  const keepChange = (origin: Origin): void => {
    if (origin !== "opened") keep();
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
  changes++;
  const { text, name, unreadBytes } = state.source;
  if (unreadBytes !== undefined) return;
  save(link ? "link" : "own", { input: text, name, ...state.comparison, link }).catch(() => {
    notify("note", "This browser did not let the page save your input, so a reload will lose it.");
  });
}

export async function reopen(): Promise<void> {
  const fragment = location.hash;
  const changesBefore = changes;
  const [linked, edited, own] = await Promise.all([
    fragment ? readLink(fragment) : undefined,
    load("link"),
    load("own"),
  ]);
  if (changes !== changesBefore) return;

  if (typeof linked === "object") {
    setLink(fragment);
    open(edited?.link === fragment ? edited : linked);
  } else {
    setLink(undefined);
    open(own ?? { input: SAMPLES[0], plan: "", rival: "none" });
    if (linked) notify("error", `${linked}, so it was not opened.`);
  }
}

function open({ input, name, plan, rival, d, from, until }: Linked): void {
  setComparison({ plan, rival }, "opened");
  setSource({ text: input, name }, "opened");
  const refusal = d === undefined ? undefined : setHitDamage(String(d));
  if (refusal) notify("error", `This link is damaged: ${refusal.message}`);
  if (from !== undefined && until !== undefined) changeView((explorer) => explorer.show(from, until));
}
