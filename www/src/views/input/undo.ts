/** The button and the keys that walk the history. The browser's own history is not used. */

import { byId, isField } from "../../base/dom";
import { latinKey } from "../../base/keys";
import { walkHistory } from "../../model/editing";
import { state, watch } from "../../model/store";
import { holdsWork } from "./typing";

const button = byId("undo", HTMLButtonElement);

export function mountUndo(): void {
  watch(
    ({ history: { steps, present } }) => [steps.length, steps[0] === present],
    (count, isOldest) => {
      button.hidden = count < 2;
      button.textContent = isOldest ? "Redo all" : "Undo";
    },
  );
  // From the oldest it goes round to the newest, so that one button reaches everything.
  button.addEventListener("click", () => go(-1) || go(state().history.steps.length - 1));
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

/** Says whether there was anywhere to go. */
function go(by: number): boolean {
  const field = holdsWork(document.activeElement) ? document.activeElement : undefined;
  const before = field?.value ?? "";
  const hasGone = walkHistory(by);
  if (field && field.value !== before) putCaretAfterChange(field, before);
  return hasGone;
}

function putCaretAfterChange(field: HTMLTextAreaElement | HTMLInputElement, before: string): void {
  const { value } = field;
  let [start, fromEnd] = [0, 0];
  while (start < value.length && value[start] === before[start]) start++;
  const most = Math.min(value.length, before.length) - start;
  while (fromEnd < most && value.at(-1 - fromEnd) === before.at(-1 - fromEnd)) fromEnd++;
  field.setSelectionRange(value.length - fromEnd, value.length - fromEnd);
}
