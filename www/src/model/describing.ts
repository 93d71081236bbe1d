/** What is on show as plain values: for a link, for a reload, and for a row of Recent. */

import { isRefusal, type Refusal, type Summary } from "../base/core";
import { lineRange } from "../base/lines";
import type { Work } from "../work/fields";
import type { Label } from "../work/recent";
import { SAMPLES } from "../work/samples";
import type { Saved } from "../work/work";
import { state } from "./store";

const LONGEST_TITLE = 100;

let lastTime = 0;

export function onShow(): Saved {
  const { work, preferences, answer, picture, look, panel } = state();
  const { from, until, rover, chosen, framing, lesson } = (answer && picture?.view) ?? look.view;
  const whole = (value?: number | null): number | undefined =>
    value == null ? undefined : Math.round(value);
  const numbers = { from: whole(from), until: whole(until), rover: whole(rover) };
  const d = answer?.isVaried === false ? undefined : look.d;
  return { work, preferences, view: { ...numbers, d, shelter: whole(chosen), panel, framing, lesson } };
}

/** The file's name, or the sample's number, or else the first line. A judge's report has its input further down. */
export function titleOf({ name, isEdited, input }: Work, reportLine?: number): string {
  if (name !== undefined) return isEdited ? `${name}, edited` : name;
  const sample = (SAMPLES as readonly string[]).indexOf(input) + 1;
  const text = reportLine ? input.slice(...lineRange(input, reportLine)) : input;
  return sample
    ? `Sample ${sample}`
    : (/\S[^\r\n]*/.exec(text)?.[0].slice(0, LONGEST_TITLE).trimEnd() ?? "No input");
}

/** `outcome` is for the input's own d. */
export function labelOf(work: Work, outcome: Summary | Refusal | undefined): Label {
  const summary = isRefusal(outcome) ? undefined : outcome;
  // Two entries in one millisecond must still have an order.
  lastTime = Math.max(Date.now(), lastTime + 1);
  const title = titleOf(work, summary?.pasted.reportLine);
  return { title, damage: summary?.price.damage.toString(), time: lastTime };
}
