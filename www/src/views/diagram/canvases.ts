/** The two canvases, and where a pointer is on them. */

import type { Pointer } from "../../base/core";
import { byId } from "../../base/dom";
import { state } from "../../model/store";

/** How many pixels a press may slip and still be a tap or a click. A finger gets as many as Android allows. */
const SLIP = { finger: 8, mouse: 4 };

export const diagram = byId("diagram", HTMLCanvasElement);
export const overview = byId("overview", HTMLCanvasElement);

/** Where an event is, from the corner of a canvas and in that one's own pixels. */
export function pointIn(canvas: HTMLCanvasElement, { clientX, clientY }: MouseEvent): Pointer {
  const { left, top } = canvas.getBoundingClientRect();
  const scale = canvas === diagram ? state().canvas.magnification : 1;
  return { x: (clientX - left) / scale, y: (clientY - top) / scale };
}

/** Which way a pointer has gone since its press. Up to the slip that a tap is allowed, it has gone nowhere. */
export function wayFrom(press: PointerEvent, event: PointerEvent): "nowhere" | "across" | "upright" {
  const [right, down] = [event.clientX - press.clientX, event.clientY - press.clientY];
  if (Math.hypot(right, down) <= (press.pointerType === "mouse" ? SLIP.mouse : SLIP.finger)) return "nowhere";
  return Math.abs(right) >= Math.abs(down) ? "across" : "upright";
}

/** Whether the button that began a drag is still down. If not, the canvas lets go of the pointer. */
export function isHeld(canvas: HTMLCanvasElement, { buttons, pointerId }: PointerEvent): boolean {
  if (buttons & 1) return true;
  if (canvas.hasPointerCapture(pointerId)) canvas.releasePointerCapture(pointerId);
  return false;
}
