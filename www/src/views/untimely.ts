/** Two things that happen to the page's controls at the wrong time. */

import { coreLoaded } from "../base/core";
import { state } from "../model/store";

/** A form that is sent before the core has loaded waits for it. */
export function holdEarlyForms(): void {
  const hold = (event: Event): void => {
    const form = event.target;
    if (state().isCoreLoaded || !(form instanceof HTMLFormElement)) return;
    event.preventDefault();
    event.stopPropagation();
    coreLoaded.then(
      () => form.requestSubmit(),
      // The view of failures says so.
      () => undefined,
    );
  };
  document.addEventListener("submit", hold, { capture: true });
}

/** When Back brings a page to life again, WebKit resets the fields that have `autocomplete="off"` to their defaults. */
export function keepFieldsOverBack(): void {
  addEventListener("pagehide", () => {
    for (const field of document.querySelectorAll<HTMLInputElement>("input[autocomplete=off]")) {
      field.defaultValue = field.value;
      field.defaultChecked = field.checked;
    }
  });
}
