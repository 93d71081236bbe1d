/** Play and its clock, the rover's slider, and the line under the picture. */

import { byId, show } from "../../base/dom";
import { act, isPlaying } from "../../model/looking";
import type { Picture } from "../../model/state";
import { watch } from "../../model/store";

/** With reduced motion the rover jumps at this interval, and nothing glides or flashes. */
const CALM_INTERVAL_MS = 500;
const ADVICE = matchMedia("(pointer: coarse)").matches
  ? {
      journey:
        "Tap a shelter to see what sheltering there costs, then drag its arrows to try a wait of your own. Pinch to zoom.",
      lesson: "Tap a row or a shelter to see how its damage is worked out.",
      wait: "To change that, drag the arrows.",
    }
  : {
      journey:
        "Click a shelter to see what sheltering there costs. Point at one, and drag its arrows to try a wait of your own. To zoom, click and then scroll.",
      lesson: "Click a row or a shelter to see how its damage is worked out.",
      wait: "To change that, drag the arrows or press ↑ or ↓.",
    };

const scrub = byId("scrub", HTMLInputElement);
const speed = byId("speed", HTMLSelectElement);
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

let request = 0;

export function mountPlayback(): void {
  scrub.addEventListener("input", () => act({ stepTo: scrub.valueAsNumber }));
  watch(
    ({ picture }) => [isPlaying() && !picture?.isRow],
    (isOn) => {
      cancelAnimationFrame(request);
      if (isOn) request = requestAnimationFrame((clock) => tick(clock, clock));
      show("play", isOn ? "Pause" : "Play");
    },
  );
  watch(
    ({ picture }) => [
      picture?.explorer.endTime ?? 0,
      Math.floor(picture?.view.rover ?? picture?.view.from ?? 0),
    ],
    (max, value) => Object.assign(scrub, { max, value }),
  );
  watch(
    ({ picture }) => [lineUnder(picture), isPlaying() || picture?.view.spot !== undefined],
    (line, isPassing) => {
      // A screen reader should hear where the rover stops, not every second that it or the mouse passes.
      byId("now", HTMLElement).setAttribute("aria-live", isPassing ? "off" : "polite");
      show("now", line);
    },
  );
}

function lineUnder(picture: Picture | undefined): string {
  if (!picture?.line) return (picture?.view.lesson ?? "closed") === "closed" ? ADVICE.journey : ADVICE.lesson;
  const { topic, edit, spot } = picture.view;
  return topic === "wait" && !edit && !spot ? `${picture.line} ${ADVICE.wait}` : picture.line;
}

function tick(clock: number, lastMove: number): void {
  const glides = !reducedMotion.matches;
  const isDue = glides || clock - lastMove >= CALM_INTERVAL_MS;
  request = requestAnimationFrame((next) => tick(next, isDue ? clock : lastMove));
  // A hidden tab gets no frames, and should not skip ahead when it is shown again.
  const seconds = Math.min(clock - lastMove, 2 * CALM_INTERVAL_MS) / 1000;
  if (isDue) act({ advance: { seconds, speed: Number(speed.value), glides } });
}
