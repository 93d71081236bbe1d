/** Pointing, wheel, drag, pinch and tap on the diagram. */

import type { Pointer } from "../../base/core";
import { wheelPixels } from "../../base/dom";
import { act, viewAfter } from "../../model/looking";
import { release } from "../../model/planning";
import type { Picture } from "../../model/state";
import { state, watch } from "../../model/store";
import { diagram, isHeld, pointIn, wayFrom } from "./canvases";

/** Pixels of wheel travel that zoom by a factor of e. A trackpad's pinch reports far fewer. */
const WHEEL_TRAVEL = 200;
const PINCH_TRAVEL = 70;

/** Where each pointer that takes part in the gesture was last seen. */
const pressed = new Map<number, Pointer>();
/**
 * The route runs diagonally, so a pan follows one axis or it would count twice.
 * A finger that moves up or down is left to the browser, to scroll the page.
 */
let gesture: "tap" | "wait" | "across" | "upright" | "scroll" | "pinch" = "tap";
let lastPress: PointerEvent;
let beganOnHandle = false;

export function mountGestures(): void {
  listen("wheel", wheel);
  listen("pointerdown", press);
  listen("pointermove", move);
  listen("pointerup", (event) => {
    if (!pressed.delete(event.pointerId)) return;
    if (gesture === "tap") act({ click: pointIn(diagram, lastPress) });
    else release();
  });
  listen("pointercancel", ({ pointerId }) => pressed.delete(pointerId) && act("endEdit"));
  diagram.addEventListener("pointerleave", () => state().look.view.spot && act("leave"));
  // Fingers that are moving something in the picture must not scroll the page as well.
  listen(
    "touchmove",
    (event) => (beganOnHandle || gesture === "across" || event.touches.length > 1) && event.preventDefault(),
  );
  watch(
    ({ picture }) => [cursorOver(picture)],
    (cursor) => {
      diagram.style.cursor = cursor;
    },
  );
}

/** The picture of a row stands still, and leaves every gesture to the browser. */
function listen<Type extends keyof HTMLElementEventMap>(
  type: Type,
  handle: (event: HTMLElementEventMap[Type]) => void,
): void {
  diagram.addEventListener(type, (event) => state().picture?.isRow || handle(event), { passive: false });
}

function cursorOver(picture: Picture | undefined): string {
  if (!picture || picture.isRow) return "";
  const { edit, spot } = picture.view;
  return edit || spot?.isOnHandle ? "ns-resize" : spot?.shelter ? "pointer" : "";
}

function wheel(event: WheelEvent): void {
  const { picture, shown } = state();
  if (!picture || !shown) return;
  const [{ across, down }, { from, until, edit }] = [wheelPixels(event), picture.view];
  const isSpent = down > 0 && until - from >= shown.arrival;
  if (Math.abs(across) > Math.abs(down)) {
    act({ slide: [-across, 0] });
  } else if (edit || event.ctrlKey || event.metaKey || (document.activeElement === diagram && !isSpent)) {
    const travel = event.ctrlKey && Math.abs(down) < 50 ? PINCH_TRAVEL : WHEEL_TRAVEL;
    act({ zoomAt: [Math.exp(-down / travel), pointIn(diagram, event)] });
  } else {
    // The page is being scrolled past the diagram.
    return;
  }
  event.preventDefault();
}

function press(event: PointerEvent): void {
  // While a wait is dragged, any other pointer is a palm or a slip.
  const isDragging = [...pressed.keys()].some((id) => id !== event.pointerId) && state().picture?.view.edit;
  if (event.button !== 0 || isDragging) return;
  // A release may never be seen, as when a menu or another window takes it.
  if (event.isPrimary) pressed.clear();
  release();
  diagram.setPointerCapture(event.pointerId);
  const at = pointIn(diagram, event);
  pressed.set(event.pointerId, at);
  lastPress = event;
  gesture = pressed.size > 1 ? "pinch" : "tap";
  beganOnHandle = viewAfter({ grab: at })?.edit !== undefined;
}

function move(event: PointerEvent): void {
  if (!isHeld(diagram, event) && pressed.delete(event.pointerId)) release();
  const [from, to] = [pressed.get(event.pointerId), pointIn(diagram, event)];
  if (event.buttons === 0) act({ point: to });
  if (!from) return;
  const [right, down] = [to.x - from.x, to.y - from.y];
  if (gesture === "tap" || gesture === "scroll") {
    const way = wayFrom(lastPress, event);
    if (way === "nowhere") return;
    gesture = beganOnHandle ? "wait" : way === "upright" && event.pointerType !== "mouse" ? "scroll" : way;
    if (gesture === "scroll") return;
    if (gesture === "wait") act({ grab: from });
  }
  pressed.set(event.pointerId, to);
  const other = [...pressed.values()].find((point) => point !== to);
  if (other) {
    const middle = { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 };
    act({ zoomAt: [distance(to, other) / distance(from, other), middle] });
    act({ slide: [right / 2, 0] });
  } else {
    act(gesture === "wait" ? { dragTo: to } : { slide: gesture === "upright" ? [0, down] : [right, 0] });
  }
}

function distance(first: Pointer, second: Pointer): number {
  return Math.max(1, Math.hypot(first.x - second.x, first.y - second.y));
}
