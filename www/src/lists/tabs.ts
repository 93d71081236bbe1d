/** The two lists share one place. */

import { byId } from "../dom";
import { state, workChanged } from "../model";
import { itinerary } from "./itinerary";
import { showListing } from "./list";
import type { Listing } from "./listing";
import { table } from "./table";

const tabOf = ({ name }: Listing): HTMLElement => byId(`${name}-tab`, HTMLElement);

export function mountTabs(): void {
  for (const [listing, other] of [
    [itinerary, table],
    [table, itinerary],
  ] as const) {
    tabOf(listing).addEventListener("click", () => select(listing));
    tabOf(listing).addEventListener("keydown", ({ key }) => {
      if (key !== "ArrowLeft" && key !== "ArrowRight") return;
      select(other);
      tabOf(other).focus();
    });
  }
  // A chosen shelter finds its row.
  workChanged.listen(
    ({ before }) =>
      state.work.rival === "via" &&
      (state.work.via !== before.via || before.rival !== "via") &&
      select(table),
  );
  select(itinerary);
}

function select(chosen: Listing): void {
  for (const listing of [itinerary, table]) {
    tabOf(listing).setAttribute("aria-selected", String(listing === chosen));
    tabOf(listing).tabIndex = listing === chosen ? 0 : -1;
  }
  for (const id of ["legs", "itinerary"])
    byId(id, HTMLElement).setAttribute("aria-labelledby", tabOf(chosen).id);
  byId("lists", HTMLElement).dataset.listing = chosen.name;
  showListing(chosen);
}
