/** Typing in the fields whose text is part of the work, as steps of Undo. */

import { isLarge } from "../../base/lines";
import { record } from "../../model/saving";

type Field = HTMLTextAreaElement | HTMLInputElement;

const fields = new Set<EventTarget | null>();

export function holdsWork(target: EventTarget | null): target is Field {
  return fields.has(target);
}

/** A selection by mouse leaves out the last line's end, so blanks round it do not count. */
export function isAllSelected({ value, selectionStart, selectionEnd }: Field): boolean {
  return (
    value.trim() !== "" &&
    (value.slice(0, selectionStart ?? 0) + value.slice(selectionEnd ?? 0)).trim() === ""
  );
}

/**
 * Calls `apply` for each change by hand. Letters or deletions in a row, at one place, have the same `run`.
 * `isWhole` says that all of the earlier text was selected. That text has then gone to Recent.
 */
export function onTyping(field: Field, apply: (text: string, run: unknown, isWhole: boolean) => void): void {
  /** What the last change was, and where it left the caret. */
  let run = { inputType: "", caret: -1 };
  let isWhole = false;
  fields.add(field);
  field.addEventListener("beforeinput", (event) => {
    const { inputType } = event as InputEvent;
    const { selectionStart, selectionEnd } = field;
    const isAtCaret = run.caret === selectionStart && run.caret === selectionEnd;
    if (!isAtCaret || inputType !== run.inputType || inputType.includes("Paste"))
      run = { inputType, caret: -1 };
    isWhole = isAllSelected(field) && inputType !== "deleteByDrag";
    if (isWhole) record();
  });
  field.addEventListener("input", () => {
    run.caret = field.selectionEnd ?? -1;
    apply(field.value, run, isWhole);
    isWhole = false;
  });
  // The browser would take seconds to lay out a large paste, which is not going to stay in the box.
  field.addEventListener("paste", (event) => {
    const text = (event as ClipboardEvent).clipboardData?.getData("text/plain") ?? "";
    if (event.defaultPrevented || field.type !== "textarea" || !isLarge(text)) return;
    event.preventDefault();
    if (isAllSelected(field)) record();
    const { value, selectionStart, selectionEnd } = field;
    apply(value.slice(0, selectionStart ?? 0) + text + value.slice(selectionEnd ?? 0), undefined, false);
  });
}
