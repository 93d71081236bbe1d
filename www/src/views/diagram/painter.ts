/** Tells the model how much room the picture has, and has the core paint it at most once a frame. */

import { byId } from "../../base/dom";
import { act, set } from "../../model/looking";
import { prefer } from "../../model/preferring";
import { state, watch } from "../../model/store";
import { diagram, overview } from "./canvases";

/** The picture is designed for the font size that browsers come with, and for about this much room. */
const USUAL = { fontSize: 16, width: 840, height: 540 };
/** Below this the parts of a figure would overlap, so it is scaled down instead. */
const SMALLEST = { width: 270, height: 300 };
/** On paper the page scales the picture as a whole. */
const PRINTED = { width: 720, height: 520, magnification: 1 };
const PRINTED_RATIO = 3;

const chances = byId("chances", HTMLInputElement);
const darkScheme = matchMedia("(prefers-color-scheme: dark)");
let isRequested = false;

export function mountPainter(): void {
  watch(
    ({ picture, preferences }) => [picture, preferences],
    (picture, preferences) => {
      chances.checked = preferences.chances;
      if (!picture) return;
      const [from, until] = picture.times.map(Math.round);
      Object.assign(diagram.dataset, { from, until });
      requestPaint();
    },
  );
  chances.addEventListener("change", () => {
    prefer({ chances: chances.checked });
    // They are drawn on the journey, which a chosen row hides.
    if (chances.checked && state().picture?.isRow) act("clear");
  });
  const resizes = new ResizeObserver(() => fitTo(state().isPrinting));
  for (const canvas of [diagram, overview]) {
    resizes.observe(canvas);
    // A canvas comes back blank after the graphics process has been lost.
    canvas.addEventListener("contextrestored", requestPaint);
  }
  // Browsers differ in which of these they send, and in what order.
  addEventListener("beforeprint", () => fitTo(true));
  addEventListener("afterprint", () => fitTo(false));
  matchMedia("print").addEventListener("change", ({ matches }) => fitTo(matches));
  darkScheme.addEventListener("change", requestPaint);
  watchPixelRatio();
}

/** It paints at once, since paper does not wait for a frame and a stretched picture would flicker. */
function fitTo(isPrinting: boolean): void {
  const { left, top, right, bottom } = diagram.getBoundingClientRect();
  // The browser puts each edge on a device pixel, and would blur a picture of any other size.
  const snapped = (edge: number): number => Math.round(edge * devicePixelRatio) / devicePixelRatio;
  const [width, height] = [snapped(right) - snapped(left), snapped(bottom) - snapped(top)];
  const fontSize = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  const wanted = Math.max(fontSize / USUAL.fontSize, Math.min(width / USUAL.width, height / USUAL.height));
  const magnification = Math.min(wanted, width / SMALLEST.width, height / SMALLEST.height);
  const onScreen = { width: width / magnification, height: height / magnification, magnification };
  set({ isPrinting, canvas: isPrinting ? PRINTED : magnification ? onScreen : state().canvas });
  paint();
}

/** No event reports the ratio, but a query for the present one stops matching when it changes. */
function watchPixelRatio(): void {
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchPixelRatio, {
    once: true,
  });
  requestPaint();
}

function requestPaint(): void {
  if (!isRequested) requestAnimationFrame(() => isRequested && paint());
  isRequested = true;
}

function paint(): void {
  isRequested = false;
  const { picture, canvas, isPrinting } = state();
  if (!picture) return;
  const [{ explorer, view }, { width, height }] = [picture, overview.getBoundingClientRect()];
  if (isPrinting) explorer.paint(view, diagram, PRINTED_RATIO, false);
  if (isPrinting || width === 0) return;
  explorer.paint(view, diagram, devicePixelRatio * canvas.magnification, darkScheme.matches);
  if (picture.isRow) return;
  explorer.paintOverview({ ...view, width, height }, overview, devicePixelRatio, darkScheme.matches);
}
