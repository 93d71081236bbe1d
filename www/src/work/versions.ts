/** What makes two pieces of work the same, and what makes one worth an entry. Both follow from `fields.ts`. */

import { WORK, type Work } from "./fields";
import { LONGEST_SHORT_TEXT, type Packed, packed } from "./long-texts";
import { isSample, recipeOf } from "./samples";
import { NO_WORK } from "./work";

const TELLING_KEYS = (Object.keys(WORK) as (keyof Work)[]).filter((key) => !WORK[key].isIncidental);

/** A field that has been emptied is as good as one that was never filled. */
function isEmpty(value: unknown): boolean {
  if (typeof value === "string") return !/\S/.test(value);
  return value === undefined || (Array.isArray(value) && value.length === 0);
}

export const hasPlan = ({ plan }: Packed): boolean => !isEmpty(plan);

/** It is the same for two pieces of work unless they differ in more than what is incidental. */
export function identityOf(work: Packed): string {
  const values = TELLING_KEYS.map((key) => work[key] ?? WORK[key].initial);
  return JSON.stringify(values.map((value) => (isEmpty(value) ? null : value)));
}

/** Whether anything would be lost without it. A sample, a seed or a file can give its text again. */
export function isWorthSaving(work: Work, isRefused: boolean): boolean {
  const { input, name, isEdited } = work;
  const whole = packed(work);
  const textAlone = { ...NO_WORK, input: whole.input, name };
  if (identityOf(whole) !== identityOf(textAlone)) return true;
  if (isEmpty(input)) return false;
  if (name === undefined || isEdited) return !isSample(input);
  return !recipeOf(name) && !(isRefused && input.length > LONGEST_SHORT_TEXT);
}
