/** The way back to the inputs that a sample, a paste or a file replaced. */

import { byId } from "../dom";
import { latinKey } from "../keys";
import { type Source, setSource, sourceChanged, state } from "../model";
import { input } from "./editor";
import { isLarge } from "./lines";
import { isSample } from "./samples";

const MOST_KEPT = 10;
const KEY = "tycho.replaced";

const button = byId("undo", HTMLButtonElement);
/** The latest last. */
let replaced: Source[] = [];
let shown = state.source;
/** The box's text when it was last filled, before any typing. */
let untouched = "";

export function mountUndo(): void {
  replaced = recall();
  sourceChanged.listen((origin) => {
    if (origin !== "typed") {
      if (isWorthKeeping(shown)) replaced.push(shown);
      replaced = replaced.filter(({ text }) => text !== state.source.text).slice(-MOST_KEPT);
      untouched = input.value;
      remember();
    }
    shown = state.source;
    button.hidden = replaced.length === 0;
  });
  button.addEventListener("click", undo);
  input.addEventListener("keydown", (event) => {
    if (latinKey(event).toLowerCase() === "z" && (event.ctrlKey || event.metaKey) && !event.shiftKey)
      undoInBox(event);
  });
  input.addEventListener("beforeinput", (event) => event.inputType === "historyUndo" && undoInBox(event));
}

/** For an input that was replaced before it could be shown. */
export function keepForUndo(source: Source): void {
  if (!isWorthKeeping(source) || source.text === state.source.text) return;
  replaced.push(source);
  button.hidden = false;
  remember();
}

/** Past the typing, the browser's history belongs to a replaced text, and would splice it into this one. */
function undoInBox(event: Event): void {
  if (input.value !== untouched) return;
  event.preventDefault();
  undo();
}

function undo(): void {
  const previous = replaced.pop();
  if (!previous) return;
  // What is on show goes to the back, so that undoing loses nothing either.
  if (isWorthKeeping(shown)) replaced.unshift(shown);
  shown = { text: "" };
  setSource(previous, "brought");
}

/** A tour of samples and seeds must not push the user's own input out. */
function isWorthKeeping({ text, isGenerated }: Source): boolean {
  return text !== "" && !isSample(text) && !isGenerated;
}

function remember(): void {
  try {
    sessionStorage.setItem(
      KEY,
      JSON.stringify(replaced.map(({ text }) => text).filter((text) => !isLarge(text))),
    );
  } catch {
    // Without storage, the way back lasts until a reload.
  }
}

function recall(): Source[] {
  try {
    return (JSON.parse(sessionStorage.getItem(KEY) ?? "[]") as unknown[]).map((text) => ({
      text: String(text),
    }));
  } catch {
    return [];
  }
}
