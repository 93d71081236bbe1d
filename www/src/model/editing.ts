/** Actions on the work. */

import type { View } from "../base/core";
import type { Work } from "../work/fields";
import { add, type History, walk } from "../work/history";
import { NO_WORK } from "../work/work";
import { showAddress } from "./address";
import { cameFor } from "./checking";
import { record } from "./saving";
import type { Facts } from "./state";
import { FIRST_LOOK, state, update } from "./store";

/** The one way in which the work on show changes. Any other facts change with it. */
export function commit(history: History, how: Facts["change"], besides: Partial<Facts> = {}): void {
  const { work, failure, look } = state();
  const isOtherSource = history.present.source !== state().history.present.source;
  const isOtherText = isOtherSource || history.present.work.input !== work.input;
  const messages = isOtherText && { notice: undefined, failure: failure?.isForGood ? failure : undefined };
  // The list of Recent would cover what is said of the new work, unless that is one of its own rows.
  const list = how.origin !== "opened" && { recent: undefined };
  // A drag cannot go on, since its route may be another now.
  if (look.view.edit) update({ look: { ...look, view: { ...look.view, edit: undefined } } });
  update({
    history,
    change: how,
    ...messages,
    ...list,
    ...(isOtherSource && { look: FIRST_LOOK }),
    ...besides,
  });
  showAddress();
}

/** Shows other work in the place of all that was on show, which goes to Recent. */
export function replaceWork(work: Work, how: Facts["change"], besides?: Partial<Facts>): void {
  const { history } = state();
  record();
  commit(add(history, { work, source: Symbol() }, history.present.work === NO_WORK), how, besides);
}

/** For a whole paste, a file, a sample or a generated input. */
export function bringInput(source: Pick<Work, "input"> & Partial<Work>): void {
  replaceWork({ ...NO_WORK, ...source }, { origin: "brought" });
  showWrongNumber();
}

/** Opens the panel that says what may have printed it. */
export function showWrongNumber(): void {
  if (state().printed && state().finding?.tone !== "good") update({ panel: "check" });
}

/** For a part that comes whole, such as a plan or an answer from a file. The work goes to Recent with and without it. */
export function bringPart(part: Partial<Work>): void {
  record();
  changeWork(part);
  record();
}

/** Changes part of the work on show, and maybe the view with it. See `Facts.change` for `run`. */
export function changeWork(part: Partial<Work>, run?: unknown, view?: View): void {
  const { work, answer, history, look } = state();
  // Firefox fills in the controls of a tab that it brings back, maybe before the tab's work has been read.
  if (work === NO_WORK && part.input === undefined) return;
  // Each number is noted with its problem before anything changes, so that an edit can be told later.
  const changed = { ...work, cameFor: cameFor(work, answer), link: undefined, ...part };
  const next = add(history, { ...history.present, work: changed }, continues(run));
  commit(next, { origin: "typed", run }, view && { look: { ...look, view } });
}

/** Once none of the old text is left, its name, numbers and plan go too. `isOverAll` says that all was selected. */
export function typeInput(input: string, run: unknown, isOverAll: boolean): void {
  const { work, history } = state();
  const fresh = { ...NO_WORK, input };
  if (isOverAll) replaceWork(fresh, { origin: input.trim().length > 1 ? "brought" : "typed", run });
  else if (input.trim() === "" && work.input.trim() !== "")
    commit(add(history, { work: fresh, source: Symbol() }, continues(run)), { origin: "typed", run });
  else changeWork({ input, isEdited: work.name === undefined ? undefined : true }, run);
}

function continues(run: unknown): boolean {
  return run !== undefined && run === state().change.run;
}

/** Undo is −1, and Redo 1. */
export function walkHistory(by: number): void {
  const history = walk(state().history, by);
  if (!history) return;
  if (history.present.source !== state().history.present.source) record();
  commit(history, { origin: "walked" });
}
