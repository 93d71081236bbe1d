/** The best route in words, a row for each drive and wait. */

import type { Row } from "../../base/core";
import { visitLeg } from "../../model/rover";
import type { Line, Listing } from "./listing";

function lineOf({ action, times, sentence, damage, pulses }: Row): Line {
  return { cells: [times, sentence, damage, pulses], className: action };
}

export const itinerary: Listing = {
  name: "itinerary",
  headings: ["Time (s)", "The rover", "Damage so far", "Pulses"],
  count: (explorer) => explorer.legCount,
  line: (explorer, index) => lineOf(explorer.row(index)),
  longestLines: (explorer) => explorer.longestRows().map(lineOf),
  choose: visitLeg,

  marks(explorer, { hover }) {
    const { roverTime, viewFrom, viewUntil, arrival } = explorer;
    const chosen = roverTime === undefined ? undefined : explorer.legAt(Math.min(roverTime, arrival));
    const [first, last] = [explorer.legAt(viewFrom), explorer.legAt(viewUntil)];
    const inView: [number, number] | undefined = viewUntil - viewFrom < arrival ? [first, last] : undefined;
    return {
      chosen,
      sight: chosen !== undefined && first <= chosen && chosen <= last ? [chosen, chosen] : inView,
      ranges: { "in-view": inView ?? [], hovered: [hover?.leg, hover?.leg] },
    };
  },
};
