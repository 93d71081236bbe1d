/** The form that goes to a time or a position. */

import { attempt, isRefusal } from "../../base/core";
import { byId, element, onSubmit, show, showResult } from "../../base/dom";
import { goTo } from "../../model/rows";
import { state, watch } from "../../model/store";

export function mountGo(): void {
  onSubmit("go", go);
  watch(
    ({ shown, picture }) => [shown, picture?.view.rover],
    () => show("go-result"),
  );
}

function go(): void {
  const outcome = attempt(() =>
    goTo(byId("go-kind", HTMLSelectElement).value, byId("go-value", HTMLInputElement).value),
  );
  // The line under the picture may have scrolled out of sight.
  const [kind, text] = isRefusal(outcome)
    ? ["error", outcome.message]
    : ["hint", state().picture?.line ?? ""];
  showResult("go-result", element("p", kind, text));
}
