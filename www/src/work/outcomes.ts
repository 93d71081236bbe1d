/** Which problem an entry is a version of. */

import { coreLoaded, isRefusal, type Refusal, type Summary, summaryOf } from "../base/core";
import type { Packed } from "./long-texts";

export interface Outcome {
  /** The problem's fingerprint, or `UNREADABLE`. */
  problem: string;
  /** Absent if the input cannot be read. */
  damage?: string | undefined;
}

/** All texts that cannot be read count as one problem. */
export const UNREADABLE = "";

/** By a short text, or by the key of a long one. */
const known = new Map<string, Outcome>();
let isCoreLoaded = false;
coreLoaded.then(
  () => {
    isCoreLoaded = true;
  },
  () => undefined,
);

export function outcomeOf(solved: Summary | Refusal): Outcome {
  return isRefusal(solved)
    ? { problem: UNREADABLE }
    : { problem: solved.fingerprint, damage: solved.price.damage.toString() };
}

/**
 * An entry does not name its problem if an earlier release wrote it, or if the core had not loaded. Then a short
 * input is solved again, and a long one goes with the entries that have the same text.
 */
export function withOutcomes<Stored extends Packed & Partial<Outcome>>(all: Stored[]): (Stored & Outcome)[] {
  for (const { input, problem, damage } of all)
    if (problem !== undefined && typeof input === "object") known.set(input.key, { problem, damage });
  return all.map((entry) => {
    const { problem } = entry;
    return { ...entry, ...(problem === undefined ? findOutcome(entry) : { problem }) };
  });
}

function findOutcome({ input, damage }: Packed & Partial<Outcome>): Outcome {
  const text = typeof input === "string" ? input : input.key;
  if (text === input && isCoreLoaded && !known.has(text)) known.set(text, solveQuietly(text));
  return known.get(text) ?? { problem: damage === undefined ? UNREADABLE : text };
}

/** A text on which the core fails must not spoil every later visit. */
function solveQuietly(text: string): Outcome {
  try {
    return outcomeOf(summaryOf(text));
  } catch {
    return { problem: UNREADABLE };
  }
}
