/** The actions that the lists send. */

import { act } from "./looking";
import { choose, letGo } from "./planning";
import { state } from "./store";

export function visitLeg(row: number): void {
  act({ goToLeg: row });
}

/** Chooses a row of the Table. The first is the start, where every route is sheltered. */
export function chooseEntry(row: number): void {
  const [position] = state().answer?.solved.entry(row) ?? [];
  if (position) {
    choose({ choose: Number(position) });
  } else {
    letGo();
    act({ goToTime: "0" });
  }
}

/** Throws a refusal if the text is no time or position of the journey. */
export function goTo(kind: string, text: string): void {
  act(kind === "time" ? { goToTime: text } : { goToPosition: text });
}
