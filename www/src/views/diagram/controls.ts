/** The buttons that move the picture, and the keys that do the same. */

import { byId, isField, onClick, show } from "../../base/dom";
import { isBrowsers, latinKey } from "../../base/keys";
import { act, isPlaying } from "../../model/looking";
import { nudge } from "../../model/planning";
import type { State } from "../../model/state";
import { state, watch } from "../../model/store";
import { diagram } from "./canvases";

const ZOOM_FACTOR = 2;
const PAN_SHARE = 0.25;
const LABELS = {
  journey:
    "The best route by position: above against time, and below against time waited. The itinerary has the same in words.",
  row: "The chosen row: a strip and a sum for each of its cheapest candidates, and one for its finish. How to solve it has the same as text.",
};

type Command = [keys: string[], run: (event: MouseEvent | KeyboardEvent) => void, button?: string];

/** The picture of a row stands still, and takes these alone. */
const CHOOSING: Command[] = [
  [["s"], () => act({ nextShelter: true })],
  [["S"], () => act({ nextShelter: false })],
  [["Escape"], () => act(state().picture?.view.edit ? "endEdit" : "clear"), "back"],
];

const COMMANDS: Command[] = [
  ...CHOOSING,
  [["+", "="], () => act({ zoom: ZOOM_FACTOR }), "zoom-in"],
  [["-", "_", "−"], () => act({ zoom: 1 / ZOOM_FACTOR }), "zoom-out"],
  [["0"], () => act("fit"), "fit"],
  [["ArrowLeft"], () => act({ pan: -PAN_SHARE })],
  [["ArrowRight"], () => act({ pan: PAN_SHARE })],
  [["n", "N"], () => act({ nextEvent: true }), "next-event"],
  [["p", "P"], () => act({ nextEvent: false }), "previous-event"],
  [["w"], () => act({ nextHandle: true })],
  [["W"], () => act({ nextHandle: false })],
  [["ArrowUp"], ({ shiftKey }) => nudge(true, shiftKey)],
  [["ArrowDown"], ({ shiftKey }) => nudge(false, shiftKey)],
  [[" "], () => act(isPlaying() ? "pause" : "play"), "play"],
  [[","], () => act({ stepBy: -1 })],
  [["."], () => act({ stepBy: 1 })],
];

export function mountControls(): void {
  for (const [, run, button] of COMMANDS) {
    if (!button) continue;
    onClick(button, (event) => {
      // Safari leaves a clicked button without the focus, and so without the keys.
      byId(button, HTMLElement).focus();
      run(event);
    });
  }
  for (const id of ["figure", "lists"]) byId(id, HTMLElement).addEventListener("keydown", pressKey);
  onClick("close-up", () => {
    // This button is about to go, and Fit is the way back.
    byId("fit", HTMLElement).focus();
    act("closeUp");
  });
  watch(
    ({ picture }) => [picture?.extent ?? "", !picture?.offersCloseUp],
    (extent, isClose) => {
      show("extent", extent);
      byId("close-up", HTMLElement).hidden = isClose;
    },
  );
  watch(({ picture }: State) => [picture?.isRow === true], offerControls);
}

function offerControls(isRow: boolean): void {
  // A control that goes would take the focus with it, and so the keys.
  if (document.activeElement?.closest(".controls, .extent")) diagram.focus({ preventScroll: true });
  byId("figure", HTMLElement).classList.toggle("row-on-show", isRow);
  byId("back", HTMLElement).hidden = !isRow;
  diagram.setAttribute("aria-label", isRow ? LABELS.row : LABELS.journey);
}

function pressKey(event: KeyboardEvent): void {
  const key = latinKey(event);
  const offered = state().picture?.isRow ? CHOOSING : COMMANDS;
  const run = offered.find(([keys]) => keys.includes(key))?.[1];
  if (!run || isBrowsers(event) || isNeededBy(event.target, key)) return;
  event.preventDefault();
  run(event);
}

/** A field and a menu take every key. A button is pressed by Space, and a slider, a tab and a list take the arrows. */
function isNeededBy(target: EventTarget | null, key: string): boolean {
  const others =
    key === " " ? ", button, summary, [type=checkbox]" : key.startsWith("Arrow") ? ", #scrub, #lists *" : "";
  return isField(target) || (target instanceof Element && target.matches(`select${others}`));
}
