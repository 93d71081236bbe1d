/** Actions on the work and the preferences. */

import type { Preferences, Work } from "../work/fields";
import { amend, edit, type History, replace, retype, walk } from "../work/history";
import { savePreferences } from "../work/storage";
import { type Source, withSource } from "../work/work";
import { outputsIn } from "./derive";
import { keep } from "./saving";
import { solve, solved } from "./solver";
import type { Given, Origin } from "./state";
import { state, update } from "./store";

/** How a change by hand stands to the history. A whole one has replaced all the text of its field. */
export type Typing = "same-step" | "new-step" | "whole";

/** The one way in which the work changes. What is given `besides` changes with it. */
export function commit(history: History, origin: Origin, besides: Partial<Given> = {}): void {
  try {
    update((given) => {
      if (origin !== "typed" || history.present.work.input !== state().work.input) {
        given.notice = undefined;
        if (!given.failure?.isForGood) given.failure = undefined;
      }
      // A remark is about the work as it was.
      if (typeof given.subject === "object") given.subject = "rover";
      Object.assign(given, { history, change: { origin }, linkedView: undefined }, besides);
    });
  } finally {
    keep();
  }
}

/** A whole new input is the user's own work, whatever it replaces. */
export function bringInput(source: Source): void {
  const { history, work } = state();
  commit(replace(history, withSource(work, source)), "brought");
}

/** Changes part of the work. Without `typing`, Undo does not stop at it. */
export function changeWork(
  change: Partial<Work>,
  typing: Typing = "same-step",
  besides?: Partial<Given>,
): void {
  const { history, work } = state();
  commit((typing === "same-step" ? amend : edit)(history, { ...work, ...change }), "typed", besides);
}

export function typeInput(input: string, typing: Typing): void {
  const { history, work, answer, isCoreLoaded } = state();
  if (typing === "whole") {
    commit(retype(history, withSource(work, { input })), "typed");
    return;
  }
  try {
    if (isCoreLoaded) solve({ input });
  } finally {
    // A name and numbers belong to their problem, however it is spaced. They come back with its text.
    const earlier = history.entries.findLast(
      (entry) => entry.thread === history.present.thread && entry.work.input === input,
    )?.work;
    const fresh = withSource(work, {
      input,
      outdated: (answer && outputsIn(answer.pasted)) ?? work.outdated,
    });
    const owner = solved.isCurrent && solved.problem === answer?.problem ? work : (earlier ?? fresh);
    const { rival, plan, via, link } = work;
    changeWork({ ...owner, input, rival, plan, via, link }, typing);
  }
}

/** Undo is −1, and redo 1. Says whether there was anywhere to go. */
export function walkHistory(by: number): boolean {
  const history = walk(state().history, by);
  if (history) commit(history, "walked");
  return history !== undefined;
}

export function prefer(change: Partial<Preferences>): void {
  update((given) => {
    given.ownPreferences = { ...given.ownPreferences, ...change };
    given.linkedPreferences &&= { ...given.linkedPreferences, ...change };
    savePreferences(given.ownPreferences);
  });
}

export function notify(kind: "note" | "error", text: string): void {
  update((given) => Object.assign(given, { notice: { kind, text } }));
}

/** Only the first failure is shown, since the others follow from it. */
export function reportFailure(text: string, isForGood: boolean): void {
  update((given) => {
    given.failure = { text: given.failure?.text ?? text, isForGood: given.failure?.isForGood || isForGood };
  });
}
