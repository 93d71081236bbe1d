/** The list of earlier inputs. */

import { button, byId, element, onClick, show } from "../../base/dom";
import { isolated, quoted } from "../../base/names";
import { grouped } from "../../base/numbers";
import { openEntry } from "../../model/opening";
import { deleteEntries, showRecent } from "../../model/recent";
import { state, watch } from "../../model/store";
import { packed } from "../../work/long-texts";
import { areTwins, type Entry, hasPlan } from "../../work/recent";

const NOTE = "Kept only in this browser.";
/** More than a row has room for, so that the styles end it with an ellipsis. */
const LONGEST_QUOTE = 120;

const toggle = byId("show-recent", HTMLButtonElement);
const box = byId("recent", HTMLElement);
const list = byId("entries", HTMLElement);

export function mountRecent(): void {
  onClick("show-recent", () => showRecent(!state().recent));
  onClick("delete-all", async () => {
    toggle.focus();
    offer("Deleted all.", await deleteEntries());
  });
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
  if (box.hidden || !recent) show("recent-note", NOTE);
  box.hidden = !recent;
  toggle.setAttribute("aria-expanded", String(recent !== undefined));
  byId("delete-all", HTMLButtonElement).disabled = recent?.length === 0;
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
    element("b", "", isolated(title)),
    " ",
    element("small", "", factsOf(entry)),
    " ",
    element("time", "", when(time)),
  );
  const remove = button("×", async () => offer(`Deleted ${quoted(title)}.`, await deleteEntries(entry)), "");
  remove.setAttribute("aria-label", `Delete ${title}`);
  remove.title = "Delete";
  return element("li", "", open, remove);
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

/** A slip of the hand can be taken back until the list is closed. */
function offer(done: string, putBack: () => Promise<void>): void {
  const undo = button("Put back", () => {
    toggle.focus();
    show("recent-note", NOTE);
    void putBack();
  });
  if (state().recent) byId("recent-note", HTMLElement).replaceChildren(`${done} `, undo);
}
