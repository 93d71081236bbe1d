/**
 * Saves each document by itself, under a key of its own. A tab writes only the documents that it has changed,
 * and never over a version that it has not seen: it then takes a new key, so that both versions last.
 */

import type { Work } from "./fields";
import { type History, type Step, standing } from "./history";
import { deleteUnnamedTexts, keyOfText, loadText, saveText } from "./long-texts";
import { keysOf, parsed, read, remove, write } from "./web-storage";
import { toWork } from "./work";

/** How long saved work will last. */
export type Lasting = "for-good" | "while-open" | "until-reload";

const PREFIX = "tycho.document.";
/** These hold the key of the document that this tab has on show, and of the one that a new tab opens. */
const SHOWN = "tycho.shown";
const LATEST = "tycho.latest";
/** Web storage has a few megabytes, and unlike IndexedDB it is written before a reload can cut in. */
const LONGEST_IN_WEB_STORAGE = 10_000;
/** Lets the picture be painted first, and a held key be released. */
const LONG_TEXT_DELAY_MS = 100;

/** For each document, what this tab last read or wrote. If its key has other JSON now, another tab has been there. */
const seen = new Map<symbol, { key: string; json: string; work: Work }>();
/** When each state came about. Documents are loaded in that order, however long their texts took to save. */
const times = new WeakMap<Work, number>();
let [saves, lastTime] = [0, 0];

const ignore = (): undefined => undefined;
/** A document is in this tab's own store only if the shared one has refused it. */
const jsonAt = (key: string): string | undefined => read("sessionStorage", key) ?? read("localStorage", key);
const allKeys = (): string[] =>
  [...keysOf("localStorage"), ...keysOf("sessionStorage")].filter(isDocumentKey);
const isNamed = (textKey: string): boolean => allKeys().some((key) => jsonAt(key)?.includes(textKey));
const newKey = (): string => PREFIX + Math.random().toString(36).slice(2);

export function isDocumentKey(key: string): boolean {
  return key.startsWith(PREFIX);
}

/** With `isLatest`, new tabs will open the document on show. Gives nothing if a later call has taken over. */
export async function save(history: History, isLatest: boolean): Promise<Lasting | undefined> {
  const [turn, documents] = [++saves, standing(history)];
  const lasting = writeChanged(history, isLatest);
  const unsaved = [...documents].flatMap(([document, work]) =>
    seen.get(document)?.work === work ? [] : work,
  );
  const texts = new Set(
    unsaved.flatMap(({ input, plan }) => [input, plan]).filter((text) => packed(text) === undefined),
  );
  if (texts.size === 0) return lasting;
  await new Promise((resolve) => setTimeout(resolve, LONG_TEXT_DELAY_MS));
  for (const text of texts) if (turn === saves) await saveText(text).catch(ignore);
  if (turn !== saves) return undefined;
  const atLast = writeChanged(history, isLatest);
  // This only gives room back, so it does not matter if it fails.
  deleteUnnamedTexts(isNamed).catch(ignore);
  return atLast;
}

function writeChanged(history: History, isLatest: boolean): Lasting {
  const [documents, shown] = [standing(history), history.present.document];
  for (const [document, { key, json }] of seen) {
    // The history drops its oldest documents. One that is on show here comes back if another tab has dropped it.
    if (!documents.has(document) && read("localStorage", key) === json) remove("localStorage", key);
    if (!documents.has(document) || (document === shown && jsonAt(key) === undefined)) seen.delete(document);
  }
  const changed = [...documents].filter(([document, work]) => seen.get(document)?.work !== work);
  const failures = changed.filter(([document, work]) => !writeDocument(document, work));
  const key = seen.get(shown)?.key;
  if (key !== undefined) write("sessionStorage", SHOWN, key);
  if (key !== undefined && isLatest) write("localStorage", LATEST, key);
  if (key === undefined || failures.length > 0) return "until-reload";
  return keysOf("sessionStorage").some(isDocumentKey) ? "while-open" : "for-good";
}

function writeDocument(document: symbol, work: Work): boolean {
  const [input, plan, last] = [packed(work.input), packed(work.plan), seen.get(document)];
  lastTime = Math.max(Date.now(), lastTime + 1);
  if (!times.has(work)) times.set(work, lastTime);
  if (input === undefined || plan === undefined) return false;
  const json = JSON.stringify({ version: 2, time: times.get(work), ...work, input, plan });
  let key = last && jsonAt(last.key) === last.json ? last.key : newKey();
  if (write("localStorage", key, json)) {
    remove("sessionStorage", key);
  } else {
    // The version in the shared store is then no longer this tab's, and another may change it.
    if (read("localStorage", key) !== undefined) key = newKey();
    if (!write("sessionStorage", key, json)) return false;
  }
  seen.set(document, { key, json, work });
  return true;
}

/** A short text itself, or the key of a long one once that is saved. */
function packed(text: string): string | { key: string } | undefined {
  if (text.length <= LONGEST_IN_WEB_STORAGE) return text;
  const key = keyOfText(text, isNamed);
  return key === undefined ? undefined : { key };
}

function unpacked(value: unknown): unknown {
  const { key } = Object(value);
  return typeof key === "string" ? loadText(key).catch(ignore) : value;
}

/**
 * Hands each saved state that this tab has not seen to `accept`, the oldest first. That may refuse one, which is
 * then offered again next time.
 */
export async function loadUnseen(accept: (step: Step) => boolean): Promise<void> {
  const seenAt = (key: string) => [...seen].find(([, it]) => it.key === key);
  const isUnseen = (key: string): boolean => seenAt(key)?.[1].json !== jsonAt(key);
  const loading = allKeys()
    .filter(isUnseen)
    .map(async (key) => {
      const json = jsonAt(key) ?? "";
      const stored = Object(parsed(json));
      const [input, plan] = await Promise.all([stored.input, stored.plan].map(unpacked));
      return { key, json, time: Number(stored.time), work: toWork({ ...stored, input, plan }) };
    });
  for (const { key, json, work } of (await Promise.all(loading)).sort((a, b) => a.time - b.time)) {
    // Either tab may have written since the loading began.
    if (!work || jsonAt(key) !== json || !isUnseen(key)) continue;
    const document = seenAt(key)?.[0] ?? Symbol();
    if (accept({ document, work })) seen.set(document, { key, json, work });
  }
}

/** Of the documents that have been loaded, the one that this tab last had on show, and the one that any did. */
export function lastShown(): { here: symbol | undefined; anywhere: symbol | undefined; isGone: boolean } {
  const keys = [read("sessionStorage", SHOWN), read("localStorage", LATEST)];
  const [here, anywhere] = keys.map((key) => [...seen].find(([, it]) => it.key === key)?.[0]);
  return { here, anywhere, isGone: keys[0] !== undefined && here === undefined };
}
