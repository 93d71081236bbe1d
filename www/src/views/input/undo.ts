/** The buttons and the keys that walk the history. The browser's own history is not used. */

import { byId, isField, onClick } from "../../base/dom";
import { latinKey } from "../../base/keys";
import { walkHistory } from "../../model/editing";
import { watch } from "../../model/store";
import { walk } from "../../work/history";
import { holdsWork } from "./typing";

export function mountUndo(): void {
  for (const [id, by] of [
    ["undo", -1],
    ["redo", 1],
  ] as const) {
    onClick(id, () => go(by));
    watch(
      ({ history }) => [walk(history, by) === undefined],
      (isAtEnd) => byId(id, HTMLElement).toggleAttribute("disabled", isAtEnd),
    );
  }
  document.addEventListener("keydown", (event) => {
    const by = { z: -1, Z: 1, y: 1 }[latinKey(event)];
    const isCommand =
      (event.ctrlKey || event.metaKey) && !event.altKey && !(event.metaKey && event.key === "y");
    if (!by || !isCommand || hasValueOfItsOwn(event.target)) return;
    event.preventDefault();
    go(by);
  });
  // The browser has one history for all fields. Once the focused one's steps are spent, it reaches for another's.
  document.addEventListener("beforeinput", (event) => {
    const [{ inputType, target }, isFocused] = [event, event.target === document.activeElement];
    if (!inputType.startsWith("history") || (isFocused && !holdsWork(target))) return;
    event.preventDefault();
    if (isFocused || !hasValueOfItsOwn(document.activeElement)) go(inputType === "historyUndo" ? -1 : 1);
  });
}

/** Whoever presses Ctrl+Z in a field or on a slider means its value, and not the work. */
function hasValueOfItsOwn(target: EventTarget | null): boolean {
  const isSlider = target instanceof HTMLInputElement && target.type === "range";
  return isSlider || (isField(target) && !holdsWork(target));
}

function go(by: number): void {
  const field = holdsWork(document.activeElement) ? document.activeElement : undefined;
  const before = field?.value ?? "";
  walkHistory(by);
  if (field && field.value !== before) putCaretAfterChange(field, before);
}

function putCaretAfterChange(field: HTMLTextAreaElement | HTMLInputElement, before: string): void {
  const { value } = field;
  let [start, fromEnd] = [0, 0];
  while (start < value.length && value[start] === before[start]) start++;
  const most = Math.min(value.length, before.length) - start;
  while (fromEnd < most && value.at(-1 - fromEnd) === before.at(-1 - fromEnd)) fromEnd++;
  field.setSelectionRange(value.length - fromEnd, value.length - fromEnd);
}
