/** Wheel, drag, pinch and tap on the diagram. */

import { wheelPixels } from "../dom";
import { changeView, state } from "../model";
import { Signal } from "../signal";
import { diagram, isHeld, type Point, pointIn } from "./painter";

/** A press that ended where it began. */
export const tapped = new Signal<Point>();

/** A press that moves less than this many pixels is a tap. */
const TAP_SLOP = 5;
/** Pixels of wheel travel that zoom by a factor of e. A trackpad's pinch reports far fewer. */
const WHEEL_TRAVEL = 200;
const PINCH_TRAVEL = 70;

const pressed = new Map<number, Point>();
/** The route runs diagonally, so a drag follows one axis or it would count twice. */
let gesture: "tap" | "across" | "upright" | "pinch" = "tap";

export function mountGestures(): void {
  diagram.addEventListener("wheel", wheel, { passive: false });
  diagram.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    // A release may never be seen, as when a menu or another window takes it.
    if (event.isPrimary) pressed.clear();
    diagram.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, pointIn(diagram, event));
    gesture = pressed.size > 1 ? "pinch" : "tap";
  });
  diagram.addEventListener("pointermove", move);
  diagram.addEventListener("pointerup", (event) => {
    if (pressed.delete(event.pointerId) && gesture === "tap") tapped.send(pointIn(diagram, event));
  });
  diagram.addEventListener("pointercancel", (event) => pressed.delete(event.pointerId));
  // Two fingers moving up or down would otherwise become a scroll, and cancel the pinch.
  diagram.addEventListener("touchmove", (event) => event.touches.length > 1 && event.preventDefault(), {
    passive: false,
  });
}

function wheel(event: WheelEvent): void {
  const { explorer } = state;
  if (!explorer) return;
  const { across, down } = wheelPixels(event);
  const isSpent = down > 0 && explorer.viewUntil - explorer.viewFrom >= explorer.arrival;
  if (Math.abs(across) > Math.abs(down)) {
    changeView(() => explorer.drag(-across, 0));
  } else if (event.ctrlKey || event.metaKey || (document.activeElement === diagram && !isSpent)) {
    const { x, y } = pointIn(diagram, event);
    const travel = event.ctrlKey && Math.abs(down) < 50 ? PINCH_TRAVEL : WHEEL_TRAVEL;
    changeView(() => explorer.zoomAt(Math.exp(-down / travel), x, y));
  } else {
    // The page is being scrolled past the diagram.
    return;
  }
  event.preventDefault();
}

function move(event: PointerEvent): void {
  if (!isHeld(diagram, event)) pressed.delete(event.pointerId);
  const from = pressed.get(event.pointerId);
  if (!from) return;
  const to = pointIn(diagram, event);
  const [right, down] = [to.x - from.x, to.y - from.y];
  if (gesture === "tap") {
    if (Math.hypot(right, down) < TAP_SLOP) return;
    gesture = Math.abs(right) >= Math.abs(down) || event.pointerType === "touch" ? "across" : "upright";
  }
  pressed.set(event.pointerId, to);
  const other = [...pressed.values()].find((point) => point !== to);
  changeView((explorer) => {
    if (other) {
      explorer.zoomAt(
        distance(to, other) / distance(from, other),
        (to.x + other.x) / 2,
        (to.y + other.y) / 2,
      );
      explorer.drag(right / 2, 0);
    } else if (gesture === "upright") {
      explorer.drag(0, down);
    } else {
      explorer.drag(right, 0);
    }
  });
}

function distance(first: Point, second: Point): number {
  return Math.max(1, Math.hypot(first.x - second.x, first.y - second.y));
}
