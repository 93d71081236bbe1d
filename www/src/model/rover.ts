/** Actions that move the rover. Each makes it the subject of the line under the picture. */

import type { Explorer } from "../base/core";
import { explore } from "./looking";
import type { Given } from "./state";

/** At normal speed the part in view takes this long, unless that would be slower than `SLOWEST_PACE`. */
const SECONDS_PER_VIEW = 12;
const SLOWEST_PACE = 2;

/** For the model's actions: stops the rover on a whole second, and then moves it. */
export function steer<Result>(move: (explorer: Explorer, given: Given) => Result): Result | undefined {
  return explore((explorer, given) => {
    if (given.isPlaying) explorer.moveRover(Math.floor(explorer.roverTime ?? 0), 0);
    Object.assign(given, { isPlaying: false, subject: "rover" });
    return move(explorer, given);
  });
}

export const placeRover = (time: number): void => steer((explorer) => explorer.moveRover(time, 0));
export const visitLeg = (row: number): void => steer((explorer) => explorer.visitLeg(row));

export function stepRover(seconds: number): void {
  steer((explorer) => explorer.moveRover(Math.floor(explorer.roverTime ?? explorer.viewFrom) + seconds, 0));
}

/** Throws a refusal if the text is no time or position of the journey. */
export function goTo(kind: string, text: string): void {
  steer((explorer) => (kind === "time" ? explorer.visitTime(text) : explorer.visitPosition(text)));
}

export function visitEvent(forwards: boolean): void {
  steer((explorer, given) => {
    if (!explorer.visitEvent(forwards)) given.subject = noneFurther(forwards, "wait or pulse to visit");
  });
}

export function noneFurther(forwards: boolean, what: string): Given["subject"] {
  return { remark: `There is no ${forwards ? "later" : "earlier"} ${what}.` };
}

export function setPlaying(isPlaying: boolean): void {
  steer((explorer, given) => {
    if (!isPlaying) return;
    const { roverTime = -1, viewFrom, viewUntil, arrival, endTime } = explorer;
    const goesOn = viewFrom <= roverTime && Math.min(roverTime, arrival) <= viewUntil && roverTime < endTime;
    explorer.moveRover(goesOn ? roverTime : viewFrom, 0);
    given.isPlaying = true;
  });
}

/** Plays on for so many of the clock's seconds. Unless it `glides`, the rover jumps and nothing flashes. */
export function advance(seconds: number, speed: number, glides: boolean): void {
  explore((explorer, given) => {
    const pace = Math.max(SLOWEST_PACE, (explorer.viewUntil - explorer.viewFrom) / SECONDS_PER_VIEW) * speed;
    const time = (explorer.roverTime ?? 0) + pace * seconds;
    given.isPlaying = time < explorer.endTime;
    explorer.moveRover(time, glides && given.isPlaying ? pace : 0);
  });
}
