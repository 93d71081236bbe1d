/** The page's state, which flows one way: source → route → view. Everything else listens. */

import { attempt, checkSize, Explorer, isRefusal, type Refusal } from "./core";
import { Signal } from "./signal";

export interface TextFile {
  name: string;
  text: string;
}

export interface Source {
  text: string;
  /** The file that it came from. */
  name?: string | undefined;
  /** The .ans and .out files that came with it. */
  outputs?: TextFile[] | undefined;
  /** The size of a file that was too large to open. */
  unreadBytes?: number;
  /** Generated, and so not worth keeping when it is replaced. */
  isGenerated?: boolean;
}

/** Typed into the box, brought in whole by the user, or opened from storage or a link. */
export type Origin = "typed" | "brought" | "opened";

export const RIVALS = ["none", "straight", "start", "via", "plan"] as const;

/** What is drawn beside the best route. */
export interface Comparison {
  rival: (typeof RIVALS)[number];
  plan: string;
  /** The shelter at which the rival `via` catches a pulse, as it was typed. */
  via: string;
  chances: boolean;
}

export const NO_COMPARISON: Comparison = { rival: "none", plan: "", via: "", chances: true };

interface State {
  source: Source;
  comparison: Comparison;
  /** The last source that could be read. It stays on show while the text is half typed. */
  explorer?: Explorer | undefined;
  /** Whether `explorer` answers `source`. */
  isCurrent: boolean;
  refusal?: Refusal | undefined;
}

const NOTHING_YET: Source = { text: "" };
const mutable: State = { source: NOTHING_YET, comparison: NO_COMPARISON, isCurrent: false };
export const state: Readonly<State> = mutable;

export const sourceChanged = new Signal<Origin>();
export const comparisonChanged = new Signal<Origin>();
/** There is a new answer, or none. */
export const routeChanged = new Signal();
/** The viewport, the rover or anything else in the picture has moved. */
export const viewChanged = new Signal();

let canSolve = false;
/** How often the source has been solved afresh after a failure. One that repeats must not loop. */
let recoveries = 0;
const MOST_RECOVERIES = 3;

export function startSolving(): void {
  canSolve = true;
  if (state.source !== NOTHING_YET) solve();
}

/** The explorer, unless it is out of date. */
export function current(): Explorer | undefined {
  return state.isCurrent ? state.explorer : undefined;
}

export function setSource(source: Source, origin: Origin): void {
  Object.assign(mutable, { source, isCurrent: false, refusal: undefined });
  recoveries = 0;
  sourceChanged.send(origin);
  solve();
}

function solve(): void {
  try {
    if (canSolve) replaceExplorer(state.source);
  } finally {
    // After a panic too, or the old answer would stand beside the new input.
    announceRoute();
  }
}

function replaceExplorer({ text, unreadBytes }: Source): void {
  const outcome = attempt(() => {
    checkSize(unreadBytes ?? text.length);
    return new Explorer(new TextEncoder().encode(text));
  });
  if (isRefusal(outcome)) {
    mutable.refusal = outcome;
  } else {
    dropExplorer();
    Object.assign(mutable, { explorer: outcome, isCurrent: true });
  }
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
  if (recoveries++ < MOST_RECOVERIES) solve();
  else announceRoute();
}

function announceRoute(): void {
  routeChanged.send();
  viewChanged.send();
}

export function setComparison(change: Partial<Comparison>, origin: Origin): void {
  mutable.comparison = { ...state.comparison, ...change };
  comparisonChanged.send(origin);
  viewChanged.send();
}

/** Solves the same input for another d. */
export function setHitDamage(text: string): Refusal | undefined {
  const outcome = attempt(() => current()?.setHitDamage(text));
  if (isRefusal(outcome)) return outcome;
  announceRoute();
  return undefined;
}

/** Does something to the picture, if there is one. */
export function changeView<T>(change: (explorer: Explorer) => T): T | undefined {
  if (!state.explorer) return undefined;
  const result = change(state.explorer);
  viewChanged.send();
  return result;
}
