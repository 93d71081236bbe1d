/** The text box, with its line numbers, and the summary that stands in for a large input. */

import { byId, onClick } from "../dom";
import { routeChanged, setSource, sourceChanged, state } from "../model";
import { isPrinting, printingChanged } from "../printing";
import { countLines, isLarge, lineRange } from "./lines";
import { downloadInput, showSummary } from "./summary";

/** As in input.css. */
const LINE_HEIGHT = 20;

export const input = byId("input", HTMLTextAreaElement);
const editor = byId("editor", HTMLElement);
const gutter = byId("gutter", HTMLElement);
const summary = byId("large", HTMLElement);

/** The user has asked for a large input in the box, slow or not. */
let isEditingLarge = false;
let lineCount = 1;

export function mountEditor(): void {
  input.addEventListener("input", () =>
    setSource({ text: input.value }, summary.hidden ? "typed" : "brought"),
  );
  input.addEventListener("scroll", numberLines);
  new ResizeObserver(numberLines).observe(input);
  sourceChanged.listen((origin) => {
    isEditingLarge &&= origin === "typed";
    showSource();
  });
  routeChanged.listen(markFault);
  // A text box prints only the lines that are in sight.
  printingChanged.listen(() => {
    byId("printed-input", HTMLElement).textContent = isPrinting
      ? input.value.replace(/\n(?=\d+$)/gm, "  ")
      : "";
  });
  onClick("edit", () => {
    isEditingLarge = true;
    showSource();
    pointAtLine(state.refusal?.line ?? 1);
  });
  onClick("download-input", downloadInput);
  onClick("clear", () => {
    setSource({ text: "" }, "brought");
    input.focus();
  });
}

function showSource(): void {
  const { text, unreadBytes } = state.source;
  summary.hidden = unreadBytes === undefined && (isEditingLarge || !isLarge(text));
  const shown = summary.hidden ? text : "";
  // Assigning the same text would still move the caret and forget the undo history.
  if (input.value !== shown) input.value = shown;
  input.placeholder = summary.hidden ? "Type, paste or drop a file" : "Or paste another input";
  lineCount = countLines(`${shown} `);
  editor.style.setProperty("--gutter-digits", String(Math.max(2, String(lineCount).length)));
  numberLines();
}

function numberLines(): void {
  const above = Math.floor(input.scrollTop / LINE_HEIGHT);
  const length = Math.min(lineCount - above, Math.ceil(input.clientHeight / LINE_HEIGHT) + 1);
  gutter.textContent = Array.from({ length }, (_, index) => above + index + 1).join("\n");
  gutter.style.transform = `translateY(${above * LINE_HEIGHT - input.scrollTop}px)`;
}

function markFault(): void {
  const line = state.refusal?.line;
  input.setAttribute("aria-invalid", String(summary.hidden && line !== undefined));
  input.style.setProperty("--faulty-line", String(line ?? 0));
  if (!summary.hidden) showSummary(line);
  else if (line !== undefined && document.activeElement !== input) scrollTo(line);
}

function scrollTo(line: number): void {
  input.scrollTop = (line - 0.5) * LINE_HEIGHT - input.clientHeight / 2;
}

export function pointAtLine(line: number): void {
  if (!summary.hidden) {
    showSummary(line);
    return;
  }
  markFault();
  input.focus();
  input.setSelectionRange(...lineRange(input.value, line));
  scrollTo(line);
}
