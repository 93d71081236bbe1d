/** Dragging the window on the overview of the whole journey. */

import { showFrom } from "../../model/looking";
import { state } from "../../model/store";
import { isHeld, overview, pointIn } from "./canvases";

export function mountOverview(): void {
  /** How far into the window it was taken hold of, in seconds. */
  let grip = 0;
  const timeAt = (event: PointerEvent): number =>
    state().shown?.explorer.overviewTime(pointIn(overview, event).x, overview.clientWidth) ?? 0;

  overview.addEventListener("pointerdown", (event) => {
    const { shown } = state();
    if (event.button !== 0 || !shown) return;
    overview.setPointerCapture(event.pointerId);
    const [{ viewFrom, viewUntil }, time] = [shown.explorer, timeAt(event)];
    grip = viewFrom <= time && time <= viewUntil ? time - viewFrom : (viewUntil - viewFrom) / 2;
    showFrom(time - grip);
  });
  overview.addEventListener("pointermove", (event) => {
    if (isHeld(overview, event) && overview.hasPointerCapture(event.pointerId))
      showFrom(timeAt(event) - grip);
  });
}
