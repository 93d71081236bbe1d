/** Asks the core to paint, at most once a frame, whenever the picture or the screen changes. */

import { byId } from "../dom";
import { state, viewChanged } from "../model";
import { isPrinting, printingChanged } from "../printing";

export const diagram = byId("diagram", HTMLCanvasElement);
export const overview = byId("overview", HTMLCanvasElement);

/** The width, height and pixel ratio on paper, where the page scales the picture as a whole. */
const PRINTED = [720, 520, 3] as const;

const darkScheme = matchMedia("(prefers-color-scheme: dark)");
let isRequested = false;

export function mountPainter(): void {
  viewChanged.listen(() => {
    if (!state.explorer) return;
    diagram.dataset.from = String(Math.round(state.explorer.viewFrom));
    diagram.dataset.until = String(Math.round(state.explorer.viewUntil));
    requestPaint();
  });
  const resizes = new ResizeObserver(paint);
  for (const canvas of [diagram, overview]) {
    resizes.observe(canvas);
    // A canvas comes back blank after the graphics process has been lost.
    canvas.addEventListener("contextrestored", requestPaint);
  }
  printingChanged.listen(paint);
  darkScheme.addEventListener("change", requestPaint);
  watchPixelRatio();
}

/** No event reports the ratio, but a query for the present one stops matching when it changes. */
function watchPixelRatio(): void {
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchPixelRatio, {
    once: true,
  });
  requestPaint();
}

function requestPaint(): void {
  if (!isRequested) requestAnimationFrame(paint);
  isRequested = true;
}

function paint(): void {
  isRequested = false;
  if (isPrinting) {
    state.explorer?.paint(diagram, ...PRINTED, false);
    return;
  }
  const [main, strip] = [diagram.getBoundingClientRect(), overview.getBoundingClientRect()];
  state.explorer?.paint(diagram, main.width, main.height, devicePixelRatio, darkScheme.matches);
  state.explorer?.paintOverview(overview, strip.width, strip.height, devicePixelRatio, darkScheme.matches);
}

export interface Point {
  x: number;
  y: number;
}

/** Where an event is, from the corner of a canvas. */
export function pointIn(canvas: HTMLCanvasElement, event: MouseEvent): Point {
  const { left, top } = canvas.getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

/** Whether the button that began a drag is still down. If not, the canvas lets go of the pointer. */
export function isHeld(canvas: HTMLCanvasElement, { buttons, pointerId }: PointerEvent): boolean {
  if (buttons & 1) return true;
  if (canvas.hasPointerCapture(pointerId)) canvas.releasePointerCapture(pointerId);
  return false;
}
