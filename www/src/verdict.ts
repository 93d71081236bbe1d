/** What is said of the numbers that came with an input: of the user's own if that is known, or else of the jury's. */

import { attempt, type Explorer, isRefusal, type Verdict as Judgement, type Refusal } from "./core";
import { grouped } from "./dom";
import { isJurys } from "./input/files";
import { pastedOutputs, state } from "./model";

export interface Verdict {
  tone: "good" | "note" | "error";
  sentence: string;
  /** What might have printed the user's number. */
  hints?: string[];
}

let judged: { explorer: Explorer; question: string; outcome: Judgement | Refusal } | undefined;

/** The user's own number: typed, or else from a file, or else from the input's text. */
export function ownOutput(): { subject: string; text: string; isFile?: true } {
  const { claim, outputs } = state.work;
  if (claim?.trim()) return { subject: "Your output", text: claim };
  const file = outputs?.find((output) => !isJurys(output));
  if (file) return { subject: `“${file.name}”`, text: file.text.replace(/\s+/g, " "), isFile: true };
  return { subject: "The pasted output", text: pastedOutputs()?.printed ?? "" };
}

export function verdictOn(explorer: Explorer): Verdict | undefined {
  const { subject, text, isFile } = ownOutput();
  const jury = jurysSide(explorer);
  if (text.trim() === "" && !isFile) return jury?.alone;
  const own = judgeOwn(explorer, subject, text);
  if (isRefusal(own)) return holdsNoAnswer(subject, own.reason);
  const dissent = jury?.dissent ? `. ${jury.dissent}` : "";
  const tone = own.right ? (dissent ? "note" : "good") : "error";
  return { tone, sentence: own.sentence + dissent, hints: own.hints };
}

/** Looking for slips solves the input several times over, so it is not done twice for one number. */
function judgeOwn(explorer: Explorer, subject: string, text: string): Judgement | Refusal {
  const question = [explorer.hitDamage, subject, text].join("\n");
  if (judged?.explorer !== explorer || judged.question !== question)
    judged = { explorer, question, outcome: attempt(() => explorer.judge(subject, text)) };
  return judged.outcome;
}

/** The verdict on an answer file or a pasted answer, and what to add of it to a verdict on the user's number. */
function jurysSide(explorer: Explorer): { alone: Verdict; dissent?: string | undefined } | undefined {
  const [file, pasted] = [state.work.outputs?.find(isJurys), pastedOutputs()];
  if (file) {
    const name = `“${file.name}”`;
    const verdict = attempt(() => explorer.judge(name, file.text));
    if (isRefusal(verdict)) return { alone: holdsNoAnswer(name, verdict.reason) };
    if (verdict.right)
      return { alone: { tone: "good", sentence: `Agrees with the expected answer in ${name}` } };
    return {
      alone: { tone: "error", sentence: `Differs from the expected answer in ${name}, ${file.text}` },
      dissent: `The expected answer in ${name}, ${file.text}, differs from ours`,
    };
  }
  if (pasted?.remark === undefined) return undefined;
  const { agrees, remark, isJurys: isOfficial, expected = 0n } = pasted;
  return {
    alone: { tone: agrees ? "good" : "error", sentence: remark },
    dissent:
      isOfficial && !agrees ? `The expected answer, ${grouped(expected)}, differs from ours` : undefined,
  };
}

function holdsNoAnswer(subject: string, reason: string): Verdict {
  return { tone: "error", sentence: `${subject} holds no answer: ${reason}` };
}
