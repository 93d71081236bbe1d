/** The two canvases, and where a pointer is on them. */

import type { Pointer } from "../../base/core";
import { byId } from "../../base/dom";
import { state } from "../../model/store";

export const diagram = byId("diagram", HTMLCanvasElement);
export const overview = byId("overview", HTMLCanvasElement);

/** Where an event is, from the corner of a canvas and in that one's own pixels. */
export function pointIn(canvas: HTMLCanvasElement, { clientX, clientY }: MouseEvent): Pointer {
  const { left, top } = canvas.getBoundingClientRect();
  const scale = canvas === diagram ? state().canvas.magnification : 1;
  return { x: (clientX - left) / scale, y: (clientY - top) / scale };
}

/** Whether the button that began a drag is still down. If not, the canvas lets go of the pointer. */
export function isHeld(canvas: HTMLCanvasElement, { buttons, pointerId }: PointerEvent): boolean {
  if (buttons & 1) return true;
  if (canvas.hasPointerCapture(pointerId)) canvas.releasePointerCapture(pointerId);
  return false;
}
