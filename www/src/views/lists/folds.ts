/** What is folded away under the rows of How to solve it: the candidates as text, and the spoiler. */

import { byId } from "../../base/dom";
import { set } from "../../model/looking";
import { watch } from "../../model/store";

const lesson = byId("lesson", HTMLElement);
const spoiler = byId("fast", HTMLDetailsElement);

export function mountFolds(): void {
  for (const fold of lesson.querySelectorAll("details")) {
    fold.addEventListener("toggle", () => {
      // `scrollIntoView` would move the page too.
      if (fold.open) lesson.scrollTop = fold.offsetTop;
    });
  }
  spoiler.addEventListener("toggle", () => set({ isSpoilerOpen: spoiler.open }));
  watch(
    ({ isSpoilerOpen }) => [isSpoilerOpen === true],
    (isOpen) => spoiler.toggleAttribute("open", isOpen),
  );
}
