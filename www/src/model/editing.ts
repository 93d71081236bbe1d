/** Actions on the documents and the preferences. */

import type { View } from "../base/core";
import type { Preferences, Work } from "../work/fields";
import { bring, change, type History, start, walk } from "../work/history";
import { savePreferences } from "../work/preferences";
import { NO_WORK } from "../work/work";
import { cameFor } from "./checking";
import { keep } from "./saving";
import type { Facts } from "./state";
import { FIRST_LOOK, state, update } from "./store";

/** The one way in which the work on show changes. Any other facts change with it. */
export function commit(history: History, how: Facts["change"], besides: Partial<Facts> = {}): void {
  const { work, failure, look } = state();
  const isSameInput = how.origin === "typed" && history.present.work.input === work.input;
  const messages = isSameInput
    ? {}
    : { notice: undefined, failure: failure?.isForGood ? failure : undefined };
  // A drag cannot go on, since its route may be another now.
  if (look.view.edit) update({ look: { ...look, view: { ...look.view, edit: undefined } } });
  update({ history, change: how, ...messages, ...besides });
  keep();
}

/** A whole paste, a file, a sample or a generated input starts a new document. */
export function bringInput(source: Pick<Work, "input"> & Partial<Work>): void {
  commit(bring(state().history, { ...NO_WORK, ...source }), { origin: "brought" }, { look: FIRST_LOOK });
}

/** Changes part of the document on show, and maybe the view with it. See `Facts.change` for `run`. */
export function changeWork(part: Partial<Work>, run?: unknown, view?: View): void {
  const { history, look, change: last } = state();
  const changed = change(history, withPart(part), run === undefined || run !== last.run);
  commit(changed, { origin: "typed", run }, view && { look: { ...look, view } });
}

/** Typing over all of the text goes on in a copy of the document, so that the old text outlasts a reload too. */
export function retypeInput(input: string, run: unknown): void {
  commit(start(state().history, withPart({ input, link: undefined })), { origin: "typed", run });
}

/** Each number is noted with its problem before anything changes, so that an edit can be told later. */
function withPart(part: Partial<Work>): Work {
  const { work, answer } = state();
  return { ...work, cameFor: cameFor(work, answer), ...part };
}

/** Undo is −1, and redo 1. Says whether there was anywhere to go. */
export function walkHistory(by: number): boolean {
  const history = walk(state().history, by);
  if (history) commit(history, { origin: "walked" });
  return history !== undefined;
}

export function prefer(part: Partial<Preferences>): void {
  const { look, ownPreferences: own } = state();
  const ownPreferences = { ...own, ...part };
  update({
    ownPreferences,
    look: { ...look, preferences: look.preferences && { ...look.preferences, ...part } },
  });
  savePreferences(ownPreferences);
}

export function notify(kind: "note" | "error", text: string): void {
  update({ notice: { kind, text } });
}

/** Only the first failure is shown, since the others follow from it. A failure that repeats thus cannot loop. */
export function reportFailure(text: string, isForGood: boolean): void {
  const { failure } = state();
  if (!failure || isForGood) update({ failure: { text: failure?.text ?? text, isForGood } });
}
