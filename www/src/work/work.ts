/** All that a user puts into the page about one input. */

import { checked, defaults, type TextFile, WORK, type Work } from "./fields";

export const NO_WORK: Work = defaults(WORK);

/** Gives nothing for what is not work, or is damaged. */
export function toWork(stored: unknown): Work | undefined {
  const { input, outdated } = Object(stored);
  // Earlier releases named the text's numbers under `outdated` once the problem had been edited.
  const cameFor = typeof outdated === "string" ? { [outdated]: "an earlier problem" } : undefined;
  return typeof input === "string" ? checked(WORK, { cameFor, ...Object(stored) }) : undefined;
}

/** Whether every field is the same. */
export function isSame(first: Work, second: Work): boolean {
  const rest = (work: Work): string => JSON.stringify({ ...NO_WORK, ...work, input: "", plan: "" });
  return first.input === second.input && first.plan === second.plan && rest(first) === rest(second);
}

/** Whether a file's name marks it as the jury's answer. */
export function isJurys({ name }: { name: string }): boolean {
  return /\.(ans|a|sol|expected)$|answer|expected/i.test(name);
}

/** The first output of the user's program among the files, and the first answer of the jury's. */
export function byAuthor(files: TextFile[] = []): { own: TextFile | undefined; jurys: TextFile | undefined } {
  return { own: files.find((file) => !isJurys(file)), jurys: files.find(isJurys) };
}
