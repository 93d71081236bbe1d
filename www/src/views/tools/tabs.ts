/** The row of tabs, which shows one panel at a time. */

import { byId } from "../../base/dom";
import { isBrowsers } from "../../base/keys";
import { set } from "../../model/looking";
import type { State } from "../../model/state";
import { watch } from "../../model/store";
import { PANELS, type Panel } from "../../work/fields";

const panels = byId("panels", HTMLElement);
const tabOf = (panel: Panel): HTMLElement => byId(`${panel}-tab`, HTMLElement);

export function mountTabs(): void {
  for (const [index, panel] of PANELS.entries()) {
    tabOf(panel).addEventListener("click", () => openPanel(panel));
    tabOf(panel).addEventListener("keydown", (event) => {
      const to = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      const next = to === undefined || isBrowsers(event) ? undefined : PANELS.at(to % PANELS.length);
      if (!next) return;
      event.preventDefault();
      openPanel(next);
    });
  }
  // The tabs and the picture lie over the page, and browsers differ in whether they bring the focus clear of them.
  addEventListener("keyup", ({ key }) => {
    if (key === "Tab" && document.activeElement !== document.body)
      document.activeElement?.scrollIntoView({ block: "nearest" });
  });
  // The tools are of no use on paper, so a list is printed in their place.
  watch(({ panel, list, isPrinting }: State) => [isPrinting ? list : panel], showPanel);
}

export function openPanel(panel: Panel): void {
  set({ panel });
  tabOf(panel).focus({ preventScroll: true });
  // On a small screen the panel is further down the page than the input.
  panels.scrollIntoView({ block: "nearest" });
}

function showPanel(open: Panel): void {
  for (const panel of PANELS) {
    tabOf(panel).setAttribute("aria-selected", String(panel === open));
    tabOf(panel).tabIndex = panel === open ? 0 : -1;
  }
  for (const section of panels.children) {
    section.toggleAttribute("hidden", section.id !== tabOf(open).getAttribute("aria-controls"));
    section.setAttribute("aria-labelledby", tabOf(open).id);
  }
}
