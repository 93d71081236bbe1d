/** The one owner of the page's state: an action changes the facts, the rest is derived, and the views are told once. */

import { memo } from "../base/memo";
import { begin } from "../work/history";
import { loadPreferences } from "../work/preferences";
import { NO_WORK } from "../work/work";
import { derive, fingerprintOf } from "./derive";
import type { Facts, Look, State } from "./state";

/** How every input opens. */
export const FIRST_LOOK: Look = { view: {} };

/** What the user's doings change, besides the work, as it is before any of them. */
export const FIRST_VISIT = {
  look: FIRST_LOOK,
  panel: "itinerary",
  isSpoilerOpen: false,
  waitingFiles: [],
  recent: undefined,
  deletion: undefined,
} satisfies Partial<Facts>;

let facts: Facts = {
  ...FIRST_VISIT,
  history: begin(NO_WORK),
  change: { origin: "opened" },
  ownPreferences: loadPreferences(),
  isCoreLoaded: false,
  canvas: { width: 800, height: 500, magnification: 1 },
  isPrinting: false,
};

let snapshot: State = { ...facts, ...derive(facts, undefined) };
const views: (() => void)[] = [];
let isTelling = false;

export function state(): State {
  return snapshot;
}

/** For the model's actions. */
export function update(change: Partial<Facts>): void {
  if (isTelling) throw new Error("A view sent an action while it was being rendered.");
  const before = snapshot;
  facts = { ...facts, ...change };
  const was = before.shown?.fingerprint;
  const is = fingerprintOf(facts);
  // Typing keeps the view, but the answer to an edited problem must be for the d that is typed.
  if (!change.look && was && is && was !== is) facts.look = { ...facts.look, d: undefined };
  snapshot = { ...facts, ...derive(facts, before) };
  tell();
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
