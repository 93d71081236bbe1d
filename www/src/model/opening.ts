/** Opens saved work or a link, and makes a link to what is on show. */

import { coreLoaded } from "../base/core";
import { loadEarlier } from "../work/earlier-storage";
import { begin } from "../work/history";
import { isLink, readLink, writeLink } from "../work/link";
import { type Entry, entries, load } from "../work/recent";
import { SAMPLES } from "../work/samples";
import { readTab } from "../work/tab";
import { NO_VIEW, NO_WORK, type Saved } from "../work/work";
import { onShow } from "./describing";
import { bringInput, commit, notify, replaceWork } from "./editing";
import { migrate } from "./recent";
import { showAddress, startSaving } from "./saving";
import type { Origin } from "./state";
import { state, update } from "./store";

const FIRST_VISIT: Saved = { work: { ...NO_WORK, input: SAMPLES[0] }, view: NO_VIEW };

/** Opens the saved work without waiting for the solver, which may fail to load. `typed` is in the box by now. */
export function start(typed: string): Promise<void> {
  if (typed) bringInput({ input: typed });
  coreLoaded.then(
    () => update({ isCoreLoaded: true }),
    // The view of failures says so.
    () => undefined,
  );
  const opened = openFirst();
  addEventListener("hashchange", () => opened.then(openAddress));
  return opened;
}

/** Opens a link that was pasted, as if it had been followed. */
export function follow(fragment: string): void {
  const before = location.hash;
  location.hash = encodeURI(fragment.replace(/[^!-~]+/g, " "));
  if (location.hash === before) void openAddress();
}

export async function openEntry(entry: Entry): Promise<void> {
  const before = state().work;
  const loaded = await load(entry);
  if (loaded && before === state().work) show(loaded, "opened");
  // The list would cover the message.
  if (loaded?.lost) update({ recent: undefined });
}

/** The fragment, or nothing if the work is too large for one. */
export function linkToWork(): Promise<string | undefined> {
  const [{ answer, printed }, { work, view, preferences }] = [state(), onShow()];
  // A link has no files, so a number from one goes as if it had been typed.
  const claim = printed && printed !== answer?.pasted.printed ? printed : work.claim;
  // Only this panel changes the picture. Any other is the sender's own business.
  const panel = view.lesson && view.lesson !== "closed" ? "table" : undefined;
  return writeLink({ work: { ...work, claim }, view: { ...view, panel }, preferences });
}

function readAddress(): Promise<Saved | string> | undefined {
  return isLink(location.hash) ? readLink(location.hash) : undefined;
}

async function openFirst(): Promise<void> {
  const tab = readTab();
  const [linked, own, [earlier, shownKey]] = await Promise.all([readAddress(), load(tab), loadEarlier()]);
  await migrate(earlier);
  const link = typeof linked === "object" ? linked : undefined;
  const isReload = own !== undefined && own.work.link === link?.work.link;
  const isShown = ({ key }: { key: string }): boolean => key === shownKey;
  const saved =
    (isReload ? own : link) ??
    earlier.find(isShown) ??
    (await load(entries().find(isShown) ?? entries()[0])) ??
    earlier[0] ??
    FIRST_VISIT;
  startSaving();
  // Someone quick has an input of their own by now.
  if (state().work !== NO_WORK) return commit(begin(state().work), { origin: "typed" });
  show(saved, (isReload ? tab.isOwed && !own.lost : link) ? "brought" : "opened");
  if (typeof linked === "string") notify("error", `${linked}, so it was not opened.`);
}

async function openAddress(): Promise<void> {
  const [fragment, { work, history }] = [location.hash, state()];
  const linked = await readAddress();
  if (fragment !== location.hash || work !== state().work) return;
  if (typeof linked === "object") return show(linked, "brought");
  if (linked) notify("error", `${linked}, so it was not opened.`);
  // The browser's Back leads from a link to the bare address. A fragment such as #top leads nowhere.
  if (fragment === "" && work.link !== undefined) {
    const before = history.steps.slice(0, history.steps.indexOf(history.present));
    const own = before.findLast((step) => step.work.link === undefined)?.work;
    show({ work: own ?? { ...work, link: undefined }, view: NO_VIEW }, "opened");
  }
  showAddress();
}

function show({ work, view, preferences, lost }: Saved, origin: Origin): void {
  // A link without a range is of the whole journey.
  const { d, from = 0, until = Number.MAX_SAFE_INTEGER, framing = work.link ? "range" : "opening" } = view;
  const { rover, reach, shelter: chosen, lesson = "closed" } = view;
  const look = { view: { framing, from, until, rover, reach, chosen, lesson }, d, preferences };
  const panel = view.panel ?? (work.claim ? "check" : work.rival === "none" ? state().panel : "compare");
  replaceWork(work, { origin }, { look, panel, ...(lesson === "ranges" && { isSpoilerOpen: true }) });
  if (lost)
    notify("error", `The browser’s storage does not have this ${lost}’s text. Open or paste it again.`);
}
