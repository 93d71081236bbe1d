/** Where the input is from: a sample, a file or a link. */

import { byId, onClick, show } from "../../base/dom";
import { bringInput } from "../../model/editing";
import { leaveLink } from "../../model/opening";
import { watch } from "../../model/store";
import { latestOwn } from "../../work/history";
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
  onClick("leave-link", leaveLink);
  watch(
    ({ work, history }) => [work.name, work.link, latestOwn(history)],
    (name, link, own) => {
      show("name", name ?? "");
      byId("linked", HTMLElement).hidden = link === undefined;
      byId("leave-link", HTMLElement).hidden = !own;
    },
  );
}
