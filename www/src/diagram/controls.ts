/** The buttons under the diagram, and the keys that do the same. */

import { attempt, type Explorer, isRefusal } from "../core";
import { byId, onClick, onSubmit } from "../dom";
import { changeView } from "../model";
import { diagram } from "./painter";
import { pause, say, step, togglePlay } from "./playback";

const ZOOM_FACTOR = 2;
const PAN_SHARE = 0.25;

const onView = (change: (explorer: Explorer) => void) => (): void => changeView(change);

const COMMANDS: [button: string, keys: string[], run: () => void][] = [
  ["zoom-in", ["+", "="], onView((explorer) => explorer.zoom(ZOOM_FACTOR))],
  ["zoom-out", ["-", "_", "−"], onView((explorer) => explorer.zoom(1 / ZOOM_FACTOR))],
  ["fit", ["0"], onView((explorer) => explorer.fit())],
  ["earlier", ["ArrowLeft", "ArrowDown"], onView((explorer) => explorer.pan(-PAN_SHARE))],
  ["later", ["ArrowRight", "ArrowUp"], onView((explorer) => explorer.pan(PAN_SHARE))],
  ["next-event", ["n", "N"], () => visitEvent(true)],
  ["previous-event", ["p", "P"], () => visitEvent(false)],
  ["play", [" "], togglePlay],
  ["step-back", [","], () => step(-1)],
  ["step-on", ["."], () => step(1)],
];

export function mountControls(): void {
  for (const [button, , run] of COMMANDS) onClick(button, run);
  diagram.addEventListener("keydown", (event) => {
    const run = COMMANDS.find(([, keys]) => keys.includes(event.key))?.[2];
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
  if (isRefusal(outcome)) say(outcome.message, "error");
}
