/** Opens saved work or a link. */

import { coreLoaded } from "../base/core";
import { quoted } from "../base/names";
import { loadBookmark, readLast, readOwn } from "../work/bookmarks";
import { type Earlier, loadEarlier } from "../work/earlier-storage";
import { begin } from "../work/history";
import { isLink, readLink } from "../work/link";
import { type Entry, entries, load, readEntry } from "../work/recent";
import { lastWipe, readTab } from "../work/tab";
import { hasPlan } from "../work/versions";
import { FIRST_WORK, NO_VIEW, NO_WORK, type Saved } from "../work/work";
import { showAddress } from "./address";
import { bringInput, commit, replaceWork } from "./editing";
import { notify } from "./messages";
import { migrate } from "./migrating";
import { startAfresh } from "./recent";
import { markSeen, startSaving } from "./saving";
import type { Origin } from "./state";
import { state, update } from "./store";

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
  heedWipes();
  return opened;
}

/** Back may bring this page to life again, after a later page of its tab has deleted all. */
function heedWipes(): void {
  let known = lastWipe();
  addEventListener("pagehide", () => {
    known = lastWipe();
  });
  addEventListener("pageshow", () => known !== lastWipe() && startAfresh());
}

/** Opens a link that was pasted, as if it had been followed. */
export function follow(fragment: string): void {
  const before = location.hash;
  location.hash = encodeURI(fragment.replace(/[^!-~]+/g, " "));
  if (location.hash === before) void openAddress();
}

export async function openEntry(entry: Entry): Promise<void> {
  const before = state().work;
  const saved = await load(entry);
  if (!saved || before !== state().work) return;
  if (isUsable(saved)) show(saved, "opened");
  if (saved.lost) sayLost(saved);
}

/** Work that has lost its input is still of use for its plan. */
const isUsable = ({ lost, work }: Saved): boolean => lost !== "input" || hasPlan(work);

function sayLost({ lost, work: { name } }: Saved): void {
  const text = `The browser has not kept the long ${lost} ${name ? `from ${quoted(name)}` : "that was to be opened"}.`;
  notify("error", text);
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
  if (isReload && !tab.isOwed) markSeen(own.work);
  let wanted: Saved | undefined;
  let saved: Saved = { work: FIRST_WORK, view: NO_VIEW };
  for await (const candidate of candidates(isReload ? own : link, earlier, shownKey)) {
    wanted ??= candidate;
    if (!candidate || !isUsable(candidate)) continue;
    saved = candidate;
    break;
  }
  startSaving();
  // Someone quick has an input of their own by now.
  if (state().work !== NO_WORK) return commit(begin(state().work), { origin: "typed" });
  show(saved, link && !isReload ? "brought" : "opened");
  if (wanted?.lost) sayLost(wanted);
  if (typeof linked === "string") notify("error", `${linked}, so it was not opened.`);
}

/** What a page may open on, the best first. `shownKey` is what an earlier release had on show in this tab. */
async function* candidates(
  first: Saved | undefined,
  earlier: Earlier[],
  shownKey: string | undefined,
): AsyncGenerator<Saved | undefined> {
  yield first;
  if (shownKey) yield earlier.find(({ key }) => key === shownKey) ?? load(readEntry(shownKey));
  yield loadBookmark(readOwn());
  yield loadBookmark(readLast());
  for (const entry of entries()) yield load(entry);
  yield earlier[0];
}

async function openAddress(): Promise<void> {
  const fragment = location.hash;
  const { work, history } = state();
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
  // What is left of an entry needs no entry of its own.
  if (lost) markSeen(work);
  // A link without a range is of the whole journey.
  const { d, from = 0, until = Number.MAX_SAFE_INTEGER, framing = work.link ? "range" : "opening" } = view;
  const { rover, shelter: chosen, lesson = "closed" } = view;
  const look = { view: { framing, from, until, rover, chosen, lesson }, d, preferences };
  const panel = view.panel ?? (work.claim ? "check" : work.rival === "none" ? state().panel : "compare");
  const spoiler = lesson !== "closed" && { isSpoilerOpen: lesson === "ranges" };
  replaceWork(work, { origin }, { look, panel, ...spoiler });
}
