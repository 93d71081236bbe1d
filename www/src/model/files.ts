/** Opens dropped or picked files: an input, the answers that go with it, or a plan. */

import { attempt, checkSize, coreLoaded, decode, isRefusal, reportWithInput } from "../base/core";
import { isLarge } from "../base/lines";
import type { TextFile } from "../work/fields";
import { isSample } from "../work/samples";
import { byAuthor, isJurys } from "../work/work";
import { bringInput, changeWork, notify } from "./editing";
import { canSolve } from "./solving";
import { state } from "./store";

/** An output may be the jury's or a program's. */
const ANYONES_NAME = /\.out$|output/i;
/** Far more than any answer, and enough to quote from a file that holds something else. */
const LONGEST_OUTPUT = 200;

/** Answer files that came before their input. */
let waiting: TextFile[] = [];

export function stem(name: string): string {
  return name.replace(/\.\w+$/, "");
}

function isOutput({ name }: File): boolean {
  return !/\.in$/i.test(name) && (isJurys({ name }) || ANYONES_NAME.test(name));
}

/** Whether two files belong to one test, like 5.in and 5.ans, or input5.txt and output5.txt. */
function areNamesakes(...names: string[]): boolean {
  const [first, second] = names.map((name) =>
    stem(name.toLowerCase()).replace(/input|output|answer|expected/g, ""),
  );
  return first === second;
}

export async function openFiles(files: File[]): Promise<void> {
  const first = files.find((file) => !isOutput(file)) ?? files[0];
  if (!first) return;
  await coreLoaded;
  const outputs = files.filter((file) => isOutput(file) && areNamesakes(file.name, first.name));
  const texts = (await Promise.all(outputs.map(read))).filter((text) => text !== undefined);
  const isOpened = isOutput(first) ? openAlone(texts) : await openInput(first, texts);

  const opened = [...new Set([first, ...outputs])].map(({ name }) => `“${name}”`);
  if (isOpened && opened.length < files.length) {
    const verb = opened.length > 1 ? "were" : "was";
    const reason = files.some((file) => file !== first && !isOutput(file))
      ? "The page takes one input at a time."
      : "An answer must be named like its input.";
    notify("note", `Of these files only ${opened.join(" and ")} ${verb} opened. ${reason}`);
  }
}

export async function openPlan(file: File): Promise<void> {
  await coreLoaded;
  const plan = (await read(file))?.text;
  if (plan !== undefined) changeWork({ rival: "plan", plan });
}

async function openInput(file: File, outputs: TextFile[]): Promise<boolean> {
  const { name, size } = file;
  const isTooLarge = isRefusal(attempt(() => checkSize(size)));
  const text = isTooLarge ? "" : (await read(file))?.text;
  if (text === undefined) return false;
  // Those that were tried on an input without a name are saved with it, and so outlast a reload.
  const tried = (state().work.name === undefined && state().work.outputs) || [];
  const earlier = [...waiting, ...tried].filter((output) => areNamesakes(output.name, name));
  // The report on show may have asked for this very file, and holds the number that goes with it.
  const input = (!isLarge(state().work.input) && reportWithInput(state().work.input, name, text)) || text;
  bringInput({ input, name, outputs: joined(earlier, outputs), unreadBytes: isTooLarge ? size : undefined });
  waiting = [];
  return true;
}

/** Files that are named like answers, without an input beside them. */
function openAlone(files: TextFile[]): boolean {
  const [first] = files;
  if (!first) return false;
  const { input, name, outputs = [], claim } = state().work;
  const isNamesake = name !== undefined && areNamesakes(name, first.name);
  if (!isNamesake && canSolve(first.text)) {
    bringInput({ input: first.text, name: first.name });
    return true;
  }
  if (!isNamesake) waiting = joined(waiting, files);
  // A sample may be on show only because the page opens with one.
  if (isNamesake || (name === undefined && state().answer && !isSample(input))) {
    changeWork({ outputs: joined(outputs, files), claim: files.every(isJurys) ? claim : undefined });
  } else {
    const mismatch = name === undefined ? "" : `, but not that of “${name}”`;
    notify("note", `“${first.name}” is an answer${mismatch}. Open its input to check it.`);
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
  notify("error", `“${name}” could not be opened, so the input is unchanged. ${cause}`);
  return undefined;
}
