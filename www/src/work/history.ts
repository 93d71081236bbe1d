/**
 * The work on show, and all that Undo can reach, as one list. Nothing here knows of a browser.
 *
 * A thread is one input, from when it was brought in through each step of typing on it. Doing
 * something new after an undo drops nothing: what was undone moves behind it.
 */

import type { Work } from "./fields";
import { isHeldBy, isSame, NO_WORK } from "./work";

export interface Entry {
  readonly work: Work;
  readonly thread: number;
}

export interface History {
  /** The oldest first, and each thread's together. */
  readonly entries: readonly Entry[];
  readonly present: Entry;
  /** The present, or under a link the last work that was the user's own. */
  readonly own: Entry;
}

/** Besides the one on show. */
const MOST_THREADS = 10;
/** Besides the two ends of each thread. */
const MOST_STEPS = 100;

export function begin(work: Work): History {
  const entry = { work, thread: 0 };
  return { entries: [entry], present: entry, own: entry };
}

/** Takes up what was saved: the entries from `behind`, the user's own work, and any that a link gave. */
export function resume(earlier: readonly Entry[], own: Entry, linked: Entry | undefined): History {
  if (!linked) return { entries: [...earlier, own], present: own, own };
  const twin = earlier.findLast(({ work }) => work.link === undefined && isSame(work, own.work));
  return { entries: [...earlier, ...(twin ? [] : [own]), linked], present: linked, own: twin ?? own };
}

/** What lies behind the present once something new is done. */
export function behind({ entries, present }: History): Entry[] {
  const thread = entries.filter((entry) => entry.thread === present.thread);
  const others = entries.filter((entry) => entry.thread !== present.thread);
  return [...others, ...(thread.at(-1) === present ? thread.slice(0, -1) : thread)];
}

/** A whole new input. A tour of samples must not push the user's own out, so what is no loss goes. */
export function replace(history: History, work: Work): History {
  const isAlone = ({ thread }: Entry): boolean =>
    history.entries.filter((it) => it.thread === thread).length === 1;
  // Random, since tabs take up each other's threads.
  const thread = Math.floor(Math.random() * 2 ** 50);
  const isNoLoss = (entry: Entry): boolean =>
    isAlone(entry) && isHeldBy(entry.work, work) && [undefined, work.link].includes(entry.work.link);
  return advance(history, { work, thread }, isNoLoss);
}

/** A step of typing. */
export function edit(history: History, work: Work): History {
  return advance(history, { work, thread: history.present.thread }, () => false);
}

/** A whole new input by typing. Over a sample it is a step, since Ctrl+Z should bring that back too. */
export function retype(history: History, work: Work): History {
  const { present, entries } = history;
  const isBlank = entries.every((it) => it.thread !== present.thread || isHeldBy(it.work, NO_WORK));
  return (isBlank ? edit : replace)(history, work);
}

/** More of the same step, or a change that is not worth one. */
export function amend(history: History, work: Work): History {
  const present = { ...history.present, work };
  return showing(
    history,
    history.entries.map((entry) => (entry === history.present ? present : entry)),
    present,
  );
}

/** Takes in what another tab saved. It goes behind the present and what that replaced, which Undo means first. */
export function absorb(history: History, saved: readonly Entry[]): History {
  const isNew = ({ work }: Entry): boolean =>
    !isHeldBy(work, NO_WORK) && !history.entries.some((entry) => isSame(entry.work, work));
  const [added, own] = [saved.filter(isNew), threadsOf(history.entries)];
  const unknown = threadsOf(added).filter((thread) => !own.includes(thread));
  const all = [...added, ...history.entries];
  const order = [...own.slice(0, -2), ...unknown, ...own.slice(-2)];
  return { ...history, entries: order.flatMap((thread) => all.filter((entry) => entry.thread === thread)) };
}

/** Undo is −1, and redo 1. Gives nothing past either end. */
export function walk(history: History, by: number): History | undefined {
  const entry = history.entries[history.entries.indexOf(history.present) + by];
  return entry && showing(history, history.entries, entry);
}

/** Whether an entry has others of its thread on both sides. */
export function isMidThread({ thread }: Entry, index: number, entries: readonly Entry[]): boolean {
  return entries[index - 1]?.thread === thread && entries[index + 1]?.thread === thread;
}

function threadsOf(entries: readonly Entry[]): number[] {
  return [...new Set(entries.map((entry) => entry.thread))];
}

function advance(history: History, next: Entry, isNoLoss: (entry: Entry) => boolean): History {
  const { present, own } = history;
  const earlier = behind(history);
  let entries = [...earlier, earlier.includes(present) ? { ...present } : present];
  // However many links follow each other, the way back to one's own stays.
  const drop = (isSpent: (entry: Entry) => boolean): void => {
    entries = entries.filter((entry) => !isSpent(entry) || (entry === own && next.work.link !== undefined));
  };
  drop(isNoLoss);
  entries.push(next);
  const threads = threadsOf(entries).slice(-MOST_THREADS - 1);
  drop((entry) => !threads.includes(entry.thread));
  const oldSteps = entries.filter(isMidThread).slice(0, -MOST_STEPS);
  drop((entry) => oldSteps.includes(entry));
  return showing(history, entries, next);
}

function showing({ own }: History, entries: readonly Entry[], present: Entry): History {
  return { entries, present, own: present.work.link === undefined ? present : own };
}
