/** How much Recent keeps, and what goes when there is more. */

import { keysOf, read } from "../base/storage";
import { lengthOf, textKeysOf } from "./long-texts";
import { UNREADABLE } from "./outcomes";
import { deleteEntry, ENTRY, type Entry, entries, rowsOf, writeEntry } from "./recent";
import { hasPlan } from "./versions";

const MOST_PROBLEMS = 400;
const MOST_VERSIONS = 30;
/** Of long texts, each counted once. */
const MOST_CHARACTERS = 200_000_000;
/** Every browser has room for more. If it refuses less, deleting entries would not help. */
const FEW_CHARACTERS = 1_000_000;

/** Whether each new version of a problem pushes one of these out. */
export function isFull(versions: Entry[]): boolean {
  return versions.length >= MOST_VERSIONS;
}

/** Writes an entry, in place of old problems if the browser is out of room. Gives whether it could, and what went. */
export function squeezeIn(key: string, stored: object, problem: string | undefined): [boolean, Entry[]] {
  const gone: Entry[] = [];
  while (!writeEntry(key, stored)) {
    const others = rowsOf(entries()).filter(([newest]) => newest.problem !== problem);
    if (others.length === 0 || storedCharacters() < FEW_CHARACTERS) return [false, gone];
    gone.push(...deleteOneOf(others.reverse()));
  }
  return [true, gone];
}

function storedCharacters(): number {
  return sum(keysOf("localStorage", ENTRY).map((key) => read("localStorage", key)?.length ?? 0));
}

/** Brings Recent back within its limits after an entry was added. Gives what went, apart from an old version. */
export function makeRoomFor(key: string): Entry[] {
  const all = entries();
  const newcomer = all.find((entry) => entry.key === key);
  if (!newcomer) return [];
  // Only one goes, since an earlier release may have left more.
  const oldest = all
    .filter(({ problem }) => problem === newcomer.problem)
    .slice(MOST_VERSIONS)
    .at(-1);
  if (oldest) deleteEntry(oldest.key);
  const gone = new Set<Entry>();
  for (;;) {
    const kept = all.filter((entry) => entry !== oldest && !gone.has(entry));
    const groups = surplus(kept, newcomer);
    if (groups.length === 0) return [...gone];
    for (const entry of deleteOneOf(groups)) gone.add(entry);
  }
}

/** If a limit is passed, the groups of entries of which one must go: the oldest problems, or the longest texts. */
function surplus(all: Entry[], newcomer: Entry): Entry[][] {
  const problems = rowsOf(all).filter(([newest]) => newest.problem !== UNREADABLE);
  if (problems.length > MOST_PROBLEMS)
    return problems.filter(([newest]) => newest.problem !== newcomer.problem).reverse();
  const texts = [...new Set(all.flatMap(textKeysOf))].reverse();
  if (sum(texts.map(lengthOf)) <= MOST_CHARACTERS) return [];
  return texts
    .filter((text) => !textKeysOf(newcomer).includes(text))
    .sort((first, second) => lengthOf(second) - lengthOf(first))
    .map((text) => all.filter((entry) => textKeysOf(entry).includes(text)));
}

/** Deletes the first group without a plan, or else the first of all. */
function deleteOneOf(groups: Entry[][]): Entry[] {
  const doomed = groups.find((group) => !group.some(hasPlan)) ?? groups[0] ?? [];
  for (const { key } of doomed) deleteEntry(key);
  return doomed;
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
