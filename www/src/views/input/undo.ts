/** Typing as steps of the history, and the button and keys that walk it. The browser's own history is not used. */

import { byId, isField } from "../../base/dom";
import { latinKey } from "../../base/keys";
import { type Typing, walkHistory } from "../../model/editing";
import { state, watch } from "../../model/store";

type Field = HTMLTextAreaElement | HTMLInputElement;

const button = byId("undo", HTMLButtonElement);
/** Those whose text is part of the work. */
const fields: Field[] = [];

export function mountUndo(): void {
  watch(
    ({ history: { entries, present } }) => [entries.length, entries[0] === present],
    (count, isOldest) => {
      button.hidden = count < 2;
      button.textContent = isOldest ? "Redo all" : "Undo";
    },
  );
  // From the oldest it goes round to the newest, so that one button reaches everything.
  button.addEventListener("click", () => go(-1) || go(state().history.entries.length - 1));
  document.addEventListener("keydown", (event) => {
    const by = { z: -1, Z: 1, y: 1 }[latinKey(event)];
    const isCommand =
      (event.ctrlKey || event.metaKey) && !event.altKey && !(event.metaKey && event.key === "y");
    if (!by || !isCommand || (isField(event.target) && !fields.some((field) => field === event.target)))
      return;
    event.preventDefault();
    go(by);
  });
  // The browser has one history for all fields. Once the focused one's steps are spent, it reaches for another's.
  document.addEventListener("beforeinput", (event) => {
    const [{ inputType, target }, isFocused] = [event, event.target === document.activeElement];
    const isOurs = fields.some((field) => field === target);
    if (!inputType.startsWith("history") || (isFocused && !isOurs)) return;
    event.preventDefault();
    if (isFocused || !isField(document.activeElement)) go(inputType === "historyUndo" ? -1 : 1);
  });
}

/** Calls `apply` for each change by hand. Letters or deletions in a row, at one place, are one step. */
export function onTyping(field: Field, apply: (typing: Typing) => void): void {
  let typing: Typing = "new-step";
  let last: { kind: string; caret: number | null; history: unknown } | undefined;
  fields.push(field);
  field.addEventListener("beforeinput", (event) => {
    const [{ inputType }, { selectionStart, selectionEnd, value }] = [event as InputEvent, field];
    if (inputType.startsWith("history")) return;
    if (selectionStart === 0 && selectionEnd === value.length && inputType !== "deleteByDrag") {
      typing = "whole";
    } else if (last?.kind === inputType && last.history === state().history && !inputType.includes("Paste")) {
      if (last.caret === selectionStart && last.caret === selectionEnd) typing = "same-step";
    }
  });
  field.addEventListener("input", (event) => {
    const kind = typing;
    typing = "new-step";
    apply(kind);
    last = { kind: (event as InputEvent).inputType, caret: field.selectionEnd, history: state().history };
  });
}

/** Says whether there was anywhere to go. */
function go(by: number): boolean {
  const field = fields.find((it) => it === document.activeElement);
  const before = field?.value ?? "";
  const hasGone = walkHistory(by);
  if (field && field.value !== before) putCaretAfterChange(field, before);
  return hasGone;
}

function putCaretAfterChange(field: Field, before: string): void {
  const { value } = field;
  let [start, fromEnd] = [0, 0];
  while (start < value.length && value[start] === before[start]) start++;
  const most = Math.min(value.length, before.length) - start;
  while (fromEnd < most && value.at(-1 - fromEnd) === before.at(-1 - fromEnd)) fromEnd++;
  field.setSelectionRange(value.length - fromEnd, value.length - fromEnd);
}
