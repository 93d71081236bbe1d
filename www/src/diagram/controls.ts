/** The buttons that move the picture, and the keys that do the same. */

import { attempt, type Explorer, isRefusal } from "../core";
import { byId, element, onClick, onSubmit } from "../dom";
import { latinKey } from "../keys";
import { changeView, viewChanged } from "../model";
import { letGo, stepShelter } from "../tools/shelter-choice";
import { pause, roverInWords, say, step, togglePlay } from "./playback";

const ZOOM_FACTOR = 2;
const PAN_SHARE = 0.25;

const onView = (change: (explorer: Explorer) => void) => (): void => changeView(change);

const COMMANDS: [button: string | undefined, keys: string[], run: () => void][] = [
  ["zoom-in", ["+", "="], onView((explorer) => explorer.zoom(ZOOM_FACTOR))],
  ["zoom-out", ["-", "_", "−"], onView((explorer) => explorer.zoom(1 / ZOOM_FACTOR))],
  ["fit", ["0"], onView((explorer) => explorer.fit())],
  [undefined, ["ArrowLeft", "ArrowDown"], onView((explorer) => explorer.pan(-PAN_SHARE))],
  [undefined, ["ArrowRight", "ArrowUp"], onView((explorer) => explorer.pan(PAN_SHARE))],
  ["next-event", ["n", "N"], () => visitEvent(true)],
  ["previous-event", ["p", "P"], () => visitEvent(false)],
  [undefined, ["s"], () => stepShelter(true)],
  [undefined, ["S"], () => stepShelter(false)],
  [undefined, ["Escape"], letGo],
  ["play", [" "], togglePlay],
  [undefined, [","], () => step(-1)],
  [undefined, ["."], () => step(1)],
];

export function mountControls(): void {
  for (const [button, , run] of COMMANDS) {
    if (!button) continue;
    onClick(button, () => {
      // Safari leaves a clicked button without the focus, and so without the keys.
      byId(button, HTMLElement).focus();
      run();
    });
  }
  for (const id of ["figure", "lists"]) byId(id, HTMLElement).addEventListener("keydown", pressKey);
  onSubmit("go", go);
  viewChanged.listen(() => byId("go-result", HTMLElement).replaceChildren());
}

function pressKey(event: KeyboardEvent): void {
  const key = latinKey(event);
  const run = COMMANDS.find(([, keys]) => keys.includes(key))?.[2];
  if (!run || event.ctrlKey || event.metaKey || event.altKey || isNeededBy(event.target, key)) return;
  event.preventDefault();
  run();
}

/** A button is pressed by Space, and a slider, a tab and a list take the arrows. */
function isNeededBy(target: EventTarget | null, key: string): boolean {
  const takers = key === " " ? "button, [type=checkbox]" : key.startsWith("Arrow") ? "#scrub, #lists *" : "";
  return takers !== "" && target instanceof Element && target.matches(takers);
}

function visitEvent(forwards: boolean): void {
  pause();
  if (changeView((explorer) => explorer.visitEvent(forwards)) === false) {
    say(`There is no ${forwards ? "later" : "earlier"} wait or pulse to visit.`);
  }
}

function go(): void {
  pause();
  const isTime = byId("go-kind", HTMLSelectElement).value === "time";
  const text = byId("go-value", HTMLInputElement).value;
  const outcome = attempt(() =>
    changeView((explorer) => (isTime ? explorer.visitTime(text) : explorer.visitPosition(text))),
  );
  byId("go-result", HTMLElement).replaceChildren(
    // The line under the picture may have scrolled out of sight.
    isRefusal(outcome) ? element("p", "error", outcome.message) : element("p", "hint", roverInWords() ?? ""),
  );
}
