/** The buttons and the keys that walk the history. The browser's own history is not used. */

import { byId, isField, onClick } from "../../base/dom";
import { latinKey } from "../../base/keys";
import { walkHistory } from "../../model/editing";
import { state, watch } from "../../model/store";
import { walk } from "../../work/history";
import { holdsWork } from "./typing";

export function mountUndo(): void {
  mountButton("undo", -1);
  mountButton("redo", 1);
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
    const { inputType, target } = event;
    const isFocused = target === document.activeElement;
    if (!inputType.startsWith("history") || (isFocused && !holdsWork(target))) return;
    event.preventDefault();
    if (isFocused || !hasValueOfItsOwn(document.activeElement)) go(inputType === "historyUndo" ? -1 : 1);
  });
}

function mountButton(id: string, by: number): void {
  const button = byId(id, HTMLButtonElement);
  const render = (): void => {
    const isAtEnd = walk(state().history, by) === undefined;
    button.setAttribute("aria-disabled", String(isAtEnd));
    // Disabling it would take the focus away, so that waits until the focus has left.
    button.disabled = isAtEnd && document.activeElement !== button;
  };
  onClick(id, () => go(by));
  button.addEventListener("blur", render);
  watch(({ history }) => [history], render);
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
  let start = 0;
  let fromEnd = 0;
  while (start < value.length && value[start] === before[start]) start++;
  const most = Math.min(value.length, before.length) - start;
  while (fromEnd < most && value.at(-1 - fromEnd) === before.at(-1 - fromEnd)) fromEnd++;
  field.setSelectionRange(value.length - fromEnd, value.length - fromEnd);
}
