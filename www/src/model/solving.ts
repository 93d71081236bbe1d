/** The slow calls to the core. Each is made again only when what it is asked has changed. */

import {
  attempt,
  type Choice,
  checkSize,
  Explorer,
  isRefusal,
  type Refusal,
  Solved,
  type Summary,
} from "../base/core";
import { memo } from "../base/memo";
import type { Answer } from "./state";

/**
 * Gives a function that holds one of the core's objects, and frees it when it is given the next.
 * The garbage collector would free the core's memory too late.
 */
function holder<Held extends { free(): void }>(): (next: Held) => Held {
  let held: Held | undefined;
  return (next) => {
    try {
      held?.free();
    } catch {
      // After an exception has passed through it, wasm-bindgen takes it to be still in use.
    }
    held = next;
    return next;
  };
}

const [holdSolved, holdVaried] = [holder<Solved>(), holder<Solved>()];
const [holdCompared, holdChoosing] = [holder<Explorer>(), holder<Explorer>()];

/** Gives nothing if the core has failed. That is reported, and must not keep the rest of the page from going on. */
export function unlessFailing<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    setTimeout(() => reportError(error));
    return undefined;
  }
}

export const solve = memo((input: string, unreadBytes: number | undefined): Answer | Refusal | undefined =>
  unlessFailing(() =>
    attempt(() => {
      checkSize(unreadBytes ?? input.length);
      const solved = holdSolved(new Solved(new TextEncoder().encode(input)));
      const summary = solved.summary();
      const [, , hitDamage] = summary.header;
      return { ...summary, solved, hitDamage, inputHitDamage: hitDamage, isVaried: false };
    }),
  ),
);

export const vary = memo((answer: Answer, hitDamage: number): Answer => {
  if (hitDamage === answer.hitDamage) return answer;
  const solved = holdVaried(answer.solved.withHitDamage(hitDamage));
  return {
    ...answer,
    ...solved.summary(),
    fingerprint: answer.fingerprint,
    solved,
    hitDamage,
    isVaried: true,
  };
});

/** A second route that is refused leaves the best one alone in the picture. */
export const explore = memo((solved: Solved, choice: Choice, plan: string): [Explorer, Refusal?] => {
  const made = attempt(() => new Explorer(solved, choice, plan));
  return isRefusal(made) ? [holdCompared(new Explorer(solved, "none", "")), made] : [holdCompared(made)];
});

export const choosing = memo(
  (compared: Explorer, chosen: number | undefined, isInLesson: boolean): Explorer =>
    holdChoosing(compared.choosing(chosen, isInLesson)),
);

/** Solves a text that is not on show. */
export function summaryOf(text: string): Summary | Refusal {
  const solved = attempt(() => new Solved(new TextEncoder().encode(text)));
  if (isRefusal(solved)) return solved;
  const summary = solved.summary();
  solved.free();
  return summary;
}

/** Whether a text is a whole input. */
export const canSolve = (text: string): boolean => !isRefusal(summaryOf(text));
