/** Scrolls the text under the rows of How to solve it to what has just been asked for. */

import { byId } from "../../base/dom";
import { set } from "../../model/looking";
import { chosenRow } from "../../model/rows";
import { watch } from "../../model/store";
import { spoiler } from "./columns";

const lesson = byId("lesson", HTMLElement);

export function mountLesson(): void {
  spoiler.addEventListener("toggle", () => {
    set({ isSpoilerOpen: spoiler.open });
    if (spoiler.open) lesson.scrollTop = spoiler.offsetTop;
  });
  watch(
    ({ isSpoilerOpen }) => [isSpoilerOpen === true],
    (isOpen) => spoiler.toggleAttribute("open", isOpen),
  );
  let wasOpen = false;
  watch(
    (state) => [state.list === "table", chosenRow(state)],
    (isOpen, chosen) => {
      // Whoever has only just opened the panel should read from its start. Other views have yet to fill it.
      if (isOpen && wasOpen && chosen !== undefined) queueMicrotask(showWorking);
      wasOpen = isOpen;
    },
  );
}

/** `scrollIntoView` would move the page too, and with it the row under the hand. */
function showWorking(): void {
  const { top, bottom } = byId(spoiler.open ? "ranges" : "candidates", HTMLElement).getBoundingClientRect();
  const frame = lesson.getBoundingClientRect();
  const floor = spoiler.open ? frame.bottom : spoiler.getBoundingClientRect().top;
  lesson.scrollTop += Math.min(top - frame.top, Math.max(0, bottom - floor));
}
