/** The list of earlier inputs: a row for each problem, with its earlier versions folded away under it. */

import { button, byId, element, onClick } from "../../base/dom";
import { inOrder } from "../../base/names";
import { openEntry } from "../../model/opening";
import { deleteAll, deleteProblem, putBack, showRecent } from "../../model/recent";
import type { Deletion } from "../../model/state";
import { state, watch } from "../../model/store";
import { packed } from "../../work/long-texts";
import { UNREADABLE } from "../../work/outcomes";
import { type Entry, type Row, twinAmong } from "../../work/recent";
import { wordsFor } from "./entry-words";

const QUESTION =
  "Delete all saved inputs and plans from this browser, and what this tab shows? This cannot be undone. " +
  "Other open tabs keep what they show.";

const toggle = byId("show-recent", HTMLButtonElement);
const box = byId("recent", HTMLElement);
const list = byId("entries", HTMLElement);
const note = byId("recent-note", HTMLElement);

export function mountRecent(): void {
  onClick("show-recent", () => {
    // Safari gives no focus to a button that is clicked.
    toggle.focus();
    showRecent(!state().recent);
  });
  onClick("delete-all", () => {
    if (!confirm(QUESTION)) return;
    toggle.focus();
    void deleteAll();
  });
  for (const part of [toggle, box]) part.addEventListener("keydown", pressKey);
  // It covers the messages and the tabs, and on a phone the picture.
  for (const type of ["pointerdown", "focusin"]) {
    document.addEventListener(type, ({ target }) => {
      const isOutside = target instanceof Element && target !== toggle && !box.contains(target);
      // A view may move the focus while it renders, when no action can be sent.
      if (isOutside && state().recent) queueMicrotask(() => showRecent(false));
    });
  }
  note.setAttribute("role", "status");
  watch(
    ({ recent }) => [recent],
    (recent) => fill(recent),
  );
  watch(({ recent, work }) => [recent, work], markShown);
  watch(
    ({ deletion }) => [deletion],
    (deletion) => showNote(deletion),
  );
}

function pressKey(event: KeyboardEvent): void {
  // A held Enter would go on to whatever gets the focus next.
  if (event.key === "Enter" && event.repeat) event.preventDefault();
  if (event.key !== "Escape") return;
  toggle.focus();
  showRecent(false);
}

function fill(recent: Row[] | undefined): void {
  const hadFocus = box.contains(document.activeElement);
  const restoreFocus = noteFocus();
  const unfolded = [...list.querySelectorAll("details")].filter(({ open }) => open);
  const isUnfolded = ([{ problem }]: Row): boolean => unfolded.some((it) => it.dataset.problem === problem);
  const empty = element("li", "hint", "Your own inputs will be listed here, with their plans.");
  const rows = recent?.map((row) => rowOf(row, isUnfolded(row))) ?? [];
  list.replaceChildren(...(recent?.length === 0 ? [empty] : rows));
  box.hidden = !recent;
  toggle.setAttribute("aria-expanded", String(recent !== undefined));
  if (recent) restoreFocus();
  else if (hadFocus) toggle.focus();
}

/** Gives a function that finds the focused control again, or else the cross of the row that has taken its place. */
function noteFocus(): () => void {
  const focused = document.activeElement;
  const place = [...list.children].findIndex((row) => row.contains(focused));
  const name = focused instanceof HTMLElement ? focused.dataset.control : undefined;
  return () => {
    if (place < 0) return;
    const crosses = [...list.querySelectorAll<HTMLElement>(".cross")];
    (controlNamed(name) ?? crosses[place] ?? crosses.at(-1) ?? toggle).focus();
  };
}

function controlNamed(name: string | undefined): HTMLElement | undefined {
  return [...list.querySelectorAll<HTMLElement>("[data-control]")].find((it) => it.dataset.control === name);
}

function markShown(): void {
  const { recent, work } = state();
  const shown = recent && twinAmong(recent.flat(), packed(work));
  for (const opener of list.querySelectorAll<HTMLElement>("[data-open]"))
    opener.setAttribute("aria-current", String(opener.dataset.control === shown?.key));
}

function rowOf(row: Row, isUnfolded: boolean): HTMLElement {
  const [newest, ...earlier] = row;
  const item = element("li", "", openerOf(newest, row), crossOf(row));
  if (earlier.length === 0) return item;
  const summary = element("summary", "", earlierOf(row));
  summary.dataset.control = `unfold ${newest.problem}`;
  const details = element("details", "", summary, ...earlier.map((entry) => openerOf(entry, row)));
  details.dataset.problem = newest.problem;
  details.open = isUnfolded;
  item.append(details);
  return item;
}

/** As in "2 earlier versions". */
function earlierOf([{ problem }, ...earlier]: Row): string {
  const plural = earlier.length === 1 ? "" : "s";
  const noun = problem === UNREADABLE ? `text${plural} without an answer` : `version${plural}`;
  return `${earlier.length} earlier ${noun}`;
}

function openerOf(entry: Entry, row: Row): HTMLElement {
  const { title, rest, facts, time } = wordsFor(entry, row);
  const opener = button("", () => void openEntry(entry), "");
  opener.dataset.open = "";
  opener.dataset.control = entry.key;
  opener.append(
    element("span", entry.name === undefined ? "" : "name", element("b", "", title), rest),
    " ",
    element("small", "", facts),
    " ",
    element("time", "", time),
  );
  return opener;
}

function crossOf(row: Row): HTMLElement {
  const [{ title, problem }] = row;
  const cross = element("button", "cross", "×");
  cross.type = "button";
  cross.title = row.length > 1 ? `Delete, with ${earlierOf(row)}` : "Delete";
  cross.setAttribute("aria-label", `Delete ${title}`);
  cross.dataset.control = `delete ${problem}`;
  // The second half of a double click would land on whatever has moved up.
  cross.addEventListener("click", ({ detail }) => detail <= 1 && deleteProblem(row[0]));
  return cross;
}

function showNote(deletion: Deletion | undefined): void {
  if (!deletion) {
    note.replaceChildren("Kept only in this browser.");
    return;
  }
  const [{ title, key }] = deletion.row;
  const undo = button("Put back", () => {
    void putBack();
    (controlNamed(key) ?? toggle).focus();
  });
  const what = element("span", "", `“${inOrder(title)}”`);
  if (deletion.isUndone) note.replaceChildren(what, " is back.");
  else note.replaceChildren(what, " is deleted. ", undo);
}
