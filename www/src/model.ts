/** The page's state, which flows one way: work → route → view. Everything else listens. */

import { attempt, checkSize, Explorer, isRefusal, type Pasted, type Refusal } from "./core";
import { Signal } from "./signal";
import { amend, begin, edit, type History, replace, retype } from "./work/history";
import { NO_WORK, type Source, type Work, withSource } from "./work/work";

/** Changed by hand, brought in whole, reached by Undo, or opened from storage or a link. */
export type Origin = "typed" | "brought" | "walked" | "opened";
/** How a change by hand stands to the history. A whole one has replaced all the text of its field. */
export type Typing = "same-step" | "new-step" | "whole";

interface State {
  history: History;
  /** The history's present. */
  work: Work;
  /** The last input that could be read. It stays on show while the text is half typed. */
  explorer?: Explorer | undefined;
  /** Tells the explorer's problem from others, whatever their text. */
  problem?: bigint | undefined;
  /** Whether `explorer` answers `work`. */
  isCurrent: boolean;
  refusal?: Refusal | undefined;
}

const mutable: State = { history: begin(NO_WORK), work: NO_WORK, isCurrent: false };
export const state: Readonly<State> = mutable;

export const workChanged = new Signal<{ origin: Origin; before: Work }>();
/** There is a new answer, or none. */
export const routeChanged = new Signal();
/** The viewport, the rover or anything else in the picture has moved. */
export const viewChanged = new Signal();

let canSolve = false;
/** What was last given to the solver, and whether the listeners have yet to hear of it. */
let solved: Source | undefined;
let isRouteNew = false;
/** How the problem is being looked at. Kept here as well, since a failure may spoil the explorer. */
let look: Pick<Explorer, "hitDamage" | "viewFrom" | "viewUntil" | "roverTime"> | undefined;
/** How often the input has been solved afresh after a failure. One that repeats must not loop. */
let recoveries = 0;
const MOST_RECOVERIES = 3;

export function startSolving(): void {
  canSolve = true;
  if (state.work !== NO_WORK) solveAfresh();
}

/** The explorer, unless it is out of date. */
export function current(): Explorer | undefined {
  return state.isCurrent ? state.explorer : undefined;
}

/** The one way in which the work changes. */
export function commit(history: History, origin: Origin): void {
  const before = state.work;
  Object.assign(mutable, { history, work: history.present.work });
  try {
    solve(state.work);
  } finally {
    // After a panic too, or the old answer would stand beside the new input.
    workChanged.send({ origin, before });
    announce();
  }
}

/** A whole new input is the user's own work, whatever it replaces. */
export function bringInput(source: Source): void {
  commit(replace(state.history, withSource(state.work, source)), "brought");
}

/** Changes part of the work. Without `typing`, Undo does not stop at it. */
export function changeWork(change: Partial<Work>, typing: Typing = "same-step"): void {
  commit((typing === "same-step" ? amend : edit)(state.history, { ...state.work, ...change }), "typed");
}

export function typeInput(input: string, typing: Typing): void {
  if (typing === "whole") {
    commit(retype(state.history, withSource(state.work, { input })), "typed");
    return;
  }
  const problem = current() && state.problem;
  const outdated = outputsInText(current()?.pasted) ?? state.work.outdated;
  try {
    solve({ input });
  } finally {
    // A name and numbers belong to their problem, however it is spaced. They come back with its text.
    const { entries, present } = state.history;
    const earlier = entries.findLast(
      ({ thread, work }) => thread === present.thread && work.input === input,
    )?.work;
    const owner: Partial<Source> =
      current() && state.problem === problem ? state.work : (earlier ?? { outdated });
    const { name, outputs, claim, isGenerated } = owner;
    changeWork({ input, name, outputs, claim, isGenerated, outdated: owner.outdated }, typing);
  }
}

function outputsInText(pasted: Pasted | undefined): string | undefined {
  return (pasted?.printed ?? pasted?.expected) !== undefined
    ? [pasted?.printed, pasted?.expected].join()
    : undefined;
}

/** The numbers in the input's text, unless they were written for a problem that has since been changed. */
export function pastedOutputs(): Pasted | undefined {
  const pasted = current()?.pasted;
  return outputsInText(pasted) === state.work.outdated ? undefined : pasted;
}

function solve(source: Source): void {
  const { input, unreadBytes } = source;
  if (input === solved?.input && unreadBytes === solved.unreadBytes) return;
  if (solved) recoveries = 0;
  [solved, isRouteNew] = [source, true];
  Object.assign(mutable, { isCurrent: false, refusal: undefined });
  if (!canSolve) return;
  const outcome = attempt(() => {
    checkSize(unreadBytes ?? input.length);
    return new Explorer(new TextEncoder().encode(input));
  });
  if (isRefusal(outcome)) mutable.refusal = outcome;
  else adopt(outcome);
}

function solveAfresh(): void {
  solved = undefined;
  try {
    solve(state.work);
  } finally {
    announce();
  }
}

function adopt(explorer: Explorer): void {
  const problem = explorer.fingerprint;
  if (look && problem === state.problem) {
    if (look.hitDamage !== explorer.hitDamage) explorer.setHitDamage(String(look.hitDamage));
    if (look.roverTime !== undefined) explorer.moveRover(look.roverTime, 0);
    explorer.show(look.viewFrom, look.viewUntil);
  }
  dropExplorer();
  Object.assign(mutable, { explorer, problem, isCurrent: true });
}

/** An exception that passes through the core leaves the explorer borrowed for good. Any call then throws. */
function isUsable(explorer: Explorer): boolean {
  try {
    explorer.unhover();
    return true;
  } catch {
    return false;
  }
}

/** One that is still borrowed cannot be freed, and its memory is lost until a reload. */
function dropExplorer(): void {
  if (state.explorer && isUsable(state.explorer)) state.explorer.free();
  Object.assign(mutable, { explorer: undefined, isCurrent: false });
}

/** Replaces the explorer if a failure has spoilt it. */
export function recover(): void {
  if (!state.explorer || isUsable(state.explorer)) return;
  dropExplorer();
  if (recoveries++ < MOST_RECOVERIES) {
    solveAfresh();
  } else {
    [look, isRouteNew] = [undefined, true];
    announce();
  }
}

function announce(): void {
  if (state.explorer) {
    const { hitDamage, viewFrom, viewUntil, roverTime } = state.explorer;
    look = { hitDamage, viewFrom, viewUntil, roverTime };
  }
  if (isRouteNew) {
    isRouteNew = false;
    routeChanged.send();
  }
  viewChanged.send();
}

/** Solves the same input for another d. */
export function setHitDamage(text: string): Refusal | undefined {
  const outcome = attempt(() => current()?.setHitDamage(text));
  if (isRefusal(outcome)) return outcome;
  isRouteNew = true;
  announce();
  return undefined;
}

/** Whether the explorer answers for another d than the input's own. */
export function isVaried({ hitDamage, inputHitDamage }: Explorer): boolean {
  return hitDamage !== inputHitDamage;
}

export function resetHitDamage(): void {
  const explorer = current();
  if (explorer && isVaried(explorer)) setHitDamage(String(explorer.inputHitDamage));
}

/** Does something to the picture, if there is one. */
export function changeView<T>(change: (explorer: Explorer) => T): T | undefined {
  if (!state.explorer) return undefined;
  const result = change(state.explorer);
  announce();
  return result;
}
