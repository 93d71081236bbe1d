/** The list of earlier inputs. */

import { button, byId, element, onClick, show } from "../../base/dom";
import { isolated } from "../../base/names";
import { grouped } from "../../base/numbers";
import { openEntry } from "../../model/opening";
import { deleteEntries, showRecent } from "../../model/recent";
import { state, watch } from "../../model/store";
import { packed } from "../../work/long-texts";
import { areTwins, type Entry, hasPlan } from "../../work/recent";

/** More than a row has room for, so that the styles end it with an ellipsis. */
const LONGEST_QUOTE = 120;

const toggle = byId("show-recent", HTMLButtonElement);
const box = byId("recent", HTMLElement);
const list = byId("entries", HTMLElement);

/** What takes back each deletion that this page has made. */
const putBacks: (() => Promise<void>)[] = [];

export function mountRecent(): void {
  onClick("show-recent", () => showRecent(!state().recent));
  onClick("delete-all", (event) => {
    toggle.focus();
    void remove(event);
  });
  showNote();
  for (const part of [toggle, box]) {
    part.addEventListener("keydown", ({ key }) => {
      if (key !== "Escape") return;
      toggle.focus();
      showRecent(false);
    });
  }
  // It covers the tabs, and on a phone the picture.
  document.addEventListener("pointerdown", ({ target }) => {
    if (state().recent && target instanceof Element && !target.closest(".input")) showRecent(false);
  });
  watch(
    ({ recent }) => [recent],
    (recent) => fill(recent),
  );
  watch(({ recent, work }) => [recent, work], markShown);
}

function fill(recent: Entry[] | undefined): void {
  box.hidden = !recent;
  toggle.setAttribute("aria-expanded", String(recent !== undefined));
  // The focus stays at its place in the list, so that several rows can be opened or deleted by keys.
  const buttons = (): HTMLElement[] => [...list.querySelectorAll("button")];
  const focused = buttons().indexOf(document.activeElement as HTMLElement);
  const empty = element("li", "hint", "Your own inputs will be listed here, with their plans.");
  list.replaceChildren(...(recent?.length === 0 ? [empty] : (recent?.map(row) ?? [])));
  if (focused >= 0) (buttons()[focused] ?? buttons().at(-2) ?? toggle).focus();
}

function markShown(): void {
  const { recent = [], work } = state();
  for (const [index, entry] of recent.entries())
    list.children[index]?.firstElementChild?.setAttribute(
      "aria-current",
      String(areTwins(entry, packed(work))),
    );
}

function row(entry: Entry): HTMLElement {
  const { title, time } = entry;
  const open = button("", () => void openEntry(entry), "");
  open.dataset.open = "";
  open.append(
    element("span", "", element("b", "", isolated(title)), restOf(entry)),
    " ",
    element("small", "", factsOf(entry)),
    " ",
    element("time", "", when(time)),
  );
  const cross = element("button", "", "×");
  Object.assign(cross, { type: "button", title: "Delete" }).setAttribute("aria-label", `Delete ${title}`);
  cross.addEventListener("click", (event) => remove(event, entry));
  return element("li", "", open, cross);
}

/** What follows the first line of a short input, since two may begin alike. */
function restOf({ title, input }: Entry): string {
  const text = typeof input === "string" ? input.trim() : "";
  return text.startsWith(title)
    ? text.slice(title.length, title.length + LONGEST_QUOTE).replace(/\s+/g, " ")
    : "";
}

/** One input may have several entries, so the number and the start of the plan tell them apart. */
function factsOf(entry: Entry): string {
  const { damage, claim, plan } = entry;
  const waits =
    typeof plan === "string" ? `: ${plan.trim().slice(0, LONGEST_QUOTE).split(/\s*\n/).join("; ")}` : "";
  const facts = [
    damage ? `answer ${grouped(BigInt(damage))}` : "no answer",
    claim?.trim() && `yours ${claim.slice(0, LONGEST_QUOTE)}`,
    hasPlan(entry) && `with a plan${waits}`,
  ];
  return facts.filter(Boolean).join(", ");
}

function when(time: number): string {
  const [then, now] = [new Date(time), new Date()];
  if (then.toDateString() === now.toDateString())
    return then.toLocaleTimeString("en-GB", { timeStyle: "short" });
  const year = then.getFullYear() === now.getFullYear() ? {} : ({ year: "numeric" } as const);
  return then.toLocaleDateString("en-GB", { day: "numeric", month: "short", ...year });
}

/** Deletes one entry, or all. The second half of a double click would land on whatever has moved up. */
async function remove({ detail }: MouseEvent, entry?: Entry): Promise<void> {
  if (detail > 1) return;
  // An empty list may still have older work behind it, which cannot be put back.
  const hasRows = Boolean(state().recent?.length);
  const putBack = await deleteEntries(entry);
  if (hasRows) putBacks.push(putBack);
  showNote();
}

function showNote(): void {
  const undo = button("Put back", async () => {
    toggle.focus();
    const all = putBacks.splice(0);
    showNote();
    for (const putBack of all) await putBack();
  });
  if (putBacks.length === 0) show("recent-note", "Kept only in this browser.");
  else show("recent-note", undo, " what you have just deleted.");
}
