/** Holds the numbers that come with an input against its answer. */

import type { Finding } from "../base/core";
import { memo } from "../base/memo";
import type { TextFile, Work } from "../work/fields";
import { isJurys } from "../work/work";
import type { Answer } from "./state";

/**
 * Each of the work's numbers, with the problem that it came for. A number that is not yet noted in the work
 * came for the problem as it stands.
 */
export function cameFor(
  { claim, outputs = [], cameFor }: Work,
  { pasted, fingerprint }: Answer,
): Work["cameFor"] {
  const inText = [pasted.printed, pasted.expected].join();
  const numbers = [claim ?? "", ...outputs.map(({ text }) => text), inText].filter((it) => /[^,\s]/.test(it));
  if (numbers.length === 0) return undefined;
  return Object.fromEntries(numbers.map((number) => [number, cameFor?.[number] ?? fingerprint]));
}

/** The user's own number, and what there is to say. `answer` is for the input's own d. */
export function check(work: Work, answer: Answer): [printed: string, finding: Finding | undefined] {
  const problems = Object.values(cameFor(work, answer) ?? {});
  const isEdited = problems.some((problem) => problem !== answer.fingerprint);
  return checkOnce(answer, work.claim, work.outputs, isEdited);
}

/** Looking for slips solves the input several times over. */
const checkOnce = memo(
  (
    { solved }: Answer,
    typed: string = "",
    files: TextFile[] = [],
    isEdited: boolean,
  ): ReturnType<typeof check> => {
    const [own, jurys] = [files.find((file) => !isJurys(file)), files.find(isJurys)];
    const [printed, finding] = solved.check({ typed, own, jurys });
    if (!finding || !isEdited) return [printed, finding];
    // A slip that fits a number for another problem would be chance.
    const sentence = `${finding.sentence.replace(/\.$/, "")}. The input has been edited since that number came`;
    return [printed, { tone: "note", sentence, hints: [] }];
  },
);
