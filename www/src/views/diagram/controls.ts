/** The buttons that move the picture, and the keys that do the same. */

import { attempt, isRefusal } from "../../base/core";
import { byId, element, isField, onClick, onSubmit, show, showResult } from "../../base/dom";
import { latinKey } from "../../base/keys";
import { letGo, stepShelter } from "../../model/choosing";
import { fit, pan, zoom } from "../../model/looking";
import { nudgeWait, releaseWait, visitHandle } from "../../model/planning";
import { goTo, setPlaying, stepRover, visitEvent } from "../../model/rover";
import { state, watch } from "../../model/store";

const ZOOM_FACTOR = 2;
const PAN_SHARE = 0.25;

const COMMANDS: [keys: string[], run: (event: MouseEvent | KeyboardEvent) => void, button?: string][] = [
  [["+", "="], () => zoom(ZOOM_FACTOR), "zoom-in"],
  [["-", "_", "−"], () => zoom(1 / ZOOM_FACTOR), "zoom-out"],
  [["0"], fit, "fit"],
  [["ArrowLeft"], () => pan(-PAN_SHARE)],
  [["ArrowRight"], () => pan(PAN_SHARE)],
  [["n", "N"], () => visitEvent(true), "next-event"],
  [["p", "P"], () => visitEvent(false), "previous-event"],
  [["s"], () => stepShelter(true)],
  [["S"], () => stepShelter(false)],
  [["w"], () => visitHandle(true)],
  [["W"], () => visitHandle(false)],
  [["ArrowUp"], ({ shiftKey }) => nudgeWait(true, shiftKey)],
  [["ArrowDown"], ({ shiftKey }) => nudgeWait(false, shiftKey)],
  [["Escape"], () => (state().drag ? releaseWait(false) : letGo())],
  [[" "], () => setPlaying(!state().isPlaying), "play"],
  [[","], () => stepRover(-1)],
  [["."], () => stepRover(1)],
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
  onSubmit("go", go);
  watch(
    ({ shown }) => [shown, shown?.explorer.roverTime],
    () => show("go-result"),
  );
}

function pressKey(event: KeyboardEvent): void {
  const key = latinKey(event);
  const run = COMMANDS.find(([keys]) => keys.includes(key))?.[1];
  if (!run || event.ctrlKey || event.metaKey || event.altKey || isNeededBy(event.target, key)) return;
  event.preventDefault();
  run(event);
}

/** A field and a menu take every key. A button is pressed by Space, and a slider, a tab and a list take the arrows. */
function isNeededBy(target: EventTarget | null, key: string): boolean {
  const others =
    key === " " ? ", button, [type=checkbox]" : key.startsWith("Arrow") ? ", #scrub, #lists *" : "";
  return isField(target) || (target instanceof Element && target.matches(`select${others}`));
}

function go(): void {
  const outcome = attempt(() =>
    goTo(byId("go-kind", HTMLSelectElement).value, byId("go-value", HTMLInputElement).value),
  );
  // The line under the picture may have scrolled out of sight.
  const [kind, text] = isRefusal(outcome) ? ["error", outcome.message] : ["hint", state().status ?? ""];
  showResult("go-result", element("p", kind, text));
}
