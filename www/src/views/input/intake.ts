/** Inputs that arrive whole: pasted anywhere, dropped, or picked. */

import { canSolve, fileNamedByReport, reportWithInput } from "../../base/core";
import { byId, isField } from "../../base/dom";
import { isLarge } from "../../base/lines";
import { bringInput } from "../../model/editing";
import { openFiles, openPlan } from "../../model/files";
import { follow } from "../../model/opening";
import { state } from "../../model/store";
import { fragmentIn } from "../../work/link";
import { isSample } from "../../work/samples";
import { isAllSelected } from "./typing";

/** A paste this soon after a middle click is the click's. */
const MIDDLE_CLICK_MS = 500;

const input = byId("input", HTMLTextAreaElement);
let strayClickTime = -Infinity;
/** A selection is being dragged, most likely by a slip of the hand. */
let isDragFromPage = false;

export function mountIntake(): void {
  // This comes before the fields' own listeners, which get what is not a whole input.
  document.addEventListener("paste", paste, { capture: true });
  // On Linux a middle click pastes the selection. Outside a field, nobody means it to.
  for (const type of ["pointerdown", "pointerup"] as const) {
    document.addEventListener(type, (event) => {
      strayClickTime = event.button === 1 && !isField(event.target) ? event.timeStamp : -Infinity;
    });
  }
  document.addEventListener("keydown", () => {
    strayClickTime = -Infinity;
  });

  const picker = byId("file", HTMLInputElement);
  picker.addEventListener("change", async () => {
    await openFiles([...(picker.files ?? [])]);
    // If it kept the file, picking the same one again after changing it would do nothing.
    picker.value = "";
  });

  const page = document.documentElement;
  // A drag's end is lost if its source is removed, but the pointer moves freely only once it is over.
  for (const type of ["dragstart", "dragend", "pointermove"] as const) {
    document.addEventListener(type, ({ buttons }) => {
      if (type !== "pointermove" || buttons === 0) isDragFromPage = type === "dragstart";
    });
  }
  document.addEventListener("dragover", (event) => {
    if (!isOurs(event)) return;
    event.preventDefault();
    page.classList.add("dropping");
  });
  document.addEventListener("dragleave", () => page.classList.remove("dropping"));
  document.addEventListener("drop", (event) => {
    page.classList.remove("dropping");
    if (isDragFromPage) event.preventDefault();
    if (!event.dataTransfer || !isOurs(event)) return;
    const files = [...event.dataTransfer.files];
    event.preventDefault();
    if (files.length > 0 && event.target === byId("plan", HTMLElement)) void openPlan(files);
    else bring(event, event.dataTransfer.getData("text/plain"), event.dataTransfer);
  });
}

/** Text dropped on a field is the browser's business. */
function isOurs(event: DragEvent): boolean {
  return !isDragFromPage && (event.dataTransfer?.types.includes("Files") === true || !isField(event.target));
}

function paste(event: ClipboardEvent): void {
  if (event.timeStamp - strayClickTime < MIDDLE_CLICK_MS) {
    event.preventDefault();
    return;
  }
  if (!event.clipboardData) return;
  const text = event.clipboardData.getData("text/plain");
  // The judge's report is asked for right under the field for a number.
  const isReport = event.target === byId("claim", HTMLElement) && /\n./.test(text) && isInput(text);
  if (isField(event.target) && event.target !== input && !isReport) return;
  const isLink = linkIn(text) !== undefined;
  const field = fieldOfPanel();
  if (field && text !== "" && !isLink && !isInput(text)) field.focus();
  else if (event.target !== input || text === "" || isLink || replacesBox(text))
    bring(event, text, event.clipboardData);
}

/** Whoever has just opened a panel with a field means to paste into that, unless it is a whole input. */
function fieldOfPanel(): HTMLElement | undefined {
  const { panel, work } = state();
  const id = panel === "check" ? "claim" : panel === "compare" && work.rival === "plan" ? "plan" : undefined;
  return id && document.activeElement?.closest("[role=tab], [role=tabpanel]")
    ? byId(id, HTMLElement)
    : undefined;
}

/** Whether a paste into the box is a new input rather than an edit. Nobody means to join two inputs. */
function replacesBox(text: string): boolean {
  if (input.value.trim() === "" || isAllSelected(input)) return true;
  if (isSample(state().work.input) && /[\r\n]./.test(text)) return true;
  return (state().answer !== undefined && isLarge(text)) || isInput(text);
}

/** A report that has its input in a file counts as one. */
function isInput(text: string): boolean {
  return state().isCoreLoaded && (fileNamedByReport(text) !== undefined || canSolve(text));
}

/** A link that comes with an input is only a remark on it. */
function linkIn(text: string): string | undefined {
  const fragment = fragmentIn(text);
  return fragment && !isInput(text) ? fragment : undefined;
}

/** Text wins over a file, since a spreadsheet puts a picture of its cells on the clipboard too. */
function bring(event: Event, text: string, { files }: DataTransfer): void {
  event.preventDefault();
  const isFileName = files[0] !== undefined && (event.type === "drop" || text.endsWith(files[0].name));
  const fragment = linkIn(text);
  if (text === "" || isFileName) void openFiles([...files]);
  else if (fragment) follow(fragment);
  else bringInput({ input: withOpenFile(text) });
}

/** A report whose input went to a file gets that input, if the file is on show. */
function withOpenFile(text: string): string {
  const { work, answer } = state();
  const { name, input: file } = work;
  const isBareFile = name !== undefined && answer !== undefined && answer.pasted.reportLine === undefined;
  return (isBareFile && !isLarge(text) && reportWithInput(text, name, file)) || text;
}
