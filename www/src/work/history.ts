/** This tab's own steps, which Undo and Redo walk. They are not saved. */

import type { Work } from "./fields";

export interface Step {
  readonly work: Work;
  /** The same for all steps from one paste, file or sample up to the next. */
  readonly source: symbol;
}

export interface History {
  /** The oldest first. */
  readonly steps: readonly Step[];
  /** The one on show. */
  readonly present: Step;
}

const MOST_STEPS = 1000;
/** Enough for two of the largest texts. */
const MOST_CHARACTERS = 140_000_000;

export function begin(work: Work): History {
  const present = { work, source: Symbol() };
  return { steps: [present], present };
}

/** Adds a step after the present one, or with `isSameStep` in its place. Steps that were undone go. */
export function add({ steps, present }: History, step: Step, isSameStep: boolean): History {
  const kept = [...steps.slice(0, steps.indexOf(present) + (isSameStep ? 0 : 1)), step].slice(-MOST_STEPS);
  let characters = 0;
  const tooOld = kept.findLastIndex(({ work: { input, plan } }, index) => {
    // Steps in a row share an input that they have not changed.
    characters += plan.length + (input === kept[index + 1]?.work.input ? 0 : input.length);
    return characters > MOST_CHARACTERS;
  });
  return { steps: kept.slice(tooOld + 1), present: step };
}

/** Undo is −1, and Redo 1. */
export function walk({ steps, present }: History, by: number): History | undefined {
  const step = steps[steps.indexOf(present) + by];
  return step && { steps, present: step };
}
