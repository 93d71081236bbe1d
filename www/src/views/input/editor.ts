/** The text box, with its line numbers, and the summary that stands in for a large input. */

import { byId, fill, onClick, show } from "../../base/dom";
import { countLines, isLarge, lineRange } from "../../base/lines";
import { typeInput } from "../../model/editing";
import { state, watch } from "../../model/store";
import { downloadInput, showSummary } from "./summary";
import { onTyping } from "./typing";

const input = byId("input", HTMLTextAreaElement);
const editor = byId("editor", HTMLElement);
const gutter = byId("gutter", HTMLElement);
const summary = byId("large", HTMLElement);

/** A large input is in the box, slow or not, since the user has asked for that or has typed it there. */
let isEditingLarge = false;
/** The text came whole, and has yet to be scrolled to its input. */
let isUnseen = false;
let lineCount = 1;

export function mountEditor(): void {
  onTyping(input, (text, run, isWhole) => {
    isUnseen = isWhole;
    isEditingLarge = text === input.value && isLarge(text);
    // Beside the summary of a large input, the box is for another one.
    typeInput(text, run, isWhole || !summary.hidden);
  });
  input.addEventListener("scroll", numberLines);
  new ResizeObserver(numberLines).observe(input);
  watch(
    ({ work }) => [work.input, work.unreadBytes, work.name],
    () => {
      const { origin } = state().change;
      isEditingLarge &&= origin === "typed" || origin === "walked";
      isUnseen ||= origin !== "typed" && !(origin === "walked" && document.activeElement === input);
      showSource();
    },
  );
  watch(
    ({ work, refusal }) => [refusal?.line, work.input, work.unreadBytes, work.name],
    (line) => markFault(line),
  );
  watch(
    ({ answer }) => [answer?.pasted.reportLine, answer?.notes],
    (line) => showInputOfReport(line),
  );
  // A text box prints only the lines that are in sight.
  watch(
    ({ isPrinting }) => [isPrinting],
    (isPrinting) => show("printed-input", isPrinting ? input.value.replace(/\n(?=\d+$)/gm, "  ") : ""),
  );
  onClick("edit", () => {
    isEditingLarge = true;
    showSource();
    pointAtLine(state().refusal?.line ?? 1);
  });
  onClick("download-input", downloadInput);
}

function showSource(): void {
  const { input: text, unreadBytes } = state().work;
  summary.hidden = unreadBytes === undefined && (isEditingLarge || !isLarge(text));
  if (summary.hidden) show("large-preview");
  const shown = summary.hidden ? text : "";
  fill(input, shown);
  input.placeholder = summary.hidden ? "Type, paste or drop a file" : "Or paste another input";
  lineCount = countLines(`${shown} `);
  editor.style.setProperty("--gutter-digits", String(Math.max(2, String(lineCount).length)));
  numberLines();
}

function lineHeight(): number {
  return Number.parseFloat(getComputedStyle(input).lineHeight);
}

function numberLines(): void {
  const height = lineHeight();
  const above = Math.floor(input.scrollTop / height);
  const length = Math.min(lineCount - above, Math.ceil(input.clientHeight / height) + 1);
  gutter.textContent = Array.from({ length }, (_, index) => above + index + 1).join("\n");
  gutter.style.transform = `translateY(${above * height - input.scrollTop}px)`;
}

function markFault(line: number | undefined): void {
  input.setAttribute("aria-invalid", String(summary.hidden && line !== undefined));
  input.style.setProperty("--faulty-line", String(line ?? 0));
  if (!summary.hidden) showSummary(line);
  else if (line !== undefined && document.activeElement !== input) scrollTo(line);
}

/** A report begins with its score, and ends with advice. */
function showInputOfReport(line: number | undefined): void {
  if (line === undefined || !isUnseen) return;
  isUnseen = false;
  const [start] = lineRange(input.value, line);
  input.setSelectionRange(start, start);
  input.scrollTop = (line - 1) * lineHeight();
}

function scrollTo(line: number): void {
  input.scrollTop = (line - 0.5) * lineHeight() - input.clientHeight / 2;
}

export function pointAtLine(line: number): void {
  if (!summary.hidden) {
    showSummary(line);
    return;
  }
  markFault(state().refusal?.line);
  input.focus();
  input.setSelectionRange(...lineRange(input.value, line));
  scrollTo(line);
}
