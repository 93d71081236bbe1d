/** The entries of Recent. Each has a key of its own, and is written once and never changed. */

import { keysOf, parsed, read, remove, write } from "../base/storage";
import type { SavedView, Work } from "./fields";
import { type Packed, packed, unpacked } from "./long-texts";
import { type Outcome, withOutcomes } from "./outcomes";
import { identityOf } from "./versions";
import { type Saved, sizeOf, toSaved } from "./work";

/** What a row says of an entry. It needs no long text. Until the core has loaded, there is no outcome. */
export interface Label extends Partial<Outcome> {
  title: string;
  time: number;
}

export interface Entry extends Packed, Outcome {
  key: string;
  title: string;
  time: number;
  /** Later entries have a greater one, even if the clock has been set back. */
  order: number;
}

/** The versions of one problem, the newest first. */
export type Row = [Entry, ...Entry[]];

export const ENTRY = "tycho.entry.";

export const newKey = (): string => ENTRY + Math.random().toString(36).slice(2);

/** The newest first. */
export function entries(): Entry[] {
  const stored = keysOf("localStorage", ENTRY).map((key) => {
    const values = Object(readEntry(key));
    return { order: values.time, ...values, key };
  });
  const sound = stored.filter(
    ({ title, input, plan }) => typeof title === "string" && input != null && plan != null,
  );
  return withOutcomes<Entry>(sound).sort((first, second) => second.order - first.order);
}

/** In the order of their newest versions. */
export function rowsOf(all: Entry[]): Row[] {
  const rows = new Map<string, Row>();
  for (const entry of all) {
    const row = rows.get(entry.problem);
    if (row) row.push(entry);
    else rows.set(entry.problem, [entry]);
  }
  return [...rows.values()];
}

/** The entry that holds the same work. */
export function twinAmong(all: Entry[], work: Packed): Entry | undefined {
  const identity = identityOf(work);
  return all.find((entry) => identityOf(entry) === identity);
}

/** What is stored for an entry. Only work of an earlier version has a `view`. */
export function entryOf(work: Work, label: Label, order: number, view?: SavedView): object {
  return { version: 3, ...label, order, size: sizeOf(work), ...packed(work), link: undefined, ...view };
}

export function readEntry(key: string): unknown {
  return parsed(read("localStorage", key));
}

/** Says whether the browser had room. */
export function writeEntry(key: string, stored: unknown): boolean {
  return write("localStorage", key, JSON.stringify(stored));
}

export function deleteEntry(key: string): void {
  remove("localStorage", key);
}

/** Reads an entry, or anything else that names its long texts in the same way. */
export async function load(stored: unknown): Promise<Saved | undefined> {
  const values = Object(stored);
  if (values.input === undefined) return undefined;
  const [input, plan] = await Promise.all([values.input, values.plan ?? ""].map(unpacked));
  const saved = toSaved({ ...values, input: input ?? "", plan });
  return saved && { ...saved, lost: input === undefined ? "input" : plan === undefined ? "plan" : undefined };
}
