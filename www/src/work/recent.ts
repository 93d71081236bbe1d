/** The entries of Recent. Each has a key of its own, which only the tab that made it ever writes to. */

import { keysOf, parsed, read, remove, write } from "../base/storage";
import type { SavedView, Work } from "./fields";
import { LONGEST_SHORT_TEXT, type Packed, packed, saveTexts, unpacked } from "./long-texts";
import { isSample } from "./samples";
import { type Saved, sizeOf, toSaved } from "./work";

/** What a row says of an entry. It needs no long text. */
export interface Label {
  title: string;
  /** Absent if the input cannot be read. */
  damage?: string | undefined;
  time: number;
}

export interface Entry extends Packed, Label {
  key: string;
  /** The characters of its input and its plan. */
  size: number;
}

export const ENTRY = "tycho.entry.";
/** For short texts, and again for long ones. */
const MOST_READABLE = 200;
const MOST_UNREADABLE = 20;
const MOST_CHARACTERS = 100_000_000;
const GENERATED = /^group-\d-(small|medium|full)-\d+\.in$/;

export const newKey = (): string => ENTRY + Math.random().toString(36).slice(2);
export const hasPlan = ({ plan }: Packed): boolean => typeof plan === "object" || plan.trim() !== "";

/** The newest first. */
export function entries(): Entry[] {
  return keysOf("localStorage", ENTRY)
    .map((key): Entry => ({ ...Object(parsed(read("localStorage", key))), key }))
    .filter(({ title, plan }) => typeof title === "string" && plan !== undefined)
    .sort((first, second) => second.time - first.time);
}

/** Whether they hold the same texts, files and number. */
export function areTwins(first: Packed, second: Packed): boolean {
  const content = ({ input, plan, claim, name, outputs }: Packed): string =>
    JSON.stringify([input, plan, claim || "", name, outputs ?? []]);
  return content(first) === content(second);
}

/** Whether anything would be lost without it. A sample, a seed or a file can give its text again. */
function isWorthSaving(work: Work, isReadable: boolean): boolean {
  const { input, claim, outputs, name, isEdited } = work;
  if (hasPlan(work) || claim?.trim()) return true;
  if (!/\S/.test(input)) return false;
  const isAsItCame = name !== undefined && !isEdited;
  if (isAsItCame && !isReadable && input.length > LONGEST_SHORT_TEXT) return false;
  return Boolean(outputs?.length) || !(isAsItCame ? GENERATED.test(name) : isSample(input));
}

/** Says whether the work is safe: under this key, as a twin, or by not being worth it. Older work has a `view`. */
export async function saveEntry(key: string, work: Work, label: Label, view?: SavedView): Promise<boolean> {
  const [short, { title, damage, time }] = [{ ...packed(work), link: undefined }, label];
  // Older work kept its name through any edit, so the name is no sign that the text can be had again.
  const isWorthIt =
    view?.shelter || isWorthSaving(view ? { ...work, isEdited: true } : work, damage !== undefined);
  const json = JSON.stringify({ version: 3, title, damage, time, size: sizeOf(work), ...short, ...view });
  if (!isWorthIt || entries().some((other) => other.key !== key && areTwins(other, short))) deleteEntry(key);
  else if (!write("localStorage", key, json)) return false;
  const hasTexts = await saveTexts(work);
  // Without its text and without a plan, the entry would be a row that opens nothing.
  if (!hasTexts && !hasPlan(work)) deleteEntry(key);
  return hasTexts;
}

export function deleteEntry(key: string): void {
  remove("localStorage", key);
}

/** Deletes entries until those of the newcomer's kind are within the limits, and gives the ones that went. */
export function makeRoomFor(key: string): Entry[] {
  const all = entries();
  const kindOf = ({ size, damage }: Entry): string => `${size > LONGEST_SHORT_TEXT} ${damage === undefined}`;
  const newcomer = all.find((entry) => entry.key === key);
  const kept = all.filter((entry) => newcomer && kindOf(entry) === kindOf(newcomer));
  const gone: Entry[] = [];
  for (;;) {
    const isTooLong = kept.reduce((sum, { size }) => sum + size, 0) > MOST_CHARACTERS;
    if (!isTooLong && kept.length <= (newcomer?.damage ? MOST_READABLE : MOST_UNREADABLE)) break;
    // Plans go last, and the newcomer last of its like. Otherwise the longest or the oldest goes.
    const rank = (entry: Entry): number => 2 * Number(hasPlan(entry)) + Number(entry === newcomer);
    kept.sort((a, b) => rank(a) - rank(b) || (isTooLong && b.size - a.size) || a.time - b.time);
    gone.push(...kept.splice(0, 1));
  }
  for (const entry of gone) deleteEntry(entry.key);
  return gone;
}

/** Reads an entry, or anything else that names its long texts in the same way. */
export async function load(stored: unknown): Promise<Saved | undefined> {
  const values = Object(stored);
  if (values.input === undefined) return undefined;
  const [input, plan] = await Promise.all([values.input, values.plan ?? ""].map(unpacked));
  const saved = toSaved({ ...values, input: input ?? "", plan });
  return saved && { ...saved, lost: input === undefined ? "input" : plan === undefined ? "plan" : undefined };
}
