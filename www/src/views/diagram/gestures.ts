/** Pointing, wheel, drag, pinch and tap on the diagram. */

import { wheelPixels } from "../../base/dom";
import { clickAt } from "../../model/choosing";
import { set, slide, zoomAt } from "../../model/looking";
import { dragWait, grabWait, releaseWait } from "../../model/planning";
import type { Point } from "../../model/state";
import { state } from "../../model/store";
import { diagram, isHeld, pointIn } from "./canvases";

/** A press that moves less than this many pixels is a tap. */
const TAP_SLOP = 5;
/** How many pixels from a handle it can be taken. */
const REACH = { mouse: 10, finger: 20 };
/** Pixels of wheel travel that zoom by a factor of e. A trackpad's pinch reports far fewer. */
const WHEEL_TRAVEL = 200;
const PINCH_TRAVEL = 70;

const pressed = new Map<number, Point>();
/** The route runs diagonally, so a drag follows one axis or it would count twice. */
let gesture: "tap" | "wait" | "across" | "upright" | "pinch" = "tap";
let isOnHandle = false;

export function mountGestures(): void {
  diagram.addEventListener("wheel", wheel, { passive: false });
  diagram.addEventListener("pointerdown", press);
  diagram.addEventListener("pointermove", move);
  diagram.addEventListener("pointerup", (event) => {
    releaseWait(true);
    if (!pressed.delete(event.pointerId) || gesture !== "tap") return;
    point(event);
    clickAt(pointIn(diagram, event));
  });
  diagram.addEventListener("pointercancel", (event) => {
    pressed.delete(event.pointerId);
    releaseWait(false);
  });
  // A finger on a handle, or two anywhere, would otherwise become a scroll as they move up or down.
  diagram.addEventListener(
    "touchmove",
    (event) => (isOnHandle || event.touches.length > 1) && event.preventDefault(),
    {
      passive: false,
    },
  );
}

function reachOf({ pointerType }: PointerEvent): number {
  return pointerType === "touch" ? REACH.finger : REACH.mouse;
}

function isAtHandle(event: PointerEvent): boolean {
  const { x, y } = pointIn(diagram, event);
  return state().answer?.explorer.handleAt(x, y, reachOf(event)) !== undefined;
}

function point(event: PointerEvent): void {
  const at = pointIn(diagram, event);
  set({ pointer: { ...at, isFinger: event.pointerType === "touch" } });
  const isAtMark =
    state().work.rival !== "plan" && state().answer?.explorer.shelterAt(at.x, at.y) !== undefined;
  diagram.style.cursor = isAtHandle(event) ? "ns-resize" : isAtMark ? "pointer" : "";
}

function wheel(event: WheelEvent): void {
  const explorer = state().shown?.explorer;
  if (!explorer) return;
  const { across, down } = wheelPixels(event);
  const isSpent = down > 0 && explorer.viewUntil - explorer.viewFrom >= explorer.arrival;
  if (Math.abs(across) > Math.abs(down)) {
    slide(-across, 0);
  } else if (event.ctrlKey || event.metaKey || (document.activeElement === diagram && !isSpent)) {
    const travel = event.ctrlKey && Math.abs(down) < 50 ? PINCH_TRAVEL : WHEEL_TRAVEL;
    zoomAt(Math.exp(-down / travel), pointIn(diagram, event));
  } else {
    // The page is being scrolled past the diagram.
    return;
  }
  event.preventDefault();
}

function press(event: PointerEvent): void {
  if (event.button !== 0) return;
  // A release may never be seen, as when a menu or another window takes it.
  if (event.isPrimary) pressed.clear();
  releaseWait(false);
  diagram.setPointerCapture(event.pointerId);
  pressed.set(event.pointerId, pointIn(diagram, event));
  gesture = pressed.size > 1 ? "pinch" : "tap";
  isOnHandle = isAtHandle(event);
}

function move(event: PointerEvent): void {
  if (!isHeld(diagram, event) && pressed.delete(event.pointerId)) releaseWait(true);
  if (event.buttons === 0) point(event);
  const [from, to] = [pressed.get(event.pointerId), pointIn(diagram, event)];
  if (!from) return;
  const [right, down] = [to.x - from.x, to.y - from.y];
  if (gesture === "tap") {
    if (Math.hypot(right, down) < TAP_SLOP) return;
    if (grabWait(from, reachOf(event))) gesture = "wait";
    else gesture = Math.abs(right) >= Math.abs(down) || event.pointerType === "touch" ? "across" : "upright";
  }
  pressed.set(event.pointerId, to);
  const other = [...pressed.values()].find((point) => point !== to);
  if (other) {
    zoomAt(distance(to, other) / distance(from, other), { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 });
    slide(right / 2, 0);
  } else if (gesture === "wait") {
    dragWait(to);
  } else {
    slide(gesture === "upright" ? 0 : right, gesture === "upright" ? down : 0);
  }
}

function distance(first: Point, second: Point): number {
  return Math.max(1, Math.hypot(first.x - second.x, first.y - second.y));
}
