/** Opens the saved work or a link, and makes a link to what is on show. */

import { coreLoaded } from "../base/core";
import { forgetEarlier, loadEarlier } from "../work/earlier-storage";
import { defaults, LINKED_VIEW, type Work } from "../work/fields";
import { begin, bring, type History, latestOwn, open, type Step, standing } from "../work/history";
import { isLink, type Linked, readLink, writeLink } from "../work/link";
import { SAMPLES } from "../work/samples";
import { lastShown, loadUnseen, save } from "../work/storage";
import { byAuthor, isSame, NO_WORK } from "../work/work";
import { bringInput, commit, notify } from "./editing";
import { showAddress, startSaving } from "./saving";
import { state, update } from "./store";

const FIRST_VISIT: Work = { ...NO_WORK, input: SAMPLES[0] };

/** Opens the saved work without waiting for the solver, which may fail to load. `typed` is in the box by now. */
export function start(typed: string): Promise<void> {
  if (typed) bringInput({ input: typed });
  coreLoaded.then(
    () => update({ isCoreLoaded: true }),
    // The view of failures says so.
    () => undefined,
  );
  const opened = openSaved();
  addEventListener("hashchange", () => opened.then(openAddress));
  return opened;
}

/** Opens a link that was pasted, as if it had been followed. */
export function follow(fragment: string): void {
  const before = location.hash;
  location.hash = encodeURI(fragment.replace(/[^!-~]+/g, " "));
  if (location.hash === before) void openAddress();
}

export function leaveLink(): void {
  const { history } = state();
  const own = latestOwn(history);
  commit(own ? open(history, own) : bring(history, FIRST_VISIT), { origin: "brought" });
}

/** The fragment, or nothing if the work is too large for one. */
export function linkToWork(): Promise<string | undefined> {
  const { work, preferences, answer, picture, printed } = state();
  // A link has no files, so a number from one goes as if it had been typed.
  const claim = byAuthor(work.outputs).own ? printed : work.claim;
  const view = answer &&
    picture && {
      d: answer.isVaried ? answer.hitDamage : undefined,
      from: Math.round(picture.view.from),
      until: Math.round(picture.view.until),
    };
  return writeLink({ work: { ...work, claim }, preferences, view: view ?? defaults(LINKED_VIEW) });
}

function readAddress(): Promise<Linked | string> | undefined {
  return isLink(location.hash) ? readLink(location.hash) : undefined;
}

function withWork(history: History | undefined, work: Work): History {
  return history ? bring(history, work) : begin(work);
}

/** All that is saved. What an earlier release has left is first saved anew, each entry as a document. */
async function loadHistory(): Promise<History | undefined> {
  const steps: Step[] = [];
  const [earlier] = await Promise.all([loadEarlier(), loadUnseen((step) => steps.push(step) > 0)]);
  const present = steps.at(-1);
  let history = earlier.all.reduce<History | undefined>(withWork, present && { steps, present });
  for (const work of [earlier.latest, earlier.shown].filter((it) => it !== undefined)) {
    history = withWork(history, work);
    if ((await save(history, work === earlier.latest)) === "for-good") forgetEarlier();
  }
  return history;
}

/** Goes to what this tab last had on show, unless that was a link's and the address is another now. */
function resumed(history: History): History {
  const { here, anywhere } = lastShown();
  const isAtItsAddress = here && [undefined, location.hash].includes(standing(history).get(here)?.link);
  const document = (isAtItsAddress ? here : anywhere) ?? latestOwn(history);
  return document ? open(history, document) : bring(history, FIRST_VISIT);
}

async function openSaved(): Promise<void> {
  const [linked, saved] = await Promise.all([readAddress(), loadHistory()]);
  const [history, early, { here, isGone }] = [saved && resumed(saved), state().work, lastShown()];
  startSaving();
  if (early.input !== "") {
    // Someone quick has an input of their own by now.
    commit(withWork(history, early), { origin: "typed" });
  } else if (typeof linked === "object") {
    // Over a reload, changes to a link's work stay on show.
    const isReload =
      history && history.present.document === here && history.present.work.link === linked.work.link;
    if (isReload) showLink(history, linked);
    else openLink(history, linked);
  } else {
    commit(history ?? begin(FIRST_VISIT), { origin: "opened" });
    if (linked) notify("error", `${linked}, so it was not opened.`);
    else if (isGone) notify("error", "This tab’s input is no longer in the browser’s storage.");
    showAddress();
  }
}

async function openAddress(): Promise<void> {
  const [fragment, before] = [location.hash, state().work];
  const linked = await readAddress();
  if (fragment !== location.hash || before !== state().work) return;
  if (typeof linked === "object") return openLink(state().history, linked);
  if (linked) notify("error", `${linked}, so it was not opened.`);
  // The browser's Back leads from a link to the bare address. A fragment such as #top leads nowhere.
  else if (fragment === "" && before.link !== undefined) leaveLink();
  showAddress();
}

/** A link always opens as it was sent. If the user has changed its work before, that version is one Undo away. */
function openLink(history: History | undefined, linked: Linked): void {
  const isChanged = ({ work }: Step): boolean => work.link === linked.work.link && !isSame(work, linked.work);
  const changed = history?.steps.findLast(isChanged)?.document;
  showLink(withWork(history && changed ? open(history, changed) : history, linked.work), linked);
  if (changed) notify("note", "This is the link as it was sent. Undo goes to the version that you changed.");
}

function showLink(history: History, { work, preferences, view }: Linked): void {
  const { input, rival } = history.present.work;
  const {
    d,
    from = 0,
    until = Number.MAX_SAFE_INTEGER,
  } = input === work.input ? view : defaults(LINKED_VIEW);
  const look = { view: { framing: "range", from, until } as const, d, preferences };
  commit(history, { origin: "opened" }, { look, ...(rival === "via" && { panel: "table" }) });
}
