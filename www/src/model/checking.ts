/** Holds the numbers that come with an input against its answer. */

import type { Finding } from "../base/core";
import { memo } from "../base/memo";
import type { TextFile, Work } from "../work/fields";
import { byAuthor } from "../work/work";
import type { Answer } from "./state";

/** A number that came while the input could not be read has this for its problem, and no edit outdates it. */
const NO_PROBLEM = "";

/** The user's own number and the expected answer, each as a key of `cameFor`, or empty. */
function numbersOf({ claim, outputs }: Work, { pasted }: Answer): [own: string, expected: string] {
  const inText = (number: unknown): string =>
    number === undefined ? "" : [pasted.printed, pasted.expected].join();
  const { own, jurys } = byAuthor(outputs);
  const typed = claim?.trim() || own?.text;
  return [
    typed ? `printed ${typed}` : inText(pasted.printed),
    jurys ? `answer ${jurys.text}` : inText(pasted.expected),
  ];
}

/** Notes the problem that each number came for, which for a new number is the problem as it stands. */
export function cameFor(work: Work, answer: Answer | undefined): Work["cameFor"] {
  // The numbers of an input that cannot be read are not known yet, so this stands for them all.
  if (!answer) return work.cameFor ?? { all: NO_PROBLEM };
  const problemOf = (number: string): string =>
    work.cameFor?.[number] ?? work.cameFor?.all ?? answer.fingerprint;
  const numbers = numbersOf(work, answer).filter((number) => number !== "");
  return numbers.length > 0 ? Object.fromEntries(numbers.map((it) => [it, problemOf(it)])) : undefined;
}

/** The user's own number, and what there is to say. `answer` is for the input's own d. */
export function check(work: Work, answer: Answer): [printed: string, finding: Finding | undefined] {
  const problems = cameFor(work, answer) ?? {};
  const [isOwnOld, isExpectedOld] = numbersOf(work, answer).map(
    (number) => ![undefined, NO_PROBLEM, answer.fingerprint].includes(problems[number]),
  );
  const oldNumber = isOwnOld ? "that number" : isExpectedOld ? "the expected answer" : undefined;
  return checkOnce(answer, work.claim, work.outputs, oldNumber);
}

/** Looking for slips solves the input several times over. */
const checkOnce = memo(
  (
    { solved }: Answer,
    typed: string = "",
    files: TextFile[] = [],
    oldNumber?: string,
  ): ReturnType<typeof check> => {
    const [printed, finding] = solved.check({ typed, ...byAuthor(files) });
    if (!finding || !oldNumber) return [printed, finding];
    const sentence = `${finding.sentence.replace(/\.$/, "")}. The input has been edited since ${oldNumber} came`;
    return [printed, { ...finding, tone: "note", sentence }];
  },
);
