/** All that a user puts into the page, and when one piece of work may give way to another. */

import { checked, defaults, WORK, type Work, withTrait } from "./fields";
import { isSample } from "./samples";

/** An input, with whatever came with it. */
export type Source = Pick<Work, "input"> & Partial<Work>;

export const NO_WORK: Work = defaults(WORK);

/** Gives nothing for what is not work, or is damaged. */
export function toWork(stored: unknown): Work | undefined {
  return typeof Object(stored).input === "string" ? checked(WORK, stored) : undefined;
}

/** Another input under the same comparison. A plan may suit it, but a shelter belongs to its own. */
export function withSource(work: Work, source: Source): Work {
  const lasting = withTrait("outlasts-input", WORK, work.rival === "via" ? { ...work, rival: "none" } : work);
  return { ...NO_WORK, ...lasting, ...source };
}

/** Whether nothing is lost if `work` gives way to `other`. A sample or a seed is a click away. */
export function isHeldBy(work: Work, other: Work): boolean {
  const hasSameInput = work.input === other.input;
  const numbers = ({ claim, outputs }: Work): string => (claim ?? "") + JSON.stringify(outputs ?? []);
  return (
    (hasSameInput || work.input === "" || isSample(work.input) || work.isGenerated === true) &&
    (work.plan === "" || work.plan === other.plan) &&
    (numbers(work) === numbers(NO_WORK) || (hasSameInput && numbers(work) === numbers(other)))
  );
}

export function isSame(first: Work, second: Work): boolean {
  return first.input === second.input && isHeldBy(first, second) && isHeldBy(second, first);
}

/** Whether a file's name marks it as the jury's answer. */
export function isJurys({ name }: { name: string }): boolean {
  return /\.(ans|a|sol|expected)$|answer|expected/i.test(name);
}
