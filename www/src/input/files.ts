/** Opens dropped or picked files: an input, its answer, or both. */

import { attempt, checkSize, coreLoaded, decode, isRefusal, solve } from "../core";
import { notify } from "../messages";
import { setSource, state, type TextFile } from "../model";

const OUTPUT_NAME = /\.(ans|out|a|sol|expected)$/i;

/** An answer file that came before its input. */
let waiting: TextFile | undefined;

export function stem(name: string): string {
  return name.replace(/\.\w+$/, "");
}

/** An .out file may be the jury's or a program's. */
export function isJurys({ name }: TextFile): boolean {
  return !/\.out$/i.test(name);
}

export async function openFiles(files: File[]): Promise<void> {
  await coreLoaded;
  const input = files.find(({ name }) => !OUTPUT_NAME.test(name));
  const outputs = files.filter(({ name }) => OUTPUT_NAME.test(name));
  const output = input
    ? outputs.find(({ name }) => stem(name) === stem(input.name) || files.length === 2)
    : outputs[0];
  const outputText = output && (await read(output));
  if (input) await openInput(input, outputText);
  else if (outputText) openAlone(outputText);

  const opened = [input, output].flatMap((file) => (file ? `“${file.name}”` : []));
  if (opened.length < files.length) {
    notify(
      "note",
      `Of these files only ${opened.join(" and ")} ${opened.length > 1 ? "were" : "was"} opened.`,
    );
  }
}

async function openInput(file: File, output: TextFile | undefined): Promise<void> {
  const { name, size } = file;
  if (isRefusal(attempt(() => checkSize(size)))) {
    setSource({ text: "", name, unreadBytes: size }, "brought");
    return;
  }
  const opened = await read(file);
  if (!opened) return;
  const earlier = waiting && stem(waiting.name) === stem(name) ? waiting : undefined;
  setSource({ ...opened, output: output ?? earlier }, "brought");
  waiting = undefined;
}

/** A file that is named like an answer, without an input beside it. */
function openAlone(file: TextFile): void {
  const { name } = state.source;
  const isNamesake = name !== undefined && stem(name) === stem(file.name);
  if (!isNamesake && !isRefusal(attempt(() => solve(file.text)))) {
    setSource(file, "brought");
    return;
  }
  waiting = file;
  if (isNamesake || name === undefined) setSource({ ...state.source, output: file }, "typed");
  else notify("note", `“${file.name}” is an answer, but not that of “${name}”. Open its input to check it.`);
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
