/** Keeps one explorer, for the last input that could be read. Only the model imports this. */

import { attempt, checkSize, Explorer, isRefusal, type Refusal } from "../base/core";
import type { Source } from "../work/work";

/** A failure that repeats must not loop, so one input is solved afresh only this often. */
const MOST_RECOVERIES = 3;

interface Solved {
  explorer?: Explorer | undefined;
  problem?: bigint;
  /** Whether the explorer answers the input that was last given. */
  isCurrent: boolean;
  refusal?: Refusal | undefined;
  /** How often another d has been solved for, which drops the explorer's second route and its pointer. */
  variations: number;
}

const outcome: Solved = { isCurrent: false, variations: 0 };
export const solved: Readonly<Solved> = outcome;

let given: Source | undefined;
let recoveries = 0;
/** How the problem is being looked at. It is kept here as well, since a failure may spoil the explorer. */
let look: Pick<Explorer, "hitDamage" | "viewFrom" | "viewUntil" | "roverTime"> | undefined;

/** Solves an input unless it is the last one, and replaces an explorer that a failure has spoilt. */
export function solve(source: Source): void {
  const { input, unreadBytes } = source;
  const [isNew, isSpoilt] = [input !== given?.input || unreadBytes !== given.unreadBytes, dropIfSpoilt()];
  if (isNew) recoveries = 0;
  else if (!isSpoilt || recoveries++ >= MOST_RECOVERIES) return;
  given = source;
  Object.assign(outcome, { isCurrent: false, refusal: undefined });
  const made = attempt(() => {
    checkSize(unreadBytes ?? input.length);
    return new Explorer(new TextEncoder().encode(input));
  });
  if (isRefusal(made)) outcome.refusal = made;
  else adopt(made);
}

/** Solves the same input for another d. */
export function vary(hitDamage: string | number): Refusal | undefined {
  const refusal = attempt(() => outcome.explorer?.setHitDamage(String(hitDamage)));
  if (isRefusal(refusal)) return refusal;
  outcome.variations++;
  return undefined;
}

export function rememberLook({ hitDamage, viewFrom, viewUntil, roverTime }: Explorer): void {
  look = { hitDamage, viewFrom, viewUntil, roverTime };
}

function adopt(explorer: Explorer): void {
  const problem = explorer.fingerprint;
  if (look && problem === outcome.problem) {
    if (look.hitDamage !== explorer.hitDamage) explorer.setHitDamage(String(look.hitDamage));
    if (look.roverTime !== undefined) explorer.moveRover(look.roverTime, 0);
    explorer.show(look.viewFrom, look.viewUntil);
  }
  outcome.explorer?.free();
  Object.assign(outcome, { explorer, problem, isCurrent: true });
}

/**
 * An exception that passes through the core leaves the explorer borrowed for good, and any change to it then
 * throws. It cannot be freed either, so its memory is lost until a reload.
 */
function dropIfSpoilt(): boolean {
  try {
    // Any change shows it, and this one is put right straight afterwards.
    outcome.explorer?.showChances(true);
    return false;
  } catch {
    Object.assign(outcome, { explorer: undefined, isCurrent: false });
    return true;
  }
}
