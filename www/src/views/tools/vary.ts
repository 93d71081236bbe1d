/** Solves again for another d, and says over what range the route stays best. */

import { attempt, isRefusal, largestHitDamage, readHitDamage } from "../../base/core";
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
  slider.addEventListener("input", () => ask(STOPS[slider.valueAsNumber] ?? 0));
  field.addEventListener("input", () => ask(field.value));
  whileOpen("compare", refresh);
}

function ask(hitDamage: string | number): void {
  // A browser that restores a form sends its events before the core has loaded.
  if (!state().answer) return;
  const outcome = attempt(() => setHitDamage(hitDamage));
  if (!isRefusal(outcome)) refresh(state().answer);
  else if (field.value.trim() === "") awaitRange();
  else say(element("p", "error", outcome.message));
}

function refresh(answer: Answer | undefined): void {
  const value = answer?.hitDamage;
  slider.disabled = field.disabled = value === undefined;
  slider.value = String(STOPS.findIndex((stop) => stop >= (value ?? 0)));
  slider.setAttribute("aria-valuetext", String(value ?? 0));
  field.placeholder = String(value ?? "");
  // What is typed stays for as long as it means the d in force.
  if (value === undefined || attempt(() => readHitDamage(field.value)) !== value)
    field.value = field.placeholder;
  if (answer) awaitRange();
  else say();
}

function say(...words: HTMLElement[]): void {
  clearTimeout(timer);
  show("d-range", ...words);
}

function awaitRange(): void {
  say(element("p", "", "The solid route is best for …"));
  timer = window.setTimeout(showRange, REST_MS);
}

function showRange(): void {
  const [low, high] = state().answer?.solved.hitDamageRange() ?? [];
  if (low === undefined || high === undefined) return;
  const range = low === high ? `d = ${grouped(low)} only` : `d from ${grouped(low)} to ${grouped(high)}`;
  const ending = high === largestHitDamage() ? ", the limit." : ".";
  say(element("p", "", "The solid route is best for ", element("b", "", range), ending));
}
