/** The one owner of the page's state: an action changes it, the rest is derived, and the views are told once. */

import { memo } from "../base/memo";
import { defaults, PREFERENCES } from "../work/fields";
import { begin } from "../work/history";
import { NO_WORK } from "../work/work";
import { derive } from "./derive";
import { solve } from "./solver";
import type { Given, State } from "./state";

const given: Given = {
  history: begin(NO_WORK),
  change: { origin: "opened" },
  ownPreferences: defaults(PREFERENCES),
  isCoreLoaded: false,
  canvas: { width: 800, height: 500, magnification: 1 },
  subject: "rover",
  list: "itinerary",
  isPlaying: false,
  isPrinting: false,
};

let snapshot: State = { ...given, work: NO_WORK, preferences: given.ownPreferences, printed: "" };
const views: (() => void)[] = [];
let isTelling = false;

export function state(): State {
  return snapshot;
}

/** For the model's actions. `change` may write what is given, and move the explorer. */
export function update<Result>(change: (given: Given) => Result): Result {
  if (isTelling) throw new Error("A view sent an action while it was being rendered.");
  try {
    return change(given);
  } finally {
    settle();
  }
}

/** The views are told after a panic too, or the old answer would stand beside the new input. */
function settle(): void {
  const { work } = given.history.present;
  try {
    if (given.isCoreLoaded && work !== NO_WORK) solve(work);
  } finally {
    const derived = derive(given, snapshot);
    snapshot = { ...given, ...derived };
    tell();
  }
}

function tell(): void {
  isTelling = true;
  for (const render of views) {
    try {
      render();
    } catch (error) {
      // One view's failure must not leave the others out of date. A handler of it may send actions.
      setTimeout(() => reportError(error));
    }
  }
  isTelling = false;
}

/** Renders after each update in which something that `select` picks has changed, and after the first. */
export function watch<Picked extends unknown[] | []>(
  select: (state: State) => Picked,
  render: NoInfer<(...picked: Picked) => void>,
): void {
  const renderIfChanged = memo(render);
  views.push(() => renderIfChanged(...select(snapshot)));
}

/** Renders after every update. This is for views of the explorer, which changes in place. */
export function watchAll(render: (state: State) => void): void {
  views.push(() => render(snapshot));
}
