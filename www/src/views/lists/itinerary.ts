/** The best route in words, a row for each drive and wait. */

import type { Row } from "../../base/core";
import { visitLeg } from "../../model/rows";
import type { Line, Listing } from "./listing";

function lineOf({ action, times, sentence, damage, pulses }: Row): Line {
  return { cells: [times, sentence, damage, pulses], className: action };
}

export const itinerary: Listing = {
  name: "itinerary",
  headings: ["Time (s)", "The rover", "Damage so far", "Pulses"],
  count: (answer) => answer.solved.legCount,
  line: (answer, index) => lineOf(answer.solved.row(index)),
  longestLines: (answer) => answer.solved.longestRows().map(lineOf),
  choose: visitLeg,

  marks({ solved, arrival }, { picture }) {
    const { rover, spot, from = 0, until = arrival } = picture?.view ?? {};
    const [chosen, hovered] = [rover, spot?.second].map((time) =>
      time === undefined ? undefined : solved.legAt(time),
    );
    const [first, last] = [solved.legAt(from), solved.legAt(until)];
    const inView: [number, number] | undefined = until - from < arrival ? [first, last] : undefined;
    return {
      chosen,
      sight: chosen !== undefined && first <= chosen && chosen <= last ? [chosen, chosen] : inView,
      ranges: { "in-view": inView ?? [], hovered: [hovered, hovered] },
    };
  },
};
