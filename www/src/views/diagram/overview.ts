/** Dragging the window on the overview of the whole journey. */

import { act } from "../../model/looking";
import { state } from "../../model/store";
import { isHeld, overview, pointIn } from "./canvases";

export function mountOverview(): void {
  /** How far into the window it was taken hold of, in seconds. */
  let grip = 0;
  overview.addEventListener("pointerdown", (event) => {
    const { picture } = state();
    if (event.button !== 0 || !picture) return;
    overview.setPointerCapture(event.pointerId);
    const [{ from, until }, time] = [picture.view, timeAt(event)];
    grip = from <= time && time <= until ? time - from : (until - from) / 2;
    act({ showFrom: time - grip });
  });
  overview.addEventListener("pointermove", (event) => {
    if (isHeld(overview, event) && overview.hasPointerCapture(event.pointerId))
      act({ showFrom: timeAt(event) - grip });
  });
}

function timeAt(event: PointerEvent): number {
  const [{ picture }, { x }] = [state(), pointIn(overview, event)];
  return picture?.explorer.overviewTime({ ...picture.view, width: overview.clientWidth }, x) ?? 0;
}
