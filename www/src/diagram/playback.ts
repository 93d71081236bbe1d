/** Moves the rover along the route, and says where it is. */

import { byId } from "../dom";
import { changeView, routeChanged, state, viewChanged } from "../model";
import { tapped } from "./gestures";
import { figuresOf } from "./tooltip";

/** At normal speed the part in view takes this long, unless that would be slower than `SLOWEST_PACE`. */
const SECONDS_PER_VIEW = 12;
const SLOWEST_PACE = 2;
/** With reduced motion the rover jumps at this interval, and nothing glides or flashes. */
const CALM_INTERVAL_MS = 500;
const HINT = matchMedia("(pointer: coarse)").matches
  ? "Tap the route for its figures, or a shelter to ask why not that one. Pinch to zoom."
  : "Point at the route for its figures. Click a shelter to ask why not that one. Click, then scroll, to zoom.";

const play = byId("play", HTMLButtonElement);
const scrub = byId("scrub", HTMLInputElement);
const speed = byId("speed", HTMLSelectElement);
const now = byId("now", HTMLElement);
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

let request: number | undefined;

export function mountPlayback(): void {
  scrub.addEventListener("input", () => pauseAt(scrub.valueAsNumber));
  tapped.listen(({ x, y }) => state.explorer && pauseAt(state.explorer.hover(x, y).time));
  routeChanged.listen(() => {
    pause();
    now.style.minHeight = "";
  });
  viewChanged.listen(showRover);
}

export function togglePlay(): void {
  const { explorer } = state;
  if (request !== undefined || !explorer) {
    pause();
    return;
  }
  const { roverTime = -1, viewFrom, viewUntil, arrival } = explorer;
  const goesOn = viewFrom <= roverTime && roverTime <= viewUntil && roverTime < arrival;
  setPlaying(requestAnimationFrame((clock) => advance(clock, clock)));
  changeView(() => explorer.moveRover(goesOn ? roverTime : viewFrom, 0));
}

function advance(clock: number, lastMove: number): void {
  const isDue = !reducedMotion.matches || clock - lastMove >= CALM_INTERVAL_MS;
  request = requestAnimationFrame((next) => advance(next, isDue ? clock : lastMove));
  if (!isDue) return;
  changeView((explorer) => {
    const pace =
      Math.max(SLOWEST_PACE, (explorer.viewUntil - explorer.viewFrom) / SECONDS_PER_VIEW) *
      Number(speed.value);
    // A hidden tab gets no frames, and should not skip ahead when it is shown again.
    const time = (explorer.roverTime ?? 0) + (pace * Math.min(clock - lastMove, 2 * CALM_INTERVAL_MS)) / 1000;
    explorer.moveRover(time, reducedMotion.matches ? 0 : pace);
    if (time >= explorer.arrival) pause();
  });
}

function setPlaying(next: number | undefined): void {
  if (request !== undefined) cancelAnimationFrame(request);
  request = next;
  play.textContent = next === undefined ? "Play" : "Pause";
  // A screen reader should hear where the rover stops, not every frame on the way.
  now.setAttribute("aria-live", next === undefined ? "polite" : "off");
}

export function pause(): void {
  if (request === undefined) return;
  setPlaying(undefined);
  changeView(
    (explorer) => explorer.roverTime !== undefined && explorer.moveRover(Math.floor(explorer.roverTime), 0),
  );
}

function pauseAt(time: number): void {
  setPlaying(undefined);
  changeView((explorer) => explorer.moveRover(time, 0));
}

export function step(seconds: number): void {
  const { explorer } = state;
  if (explorer) pauseAt(Math.floor(explorer.roverTime ?? explorer.viewFrom) + seconds);
}

/** Shows a line under the controls, until the picture next changes. */
export function say(text: string): void {
  if (now.textContent === text) return;
  now.textContent = text;
  // It may grow but not shrink, or the rows under it would jump about during playback.
  now.style.minHeight = `${now.getBoundingClientRect().height}px`;
}

/** The rover's figures, once it has been placed. */
export function roverInWords(): string | undefined {
  const time = state.explorer?.roverTime;
  const moment = time === undefined ? undefined : state.explorer?.moment(time);
  return moment && `${figuresOf(moment).join(", ")}. ${moment.sentence}`;
}

function showRover(): void {
  scrub.max = String(state.explorer?.arrival ?? 0);
  scrub.value = String(Math.floor(state.explorer?.roverTime ?? 0));
  say(roverInWords() ?? HINT);
}
