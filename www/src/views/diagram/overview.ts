/** Dragging the window on the overview of the whole journey. */

import { act } from "../../model/looking";
import { state } from "../../model/store";
import { isHeld, overview, pointIn, wayFrom } from "./canvases";

export function mountOverview(): void {
  let press: PointerEvent | undefined;
  /** How far into the window it was taken hold of, in seconds. */
  let grip = 0;
  /** A finger may be about to scroll the page, so it moves the window only once it goes sideways or is lifted. */
  let isDragging = false;
  const follow = (event: PointerEvent): void => act({ showFrom: timeAt(event) - grip });

  overview.addEventListener("pointerdown", (event) => {
    const { picture } = state();
    if (event.button !== 0 || !picture) return;
    overview.setPointerCapture(event.pointerId);
    const [{ from, until }, time] = [picture.view, timeAt(event)];
    grip = from <= time && time <= until ? time - from : (until - from) / 2;
    [press, isDragging] = [event, event.pointerType === "mouse"];
    if (isDragging) follow(event);
  });
  overview.addEventListener("pointermove", (event) => {
    if (!press || !isHeld(overview, event) || !overview.hasPointerCapture(event.pointerId)) return;
    isDragging ||= wayFrom(press, event) === "across";
    if (isDragging) follow(event);
  });
  overview.addEventListener("pointerup", (event) => {
    if (press && !isDragging && wayFrom(press, event) === "nowhere") follow(press);
    press = undefined;
  });
  overview.addEventListener("touchmove", (event) => isDragging && event.preventDefault(), { passive: false });
}

function timeAt(event: PointerEvent): number {
  const [{ picture }, { x }] = [state(), pointIn(overview, event)];
  return picture?.explorer.overviewTime({ ...picture.view, width: overview.clientWidth }, x) ?? 0;
}
