/** The way back to an input that a sample, a paste or a file replaced. */

import { byId } from "../dom";
import { type Source, setSource, sourceChanged, state } from "../model";
import { isSample } from "./samples";

export function mountUndo(): void {
  const undo = byId("undo", HTMLButtonElement);
  let shown = state.source;
  let replaced: Source | undefined;

  sourceChanged.listen((origin) => {
    // A tour of the samples must not push the user's own input out.
    const isWorthKeeping = shown.text !== "" && !isSample(shown.text) && shown.text !== state.source.text;
    if (origin !== "typed" && isWorthKeeping) replaced = shown;
    shown = state.source;
    undo.hidden = replaced === undefined || replaced.text === shown.text;
  });
  undo.addEventListener("click", () => replaced && setSource(replaced, "brought"));
}
