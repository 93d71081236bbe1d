/** Holds the numbers that come with an input against its answer. The core decides which of them count. */

import type { Checked, Finding } from "../base/core";
import { memo } from "../base/memo";
import { isolated } from "../base/names";
import type { TextFile, Work } from "../work/fields";
import { byAuthor } from "../work/work";
import type { Answer } from "./state";

/** Stands for the problem of an input that could not be read. Mending that input outdates no number. */
const NO_PROBLEM = "";

/** Looking for slips solves the input several times over. */
const checkOnce = memo(({ solved }: Answer, typed: string = "", files: TextFile[] = []): Checked => {
  const named = files.map(({ name, text }) => ({ name: isolated(name), text }));
  return solved.check({ typed, ...byAuthor(named) });
});

/** Notes the problem that each number came for, which for a new number is the problem as it stands. */
export function cameFor(work: Work, answer: Answer | undefined): Work["cameFor"] {
  // The core cannot name the numbers of an input that it cannot read, so `all` stands for every one of them.
  if (!answer) return work.cameFor ?? { all: NO_PROBLEM };
  const problemOf = (name: string): string => work.cameFor?.[name] ?? work.cameFor?.all ?? answer.fingerprint;
  const names = checkOnce(answer, work.claim, work.outputs).names.filter((name) => name !== undefined);
  return names.length > 0 ? Object.fromEntries(names.map((name) => [name, problemOf(name)])) : undefined;
}

/** The user's own number, and what there is to say. `answer` is for the input's own d. */
export function check(work: Work, answer: Answer): [printed: string, finding: Finding | undefined] {
  const { printed, finding, names } = checkOnce(answer, work.claim, work.outputs);
  const problems = cameFor(work, answer) ?? {};
  const [isOwnOld, isExpectedOld] = names.map(
    (name) => name !== undefined && problems[name] !== NO_PROBLEM && problems[name] !== answer.fingerprint,
  );
  if (!finding || !(isOwnOld || isExpectedOld)) return [printed, finding];
  return [printed, outdated(finding, isOwnOld ? "that number" : "the expected answer")];
}

const outdated = memo((finding: Finding, number: string): Finding => {
  const sentence = `${finding.sentence.replace(/\.$/, "")}. The input has been edited since ${number} came`;
  return { ...finding, tone: "note", sentence };
});
