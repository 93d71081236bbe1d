/** The spoiler under the rows of How to solve it. */

import { byId } from "../../base/dom";
import { set } from "../../model/looking";
import { watch } from "../../model/store";

const spoiler = byId("fast", HTMLDetailsElement);

export function mountSpoiler(): void {
  spoiler.addEventListener("toggle", () => {
    set({ isSpoilerOpen: spoiler.open });
    // `scrollIntoView` would move the page too.
    if (spoiler.open) byId("lesson", HTMLElement).scrollTop = spoiler.offsetTop;
  });
  watch(
    ({ isSpoilerOpen }) => [isSpoilerOpen === true],
    (isOpen) => spoiler.toggleAttribute("open", isOpen),
  );
}
