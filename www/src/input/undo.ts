/** The way back to the inputs and plans that a sample, a paste, a file or a link replaced. */

import { byId } from "../dom";
import { latinKey } from "../keys";
import {
  type Comparison,
  comparisonChanged,
  type Source,
  setComparison,
  setSource,
  sourceChanged,
  state,
} from "../model";
import { input } from "./editor";
import { isLarge } from "./lines";
import { isSample } from "./samples";
import { comparisonOf, isWork } from "./work";

interface Snapshot {
  source: Source;
  /** Without one, the plan stays as it is. */
  comparison?: Comparison;
}

const MOST_KEPT = 10;
const KEY = "tycho.replaced";

const button = byId("undo", HTMLButtonElement);
/** The latest last. */
let replaced: Snapshot[] = [];
let shown = snapshot();
/** The box's text when it was last filled, before any typing. */
let untouched = "";

export function mountUndo(): void {
  replaced = recall();
  sourceChanged.listen((origin) => {
    if (origin !== "typed") {
      if (isWorthKeeping(shown)) replaced.push(shown);
      replaced = replaced.filter((earlier) => !isOnShow(earlier)).slice(-MOST_KEPT);
      untouched = input.value;
      remember();
    }
    shown = snapshot();
    button.hidden = replaced.length === 0;
  });
  // Any other change of plan is about to be followed by its input.
  comparisonChanged.listen((origin) => {
    if (origin === "typed") shown = snapshot();
  });
  button.addEventListener("click", undo);
  input.addEventListener("keydown", (event) => {
    if (latinKey(event).toLowerCase() === "z" && (event.ctrlKey || event.metaKey) && !event.shiftKey)
      undoInBox(event);
  });
  input.addEventListener("beforeinput", (event) => event.inputType === "historyUndo" && undoInBox(event));
}

function snapshot(): Snapshot {
  return { source: state.source, comparison: state.comparison };
}

/** For an input that was replaced before it could be shown. */
export function keepForUndo(source: Source): void {
  if (!isWorthKeeping({ source }) || isOnShow({ source })) return;
  replaced.push({ source });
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
  const { chances } = state.comparison;
  if (previous.comparison) setComparison({ ...previous.comparison, chances }, "brought");
  // What is on show goes to the back, so that undoing loses nothing either.
  if (isWorthKeeping(shown)) replaced.unshift(shown);
  shown = { source: { text: "" } };
  setSource(previous.source, "brought");
}

/** A tour of samples and seeds must not push the user's own input out. */
function isWorthKeeping(earlier: Snapshot): boolean {
  const { text, isGenerated } = earlier.source;
  return (text !== "" && !isSample(text) && !isGenerated) || hasOtherPlan(earlier);
}

function isOnShow(earlier: Snapshot): boolean {
  return earlier.source.text === state.source.text && !hasOtherPlan(earlier);
}

function hasOtherPlan({ comparison }: Snapshot): boolean {
  return comparison !== undefined && comparison.plan !== "" && comparison.plan !== state.comparison.plan;
}

function remember(): void {
  const entries = replaced
    .filter(({ source }) => !isLarge(source.text))
    .map(({ source: { text }, comparison }) => (comparison ? { input: text, ...comparison } : text));
  try {
    sessionStorage.setItem(KEY, JSON.stringify(entries));
  } catch {
    // Without storage, the way back lasts until a reload.
  }
}

function recall(): Snapshot[] {
  try {
    return (JSON.parse(sessionStorage.getItem(KEY) ?? "[]") as unknown[]).map((entry) =>
      isWork(entry)
        ? { source: { text: entry.input }, comparison: comparisonOf(entry) }
        : { source: { text: String(entry) } },
    );
  } catch {
    return [];
  }
}
