/** Goes to a time or a position, and brings its row into sight. */

import { attempt, isRefusal } from "../../base/core";
import { byId, element, onSubmit, show, showResult } from "../../base/dom";
import { chosenRow, goTo } from "../../model/rows";
import { state, watch } from "../../model/store";
import { diagram } from "../diagram/canvases";
import { reveal, rowsInSight, scroller } from "./scroller";

export function mountGo(): void {
  onSubmit("go", go);
  watch(
    ({ list, picture }) => [list, picture?.explorer, picture?.view.rover],
    () => show("go-result"),
  );
  byId("go", HTMLElement).addEventListener("input", () =>
    byId("go-result", HTMLElement).querySelector(".error")?.remove(),
  );
}

function go(): void {
  const [kind, text] = [byId("go-kind", HTMLSelectElement).value, byId("go-value", HTMLInputElement).value];
  const outcome = attempt(() => goTo(kind, text));
  if (isRefusal(outcome)) showResult("go-result", element("p", "error", outcome.message));
  else showFound(outcome);
}

function showFound(words: string): void {
  const [row = 0, margin] = [chosenRow(state()), (rowsInSight() - 1) / 2];
  reveal(row - margin, row + margin);
  scroller.focus({ preventScroll: true });
  scroller.scrollIntoView({ block: "nearest" });
  // The line under the picture may have scrolled out of sight.
  showResult("go-result", element("p", "hint", words));
  // A row's candidates are in the picture, which a short screen has let scroll away.
  if (state().picture?.isRow) diagram.scrollIntoView({ block: "nearest" });
}
