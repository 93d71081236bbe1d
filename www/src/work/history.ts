/**
 * The documents that a tab can reach, as one list of steps that Undo walks. Nothing here knows of a browser.
 *
 * A document is one input with all that belongs to it. A step is a state that a document has been in.
 */

import type { Work } from "./fields";
import { isSame } from "./work";

export interface Step {
  readonly document: symbol;
  readonly work: Work;
}

export interface History {
  /** The oldest first, and each document's together. */
  readonly steps: readonly Step[];
  /** The one on show. */
  readonly present: Step;
}

/** The newest few documents are always kept. Older ones go when there are too many, or they hold too much text. */
const FEWEST_DOCUMENTS = 11;
const MOST_DOCUMENTS = 200;
const MOST_CHARACTERS = 40_000_000;
/** Of one document, besides its first. */
const MOST_STEPS = 100;

export function begin(work: Work): History {
  const present = { document: Symbol(), work };
  return { steps: [present], present };
}

/** Each document as it stands: the one on show at the present step, and any other at its last. */
export function standing({ steps, present }: History): Map<symbol, Work> {
  return new Map([...steps, present].map(({ document, work }) => [document, work]));
}

/** Starts a new document. */
export function start(history: History, work: Work): History {
  const present = { document: Symbol(), work };
  return { steps: withinBounds([...endingInPresent(history), present]), present };
}

/** Starts a new document, unless there is one with this very work, such as a sample that was opened before. */
export function bring(history: History, work: Work): History {
  const [twin] = [...standing(history)].findLast(([, other]) => isSame(other, work)) ?? [];
  return twin ? open(history, twin) : start(history, work);
}

/** Shows a document. Undo then leads through its steps to the one that was on show. */
export function open(history: History, document: symbol): History {
  const steps = movedToEnd(endingInPresent(history), document);
  return { steps, present: steps.at(-1) ?? history.present };
}

/** Changes the document on show, by a new step or by more of the last one. */
export function change(history: History, work: Work, isNewStep: boolean): History {
  const present = { ...history.present, work };
  const steps = [...endingInPresent(history).slice(0, isNewStep ? undefined : -1), present];
  const spent = steps.filter(({ document }) => document === present.document).slice(1, -MOST_STEPS);
  return { steps: steps.filter((step) => !spent.includes(step)), present };
}

/** Adds a state that another tab has saved, as its document's last step. What is on show stays. */
export function takeIn({ steps, present }: History, step: Step): History {
  return { steps: movedToEnd([...steps, step], step.document), present };
}

/** Undo is −1, and redo 1. Another document is always entered at its last step, which is the one that is saved. */
export function walk({ steps, present }: History, by: number): History | undefined {
  const next = steps[steps.indexOf(present) + by];
  const step =
    next?.document === present.document ? next : steps.findLast((it) => it.document === next?.document);
  return step && { steps, present: step };
}

/** The newest document that did not come from a link. */
export function latestOwn({ steps }: History): symbol | undefined {
  return steps.findLast(({ work }) => work.link === undefined)?.document;
}

/** Whatever comes next must have the present just before it. Steps that were undone are kept, further back. */
function endingInPresent({ steps, present }: History): Step[] {
  const moved = movedToEnd(steps, present.document);
  return moved.at(-1) === present ? moved : [...moved, { ...present }];
}

function movedToEnd(steps: readonly Step[], document: symbol): Step[] {
  return [
    ...steps.filter((it) => it.document !== document),
    ...steps.filter((it) => it.document === document),
  ];
}

function withinBounds(steps: Step[]): Step[] {
  const kept = new Set<symbol>();
  let characters = 0;
  for (const { document, work } of [...steps].reverse()) {
    if (kept.has(document)) continue;
    characters += work.input.length + work.plan.length;
    if (kept.size >= (characters > MOST_CHARACTERS ? FEWEST_DOCUMENTS : MOST_DOCUMENTS)) break;
    kept.add(document);
  }
  return steps.filter(({ document }) => kept.has(document));
}
