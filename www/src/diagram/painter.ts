/** Asks the core to paint, at most once a frame, whenever the picture or the screen changes. */

import { Explorer } from "../core";
import { byId } from "../dom";
import { state, viewChanged } from "../model";
import { isPrinting, printingChanged } from "../printing";
import { Signal } from "../signal";

export const diagram = byId("diagram", HTMLCanvasElement);
export const overview = byId("overview", HTMLCanvasElement);
/** The diagram on the screen is up to date. */
export const painted = new Signal<{ hasChances: boolean }>();

/** The picture is designed for the font size that browsers come with. */
const USUAL_FONT_SIZE = 16;
/** The width, height and pixel ratio on paper, where the page scales the picture as a whole. */
const PRINTED = [720, 520, 3] as const;

const darkScheme = matchMedia("(prefers-color-scheme: dark)");
let isRequested = false;
/** CSS pixels to one of the diagram's, which grows with the user's font as far as its room allows. */
export let magnification = 1;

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
  const { explorer } = state;
  if (!explorer || main.width * main.height === 0) return;
  const fontSize = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  magnification = Math.min(fontSize / USUAL_FONT_SIZE, Explorer.mostMagnification(main.width, main.height));
  const [width, height] = [main.width / magnification, main.height / magnification];
  const hasChances = explorer.paint(
    diagram,
    width,
    height,
    devicePixelRatio * magnification,
    darkScheme.matches,
  );
  explorer.paintOverview(overview, strip.width, strip.height, devicePixelRatio, darkScheme.matches);
  // Later, since its listeners may change sizes, which must not be done while a change of size is reported.
  setTimeout(() => painted.send({ hasChances }));
}

export interface Point {
  x: number;
  y: number;
}

/** Where an event is, from the corner of a canvas and in that one's own pixels. */
export function pointIn(canvas: HTMLCanvasElement, event: MouseEvent): Point {
  const { left, top } = canvas.getBoundingClientRect();
  const scale = canvas === diagram ? magnification : 1;
  return { x: (event.clientX - left) / scale, y: (event.clientY - top) / scale };
}

/** Whether the button that began a drag is still down. If not, the canvas lets go of the pointer. */
export function isHeld(canvas: HTMLCanvasElement, { buttons, pointerId }: PointerEvent): boolean {
  if (buttons & 1) return true;
  if (canvas.hasPointerCapture(pointerId)) canvas.releasePointerCapture(pointerId);
  return false;
}
