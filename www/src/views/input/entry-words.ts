/** The words by which an entry of Recent is picked out from the others. */

import { inOrder, isolated } from "../../base/names";
import { grouped } from "../../base/numbers";
import { lengthOf } from "../../work/long-texts";
import type { Entry, Row } from "../../work/recent";
import { hasPlan } from "../../work/versions";

/** More than a line has room for, so that the styles end it with an ellipsis. */
const LONGEST_REST = 120;
const LONGEST_QUOTE = 48;
/** So many characters of an input's start are in sight on any screen. */
const IN_SIGHT = 20;

const TIME = new Intl.DateTimeFormat("en-GB", { timeStyle: "short" });
const EXACT_TIME = new Intl.DateTimeFormat("en-GB", { timeStyle: "medium" });
const DAY = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short" });
const DATE = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", year: "numeric" });

export function wordsFor(entry: Entry, row: Row): Record<"title" | "rest" | "facts" | "time", string> {
  const at = row.indexOf(entry);
  return {
    title: entry.name === undefined ? inOrder(entry.title) : isolated(entry.title),
    rest: inOrder(restOf(entry)),
    facts: factsOf(entry, row[at + 1] ?? row[at - 1] ?? entry),
    time: when(entry.time, at > 0),
  };
}

/** What follows the first line of a short input, since two may begin alike. */
function restOf({ title, input }: Entry): string {
  const text = typeof input === "string" ? input.trim() : "";
  return text.startsWith(title)
    ? text.slice(title.length, title.length + LONGEST_REST).replace(/\s+/g, " ")
    : "";
}

/** Texts are quoted from where they differ from those of `neighbour`, the version next to this one. */
function factsOf(entry: Entry, neighbour: Entry): string {
  const { damage, claim, outputs = [], input, plan } = entry;
  const isTextInSight = entry.name === undefined && commonStart(input, neighbour.input) < IN_SIGHT;
  const isSameText = JSON.stringify(input) === JSON.stringify(neighbour.input);
  const facts = [
    damage ? `answer ${grouped(BigInt(damage))}` : "no answer",
    claim?.trim() && `yours ${excerpt(claim, neighbour.claim ?? "")}`,
    ...outputs.map(({ name, text }) => `${excerpt(text, text)} in ${isolated(name)}`),
    hasPlan(entry) && `with a plan: ${excerpt(plan, neighbour.plan)}`,
    !isSameText &&
      !(isTextInSight && typeof input === "string") &&
      `text: ${excerpt(input, neighbour.input)}`,
  ];
  return facts.filter(Boolean).join(", ");
}

type Text = Entry["input"];

/** The number of characters with which both begin. */
function commonStart(first: Text, second: Text): number {
  if (typeof first !== "string" || typeof second !== "string") return 0;
  let length = 0;
  while (length < first.length && first[length] === second[length]) length++;
  return length;
}

/** All of a brief text, and otherwise the words round its first difference from `other`. A long one is not at hand. */
function excerpt(text: Text, other: Text): string {
  if (typeof text !== "string") return `${grouped(lengthOf(text.key))} characters`;
  const difference = text === other ? 0 : commonStart(text, other);
  const earliest = Math.max(0, Math.min(difference - LONGEST_QUOTE / 2, text.length - LONGEST_QUOTE));
  // It begins with a whole line, or failing that a whole word.
  const lead = earliest > 0 ? text.slice(earliest, difference) : "";
  const start = earliest + (lead.indexOf("\n") + 1 || lead.indexOf(" ") + 1);
  const end = earliest + LONGEST_QUOTE;
  const lines = text
    .slice(start, end)
    .trim()
    .split(/\s*\n\s*/);
  return `${start > 0 ? "… " : ""}${inOrder(lines.join("; "))}${text.slice(end).trim() ? "…" : ""}`;
}

/** Versions may be only seconds apart. */
function when(time: number, isExact: boolean): string {
  const then = new Date(time);
  const now = new Date();
  const clock = (isExact ? EXACT_TIME : TIME).format(then);
  if (then.toDateString() === now.toDateString()) return clock;
  const day = (then.getFullYear() === now.getFullYear() ? DAY : DATE).format(then);
  return isExact ? `${day}, ${clock}` : day;
}
