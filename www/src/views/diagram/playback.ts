/** Play and its clock, the rover's slider, and the line under the picture. */

import { byId, show } from "../../base/dom";
import { advance, placeRover } from "../../model/rover";
import { watch } from "../../model/store";

/** With reduced motion the rover jumps at this interval, and nothing glides or flashes. */
const CALM_INTERVAL_MS = 500;
const HINT = matchMedia("(pointer: coarse)").matches
  ? "Tap the route for its figures, or a shelter to ask why not that one. Where the route has blue arrows, drag them to change a wait. Pinch to zoom."
  : "Point at the route for its figures. Click a shelter to ask why not that one. Where the route has blue arrows, drag them to change a wait. Click, then scroll, to zoom.";

const scrub = byId("scrub", HTMLInputElement);
const speed = byId("speed", HTMLSelectElement);
const now = byId("now", HTMLElement);
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

let request = 0;

export function mountPlayback(): void {
  scrub.addEventListener("input", () => placeRover(scrub.valueAsNumber));
  watch(
    ({ isPlaying }) => [isPlaying],
    (isPlaying) => {
      cancelAnimationFrame(request);
      if (isPlaying) request = requestAnimationFrame((clock) => tick(clock, clock));
      show("play", isPlaying ? "Pause" : "Play");
      // A screen reader should hear where the rover stops, not every frame on the way.
      now.setAttribute("aria-live", isPlaying ? "off" : "polite");
    },
  );
  watch(
    ({ shown }) => [shown?.explorer.endTime ?? 0, Math.floor(shown?.explorer.roverTime ?? 0)],
    (max, value) => Object.assign(scrub, { max, value }),
  );
  watch(
    ({ status }) => [status ?? HINT],
    (status) => show("now", status),
  );
}

function tick(clock: number, lastMove: number): void {
  const isDue = !reducedMotion.matches || clock - lastMove >= CALM_INTERVAL_MS;
  request = requestAnimationFrame((next) => tick(next, isDue ? clock : lastMove));
  // A hidden tab gets no frames, and should not skip ahead when it is shown again.
  const seconds = Math.min(clock - lastMove, 2 * CALM_INTERVAL_MS) / 1000;
  if (isDue) advance(seconds, Number(speed.value), !reducedMotion.matches);
}
