/** The slow calls to the core. Each is made again only when what it is asked has changed. */

import type { Choice, Refusal } from "../base/core";
import { attempt, checkSize, Explorer, holder, isRefusal, Solved, unlessFailing } from "../base/core";
import { memo } from "../base/memo";
import type { Answer } from "./state";

const [holdSolved, holdVaried] = [holder<Solved>(), holder<Solved>()];
const [holdCompared, holdChoosing] = [holder<Explorer>(), holder<Explorer>()];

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
  const [summary, { fingerprint }] = [solved.summary(), answer];
  return { ...answer, ...summary, fingerprint, solved, hitDamage: summary.header[2], isVaried: true };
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
