/** Dragging the window on the overview strip. */

import type { Explorer } from "../core";
import { changeView } from "../model";
import { isHeld, overview, pointIn } from "./painter";

export function mountOverview(): void {
  /** How far into the window it was taken hold of, in seconds. */
  let grip = 0;
  const timeAt = (explorer: Explorer, event: PointerEvent): number =>
    explorer.overviewTime(pointIn(overview, event).x, overview.clientWidth);
  const follow = (explorer: Explorer, event: PointerEvent): void => {
    const from = timeAt(explorer, event) - grip;
    explorer.show(from, from + explorer.viewUntil - explorer.viewFrom);
  };

  overview.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    overview.setPointerCapture(event.pointerId);
    changeView((explorer) => {
      const { viewFrom, viewUntil } = explorer;
      const time = timeAt(explorer, event);
      grip = viewFrom <= time && time <= viewUntil ? time - viewFrom : (viewUntil - viewFrom) / 2;
      follow(explorer, event);
    });
  });
  overview.addEventListener("pointermove", (event) => {
    if (isHeld(overview, event) && overview.hasPointerCapture(event.pointerId))
      changeView((explorer) => follow(explorer, event));
  });
}
