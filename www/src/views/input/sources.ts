/** Where the input is from: the samples' buttons, and its name beside the box and on the window. */

import { byId, onClick, show } from "../../base/dom";
import { isolated } from "../../base/names";
import { titleOf } from "../../model/describing";
import { bringInput } from "../../model/editing";
import { watch } from "../../model/store";
import { SAMPLES } from "../../work/samples";

export function mountSources(): void {
  for (const [index, input] of SAMPLES.entries()) {
    const id = `sample-${index + 1}`;
    onClick(id, () => bringInput({ input }));
    watch(
      ({ work }) => [work.input === input],
      (isOnShow) => byId(id, HTMLElement).setAttribute("aria-pressed", String(isOnShow)),
    );
  }
  watch(
    ({ work, answer }) => [isolated(titleOf(work, answer?.pasted.reportLine)), work.name !== undefined],
    (title, isNamed) => {
      show("name", isNamed ? title : "");
      document.title = `${title} – Tycho`;
    },
  );
}
