/** What the page says when the page itself fails. */

import { coreLoaded } from "../base/core";
import { byId } from "../base/dom";
import { reportFailure } from "../model/editing";

/** The page needs `findLast`. It also came in the same Chrome as the policy that lets the solver be compiled. */
export const isTooOld: boolean =
  typeof WebAssembly === "undefined" || typeof DecompressionStream === "undefined" || !("findLast" in []);

const tooOld = byId("too-old", HTMLElement);
tooOld.classList.add("certain");

export function mountFailures(): void {
  tooOld.remove();
  addEventListener("error", (event) => carryOn(event.error ?? event.message));
  addEventListener("unhandledrejection", (event) => carryOn(event.reason));
  coreLoaded.catch((error: unknown) => {
    const advice = "The solver could not be loaded, but your input is still here. Try reloading the page.";
    reportFailure(
      error instanceof WebAssembly.CompileError ? tooOld.textContent : explain(advice, error),
      true,
    );
  });
}

function carryOn(error: unknown): void {
  // This waits, since a browser reports no error that is thrown while it is reporting one.
  setTimeout(() =>
    reportFailure(explain("Something went wrong, but your input is still here.", error), false),
  );
}

function explain(text: string, error: unknown): string {
  return `${text} (${error instanceof Error ? error.message : String(error)})`;
}
