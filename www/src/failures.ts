/** What the page says and does when the page itself fails. */

import { byId, element } from "./dom";
import { showFailure } from "./messages";
import { recover } from "./model";

/** `findLast` is not used, but came in the same Chrome as the policy that lets the solver be compiled. */
export const isTooOld: boolean =
  typeof WebAssembly === "undefined" || typeof DecompressionStream === "undefined" || !("findLast" in []);

const tooOld = byId("too-old", HTMLElement);
tooOld.classList.add("certain");

export function mountFailures(): void {
  tooOld.remove();
  addEventListener("error", (event) => carryOn(event.error ?? event.message));
  addEventListener("unhandledrejection", (event) => carryOn(event.reason));
}

function carryOn(error: unknown): void {
  showFailure(explain("Something went wrong, but your input is still here.", error), "until-next-input");
  // Later, since a browser reports no error that is thrown while it is reporting one.
  setTimeout(recover);
}

export function reportUnloaded(error: unknown): void {
  if (isTooOld) return;
  const advice = "The solver could not be loaded, but your input is still here. Try reloading the page.";
  showFailure(error instanceof WebAssembly.CompileError ? tooOld : explain(advice, error), "for-good");
}

function explain(text: string, error: unknown): HTMLElement {
  return element("p", "error", `${text} (${error instanceof Error ? error.message : String(error)})`);
}
