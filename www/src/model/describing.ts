/** What is on show as plain values: for a link, for a reload, and for a row of Recent. */

import { isRefusal, type Refusal, type Summary } from "../base/core";
import { lineRange } from "../base/lines";
import type { Work } from "../work/fields";
import { outcomeOf } from "../work/outcomes";
import type { Label } from "../work/recent";
import { SAMPLES } from "../work/samples";
import type { Saved } from "../work/work";
import { solve } from "./solving";
import { state } from "./store";

const LONGEST_TITLE = 100;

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

/** `solved` is for the input's own d. There is none until the core has loaded. */
export function labelOf(work: Work, solved: Summary | Refusal | undefined): Label {
  const title = titleOf(work, isRefusal(solved) ? undefined : solved?.pasted.reportLine);
  return { title, ...(solved && outcomeOf(solved)), time: Date.now() };
}

export function labelOnShow(): Label {
  const { work, isCoreLoaded } = state();
  return labelOf(work, isCoreLoaded ? solve(work.input, work.unreadBytes) : undefined);
}
