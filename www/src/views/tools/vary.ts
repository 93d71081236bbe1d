/** Solves again for another d, and says over what range the route stays best. */

import { attempt, isRefusal, largestHitDamage } from "../../base/core";
import { byId, element, show } from "../../base/dom";
import { grouped } from "../../base/numbers";
import { setHitDamage } from "../../model/looking";
import type { Answer } from "../../model/state";
import { state } from "../../model/store";
import { whileOpen } from "./panel";

/** The slider's stops: every value to 20, then twenty to each power of ten. */
const STOPS = [
  ...Array.from({ length: 20 }, (_, value) => value),
  ...Array.from({ length: 95 }, (_, index) => Number((10 ** ((index + 26) / 20)).toPrecision(2))),
];
/** The range takes many solves, so it waits for the slider to rest. */
const REST_MS = 120;

const slider = byId("d-slider", HTMLInputElement);
const field = byId("d-value", HTMLInputElement);
let timer: number | undefined;

export function mountVary(): void {
  slider.max = String(STOPS.length - 1);
  slider.addEventListener("input", () => setHitDamage(STOPS[slider.valueAsNumber] ?? 0));
  field.addEventListener("input", () => {
    const refusal = attempt(() => setHitDamage(field.value));
    if (!isRefusal(refusal)) return;
    clearTimeout(timer);
    show("d-range", element("p", "error", refusal.message));
  });
  whileOpen("compare", refresh);
}

function refresh(answer: Answer | undefined): void {
  const value = answer?.hitDamage;
  slider.disabled = field.disabled = value === undefined;
  slider.value = String(STOPS.findIndex((stop) => stop >= (value ?? 0)));
  slider.setAttribute("aria-valuetext", String(value ?? 0));
  if (document.activeElement !== field) field.value = String(value ?? "");
  show("d-range", element("p", "", "The solid route is best for …"));
  clearTimeout(timer);
  timer = window.setTimeout(showRange, REST_MS);
}

function showRange(): void {
  const [low, high] = state().answer?.solved.hitDamageRange() ?? [];
  if (low === undefined || high === undefined) {
    show("d-range");
    return;
  }
  const range = low === high ? `d = ${grouped(low)} only` : `d from ${grouped(low)} to ${grouped(high)}`;
  const ending = high === largestHitDamage() ? ", the limit." : ".";
  show("d-range", element("p", "", "The solid route is best for ", element("b", "", range), ending));
}
