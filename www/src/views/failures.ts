/** What the page says when the page itself fails. */

import { coreLoaded } from "../base/core";
import { byId } from "../base/dom";
import { reportFailure } from "../model/messages";

/** The page needs `findLast`. It also came in the same Chrome as the policy that lets the solver be compiled. */
export const isTooOld: boolean =
  typeof WebAssembly === "undefined" || typeof DecompressionStream === "undefined" || !("findLast" in []);

const tooOld = byId("too-old", HTMLElement);
tooOld.classList.add("certain");
byId("not-run", HTMLElement).remove();

/** The least module that there is: a magic number and a version. */
const EMPTY_MODULE = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);

export function mountFailures(): void {
  tooOld.remove();
  addEventListener("error", (event) => carryOn(event.error ?? event.message));
  addEventListener("unhandledrejection", (event) => carryOn(event.reason));
  coreLoaded.then(
    () => document.styleSheets.length === 0 && reportFailure(forbidden("styles"), true),
    (error: unknown) => reportFailure(whyNotLoaded(error), true),
  );
}

function whyNotLoaded(error: unknown): string {
  if (!mayRunModules()) return forbidden("WebAssembly");
  if (error instanceof WebAssembly.CompileError) return tooOld.textContent;
  return explain(
    "The solver could not be loaded, but your input is still here. Try reloading the page.",
    error,
  );
}

/** A policy's refusal looks like an old browser's, but only a policy refuses an empty module. */
function mayRunModules(): boolean {
  try {
    new WebAssembly.Instance(new WebAssembly.Module(EMPTY_MODULE));
    return true;
  } catch {
    return false;
  }
}

function forbidden(what: string): string {
  return `The page’s host forbids its ${what} with a Content-Security-Policy header. A saved copy will work.`;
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
