/** The best route in words, a row for each drive and wait. */

import type { Row } from "../core";
import { pause } from "../diagram/playback";
import { hoveredLeg } from "../diagram/tooltip";
import { digits, element } from "../dom";
import { changeView } from "../model";
import type { Listing } from "./listing";

function tableRow({ action, times, sentence, damage, pulses }: Row): HTMLTableRowElement {
  return element(
    "tr",
    action,
    ...[times, sentence, digits(damage), pulses].map((cell) => element("td", "", cell)),
  );
}

export const itinerary: Listing = {
  name: "itinerary",
  headings: ["Time (s)", "The rover", "Damage so far", "Pulses"],
  count: (explorer) => explorer.legCount,
  row: (explorer, index) => tableRow(explorer.row(index)),
  longestRows: (explorer) => explorer.longestRows().map(tableRow),

  marks(explorer) {
    const { roverTime, viewFrom, viewUntil, arrival } = explorer;
    const chosen = roverTime === undefined ? undefined : explorer.legAt(roverTime);
    const [first, last] = [explorer.legAt(viewFrom), explorer.legAt(viewUntil)];
    const inView: [number, number] | undefined = viewUntil - viewFrom < arrival ? [first, last] : undefined;
    return {
      chosen,
      sight: chosen !== undefined && first <= chosen && chosen <= last ? [chosen, chosen] : inView,
      ranges: { "in-view": inView ?? [], hovered: [hoveredLeg, hoveredLeg] },
    };
  },

  choose(index) {
    pause();
    changeView((explorer) => explorer.visitLeg(index));
  },
};
