/** The buttons that move the picture, and the keys that do the same. */

import { attempt, type Explorer, isRefusal } from "../core";
import { byId, element, onClick, onSubmit } from "../dom";
import { latinKey } from "../keys";
import { changeView } from "../model";
import { letGo, stepShelter } from "../tools/shelter-choice";
import { diagram } from "./painter";
import { pause, say, step, togglePlay } from "./playback";

const ZOOM_FACTOR = 2;
const PAN_SHARE = 0.25;

const onView = (change: (explorer: Explorer) => void) => (): void => changeView(change);

const COMMANDS: [button: string | undefined, keys: string[], run: () => void][] = [
  ["zoom-in", ["+", "="], onView((explorer) => explorer.zoom(ZOOM_FACTOR))],
  ["zoom-out", ["-", "_", "−"], onView((explorer) => explorer.zoom(1 / ZOOM_FACTOR))],
  ["fit", ["0"], onView((explorer) => explorer.fit())],
  ["earlier", ["ArrowLeft", "ArrowDown"], onView((explorer) => explorer.pan(-PAN_SHARE))],
  ["later", ["ArrowRight", "ArrowUp"], onView((explorer) => explorer.pan(PAN_SHARE))],
  ["next-event", ["n", "N"], () => visitEvent(true)],
  ["previous-event", ["p", "P"], () => visitEvent(false)],
  ["next-shelter", ["s"], () => stepShelter(true)],
  ["previous-shelter", ["S"], () => stepShelter(false)],
  [undefined, ["Escape"], letGo],
  ["play", [" "], togglePlay],
  ["step-back", [","], () => step(-1)],
  ["step-on", ["."], () => step(1)],
];

export function mountControls(): void {
  for (const [button, , run] of COMMANDS) if (button) onClick(button, run);
  diagram.addEventListener("keydown", (event) => {
    const run = COMMANDS.find(([, keys]) => keys.includes(latinKey(event)))?.[2];
    if (!run || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    run();
  });
  onSubmit("go", go);
}

function visitEvent(forwards: boolean): void {
  pause();
  if (changeView((explorer) => explorer.visitEvent(forwards)) === false) {
    say(`There is no ${forwards ? "later" : "earlier"} wait or sheltered pulse.`);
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
    ...(isRefusal(outcome) ? [element("p", "error", outcome.message)] : []),
  );
}
