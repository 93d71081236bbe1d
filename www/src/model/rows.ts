/** The chosen row of the list on show, and the actions that choose another. */

import { act } from "./looking";
import type { State } from "./state";
import { state } from "./store";

/** It follows from the picture, so a click, the keys and Go cannot disagree about it. */
export function chosenRow({ picture, list }: State): number | undefined {
  return picture?.explorer.chosenRow(list, picture.view);
}

/** The first and the last row that the picture shows, unless it shows the whole journey. */
export function rowsInView({ shown, picture, list }: State): [number, number] | undefined {
  if (!shown || !picture) return undefined;
  const [{ solved, arrival }, [from, until]] = [shown, picture.times];
  return until - from < arrival ? [solved.rowAt(list, from), solved.rowAt(list, until)] : undefined;
}

export function chooseRow(row: number): void {
  const { shown, list } = state();
  if (!shown) return;
  const { position, time } = shown.solved.placeOf(list, row);
  act(list === "itinerary" ? { goToTime: String(time) } : { choose: position });
}

/**
 * Goes to a typed time or position, and says what is there. How to solve it goes by position alone.
 * Throws a refusal if the text is no time or position of the journey.
 */
export function goTo(kind: string, text: string): string {
  const { shown, list } = state();
  if (list === "itinerary") {
    act(kind === "time" ? { goToTime: text } : { goToPosition: text });
  } else if (shown) {
    const [row, remark] = shown.solved.entryNear(text);
    chooseRow(row);
    if (remark) return remark;
  }
  return state().picture?.line ?? "";
}
