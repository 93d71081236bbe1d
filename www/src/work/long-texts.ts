/**
 * Saved work names a long input or plan by a key, and the text is in IndexedDB. The key follows from the text,
 * so a text is stored once, and two can be compared without reading either.
 */

import { createStore, delMany, get, keys, set } from "idb-keyval";
import { memo } from "../base/memo";
import { keysOf, read, unlessDenied } from "../base/storage";
import type { Work } from "./fields";

export type Packed = Omit<Work, "input" | "plan"> & Record<"input" | "plan", string | { key: string }>;

/** Web storage has only a few megabytes for all the entries. */
export const LONGEST_SHORT_TEXT = 10_000;

const store = memo(() => createStore("tycho-texts", "texts"));
const packInput = memo(pack);
const packPlan = memo(pack);

/** Two 32-bit hashes and the length. The browser's own digest is asynchronous, and absent over plain HTTP. */
function pack(text: string): string | { key: string } {
  if (text.length <= LONGEST_SHORT_TEXT) return text;
  let first = 1;
  let second = 2;
  for (let at = 0; at < text.length; at++) {
    first = Math.imul(first ^ text.charCodeAt(at), 0x9e3779b1) ^ (first >>> 15);
    second = Math.imul(second ^ first, 0x85ebca6b) ^ (second >>> 13);
  }
  return { key: `text-${first >>> 0}-${second >>> 0}-${text.length}` };
}

export function packed(work: Work): Packed {
  return { ...work, input: packInput(work.input), plan: packPlan(work.plan) };
}

/** The text that a packed one stands for, or nothing if the browser no longer has it. */
export async function unpacked(text: unknown): Promise<unknown> {
  const { key } = Object(text);
  return typeof key === "string" ? unlessDenied(() => get(key, store())) : text;
}

/** The keys of its long texts. */
export function textKeysOf({ input, plan }: Packed): string[] {
  return [input, plan].flatMap((text) => (typeof text === "string" ? [] : [text.key]));
}

export function lengthOf(textKey: string): number {
  return Number(/\d*$/.exec(textKey)?.[0]);
}

/** The long texts of this work, by their keys. */
export function textsOf(work: Work): Map<string, unknown> {
  const texts = new Map<string, unknown>();
  for (const part of ["input", "plan"] as const) {
    const text = packed(work)[part];
    if (typeof text === "object") texts.set(text.key, work[part]);
  }
  return texts;
}

/** Those of these texts that the browser still has. */
export async function loadTexts(textKeys: string[]): Promise<Map<string, unknown>> {
  const loading = [...new Set(textKeys)].map(async (key) => [key, await unpacked({ key })] as const);
  return new Map((await Promise.all(loading)).filter(([, text]) => text !== undefined));
}

/** Stores those that an entry names, and says whether they are all there now. */
export async function saveTexts(texts: Map<string, unknown>): Promise<boolean> {
  const saving = [...texts].map(async ([key, text]) => {
    const isStored = (await keys(store())).includes(key);
    if (!isStored && namedKeys().has(key)) await set(key, text, store());
  });
  return (await Promise.allSettled(saving)).every(({ status }) => status === "fulfilled");
}

/** An entry is written before its texts are, so a text that none names is not waiting for one. */
export function deleteUnnamedTexts(): Promise<void> {
  return unlessDenied(async () => {
    const stored = await keys<string>(store());
    if (stored.length === 0) return;
    const named = namedKeys();
    const unnamed = stored.filter((key) => !named.has(key));
    await delMany(unnamed, store());
  });
}

/** Work of an earlier version that has yet to become an entry names its texts in the same way. */
function namedKeys(): Set<string | undefined> {
  const stored = keysOf("localStorage", "tycho.").map((key) => read("localStorage", key) ?? "");
  return new Set(stored.flatMap((json) => [...json.matchAll(/"key":"([^"]+)"/g)].map(([, key]) => key)));
}
