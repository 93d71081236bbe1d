/** Inputs that arrive whole: pasted anywhere, dropped, or picked. */

import { attempt, checkSize, coreLoaded, decode, isRefusal, solve } from "../core";
import { byId } from "../dom";
import { notify } from "../messages";
import { setSource, state } from "../model";
import { input } from "./editor";
import { isLarge } from "./lines";
import { isSample } from "./samples";

export function mountIntake(): void {
  document.addEventListener("paste", paste);

  const picker = byId("file", HTMLInputElement);
  picker.addEventListener("change", async () => {
    await openFiles([...(picker.files ?? [])]);
    // Or picking the same file again, after changing it, would do nothing.
    picker.value = "";
  });

  const page = document.documentElement;
  document.addEventListener("dragover", (event) => {
    if (!isOurs(event)) return;
    event.preventDefault();
    page.classList.add("dropping");
  });
  document.addEventListener("dragleave", () => page.classList.remove("dropping"));
  document.addEventListener("drop", (event) => {
    page.classList.remove("dropping");
    if (event.dataTransfer && isOurs(event))
      bring(event, event.dataTransfer.getData("text/plain"), event.dataTransfer);
  });
}

function isField(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches("textarea, [type=text]");
}

/** Text dropped on a field is the browser's business. */
function isOurs(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes("Files") === true || !isField(event.target);
}

function paste(event: ClipboardEvent): void {
  if (!event.clipboardData || (isField(event.target) && event.target !== input)) return;
  // Whoever has just opened one of these tools means to paste into it.
  const tool = document.activeElement?.closest("details[open]");
  const field = tool?.querySelector<HTMLElement>("#claim, #planning:not([hidden]) #plan");
  if (field) {
    field.focus();
    return;
  }
  const text = event.clipboardData.getData("text/plain");
  if (event.target !== input || text === "" || replacesBox(text)) {
    bring(event, text, event.clipboardData);
  } else if (isLarge(text)) {
    const { value, selectionStart, selectionEnd } = input;
    bring(event, value.slice(0, selectionStart) + text + value.slice(selectionEnd), event.clipboardData);
  }
}

/** Whether a paste into the box is a new input rather than an edit. Nobody means to join two inputs. */
function replacesBox(text: string): boolean {
  if (input.selectionEnd - input.selectionStart === input.value.length) return true;
  if (isSample(state.source.text) && /[\r\n]./.test(text)) return true;
  return state.isCurrent && (isLarge(text) || !isRefusal(attempt(() => solve(text))));
}

/** Text wins over a file, since a spreadsheet puts a picture of its cells on the clipboard too. */
function bring(event: Event, text: string, { files }: DataTransfer): void {
  event.preventDefault();
  const isFileName = files[0] !== undefined && (event.type === "drop" || text.endsWith(files[0].name));
  if (text === "" || isFileName) void openFiles([...files]);
  else setSource({ text }, "brought");
}

async function openFiles([file, ...others]: File[]): Promise<void> {
  if (!file) return;
  await coreLoaded;
  const { name, size } = file;
  if (isRefusal(attempt(() => checkSize(size)))) {
    setSource({ text: "", name, unreadBytes: size }, "brought");
    return;
  }
  const content = await file.arrayBuffer().catch(() => undefined);
  if (!content) {
    notify("error", `“${name}” could not be opened, so the input is unchanged. Is it a folder?`);
    return;
  }
  setSource({ text: decode(new Uint8Array(content)), name }, "brought");
  if (others.length > 0) notify("note", `Of these files only the first, “${name}”, was opened.`);
}
