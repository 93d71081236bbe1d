/** The two lists share one place, and each has its own notes round it. */

import { byId } from "../../base/dom";
import { set } from "../../model/looking";
import { watch } from "../../model/store";

const tabOf = (list: string): HTMLElement => byId(`${list}-tab`, HTMLElement);

export function mountTabs(): void {
  for (const [list, other] of [
    ["itinerary", "table"],
    ["table", "itinerary"],
  ] as const) {
    tabOf(list).addEventListener("click", () => set({ panel: list }));
    tabOf(list).addEventListener("keydown", ({ key }) => {
      if (key !== "ArrowLeft" && key !== "ArrowRight") return;
      set({ panel: other });
      tabOf(other).focus();
    });
    watch(
      (state) => [state.list === list],
      (isSelected) => {
        tabOf(list).setAttribute("aria-selected", String(isSelected));
        tabOf(list).tabIndex = isSelected ? 0 : -1;
        if (!isSelected) return;
        for (const id of ["rows", "itinerary"])
          byId(id, HTMLElement).setAttribute("aria-labelledby", tabOf(list).id);
        byId("lists", HTMLElement).className = list;
      },
    );
  }
}
