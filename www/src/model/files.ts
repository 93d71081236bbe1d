/** Opens dropped or picked files: an input, the answers that go with it, or a plan. */

import { attempt, canSolve, checkSize, coreLoaded, decode, isRefusal, reportWithInput } from "../base/core";
import { isLarge } from "../base/lines";
import { areNamesakes, isInput, isJurys, isOutput, quoted } from "../base/names";
import type { TextFile, Work } from "../work/fields";
import { packed } from "../work/long-texts";
import { deleteEntry, entries, twinAmong } from "../work/recent";
import { isSample } from "../work/samples";
import { byAuthor, NO_WORK } from "../work/work";
import { cameFor } from "./checking";
import { bringInput, bringPart, changeWork, showWrongNumber } from "./editing";
import { notify } from "./messages";
import { state, update } from "./store";

/** Far more than any answer, and enough to quote from a file that holds something else. */
const LONGEST_OUTPUT = 200;

export async function openFiles(files: File[]): Promise<void> {
  const first = files.find((file) => !isOutput(file)) ?? files[0];
  if (!first) return;
  await coreLoaded;
  const outputs = files.filter((file) => isOutput(file) && areNamesakes(file.name, first.name));
  const texts = (await Promise.all(outputs.map(read))).filter((text) => text !== undefined);
  const isOpened = isOutput(first) ? openAlone(texts) : await openInput(first, texts);

  const opened = [...new Set([first, ...outputs])].map(({ name }) => quoted(name));
  if (isOpened && opened.length < files.length) {
    const verb = opened.length > 1 ? "were" : "was";
    const reason = files.some((file) => file !== first && !isOutput(file))
      ? "The page takes one input at a time."
      : "An answer must be named like its input.";
    notify("note", `Of these files only ${opened.join(" and ")} ${verb} opened. ${reason}`);
  }
}

/** For a drop on the plan's box. The files of a test still open as a test. */
export async function openPlan(files: File[]): Promise<void> {
  const [file, ...others] = files;
  if (!file || others.length > 0 || isOutput(file) || isInput(file)) return openFiles(files);
  await coreLoaded;
  const plan = (await read(file))?.text;
  if (plan === undefined) return;
  // Two lines of a plan can pass for an input, but a plan never has four numbers on a line.
  if (/^ *\d+( +\d+){3}/m.test(plan) && canSolve(plan)) return openFiles(files);
  bringPart({ rival: "plan", plan });
  update({ panel: "compare" });
}

async function openInput(file: File, outputs: TextFile[]): Promise<boolean> {
  const { name, size } = file;
  const isTooLarge = isRefusal(attempt(() => checkSize(size)));
  const text = isTooLarge ? "" : (await read(file))?.text;
  if (text === undefined) return false;
  const { work, answer, waitingFiles } = state();
  // The report on show may have asked for this very file, and holds the number that goes with it.
  const input = (!isLarge(work.input) && reportWithInput(work.input, name, text)) || text;
  // The same file again has most likely been mended, so it keeps what was with it.
  const kept =
    work.name === name ? { ...work, cameFor: answer && cameFor(work, answer), isEdited: undefined } : NO_WORK;
  const tried = (work.name === undefined || work.name === name) && work.outputs;
  const earlier = [...waitingFiles, ...(tried || [])].filter((output) => areNamesakes(output.name, name));
  if (work.name === undefined) takeBackAnswersOf(name);
  const unreadBytes = isTooLarge ? size : undefined;
  bringInput({ ...kept, ...withOutputs({ ...kept, outputs: earlier }, outputs), input, name, unreadBytes });
  update({ waitingFiles: [] });
  return true;
}

/** An answer file that finds its own input was only lent to the one on show, which goes to Recent without it. */
function takeBackAnswersOf(name: string): void {
  const { work } = state();
  const outputs = work.outputs?.filter((output) => !areNamesakes(output.name, name));
  if (outputs?.length === work.outputs?.length) return;
  const version = twinAmong(entries(), packed(work));
  if (version) deleteEntry(version.key);
  changeWork({ outputs });
}

/** A new output of the user's program takes the place of a typed number. */
function withOutputs({ outputs = [], claim }: Work, files: TextFile[]): Partial<Work> {
  return { outputs: joined(outputs, files), claim: files.every(isJurys) ? claim : undefined };
}

/** Files that are named like answers, without an input beside them. */
function openAlone(files: TextFile[]): boolean {
  const [first] = files;
  if (!first) return false;
  const { input, name } = state().work;
  const isNamesake = name !== undefined && areNamesakes(name, first.name);
  if (!isNamesake && canSolve(first.text)) {
    bringInput({ input: first.text, name: first.name });
    return true;
  }
  if (!isNamesake) update({ waitingFiles: joined(state().waitingFiles, files) });
  // A sample may be on show only because the page opens with one.
  if (isNamesake || (name === undefined && state().answer && !isSample(input))) {
    bringPart(withOutputs(state().work, files));
    showWrongNumber();
  } else {
    const mismatch = name === undefined ? "" : `, but not that of ${quoted(name)}`;
    notify("note", `${quoted(first.name)} is an answer${mismatch}. Open its input to check it.`);
  }
  return true;
}

/** The latest answer of the jury's and the latest output, in that order. */
function joined(earlier: TextFile[], later: TextFile[]): TextFile[] {
  const { jurys, own } = byAuthor([...later, ...earlier]);
  const kept = [jurys, own].filter((file) => file !== undefined);
  return kept.map(({ name, text }) => ({ name, text: text.trim().slice(0, LONGEST_OUTPUT) }));
}

/** The file's text, or else a message. */
async function read(file: File): Promise<TextFile | undefined> {
  const { name, size } = file;
  const refusal = attempt(() => checkSize(size));
  const content = isRefusal(refusal) ? undefined : await file.arrayBuffer().catch(() => undefined);
  const text = content ? attempt(() => decode(new Uint8Array(content))) : refusal;
  if (typeof text === "string") return { name, text };
  const cause = isRefusal(text) ? text.reason : "Is it a folder?";
  notify("error", `${quoted(name)} could not be opened, so the input is unchanged. ${cause}`);
  return undefined;
}
