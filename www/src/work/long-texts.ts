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
const [packInput, packPlan] = [memo(pack), memo(pack)];

/** Two 32-bit hashes and the length. The browser's own digest is asynchronous, and absent over plain HTTP. */
function pack(text: string): string | { key: string } {
  if (text.length <= LONGEST_SHORT_TEXT) return text;
  let [first, second] = [1, 2];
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

/** Stores the texts of this work that an entry names, and says whether they are all there now. */
export async function saveTexts(work: Work): Promise<boolean> {
  const saving = (["input", "plan"] as const).map(async (part) => {
    const { key } = Object(packed(work)[part]);
    if (key && isNamed(key) && !(await keys(store())).includes(key)) await set(key, work[part], store());
  });
  return (await Promise.allSettled(saving)).every(({ status }) => status === "fulfilled");
}

/** An entry is written before its texts are, so a text that none names is not waiting for one. */
export function deleteUnnamedTexts(): Promise<void> {
  const unnamed = async (): Promise<string[]> => (await keys<string>(store())).filter((key) => !isNamed(key));
  return unlessDenied(async () => delMany(await unnamed(), store()));
}

function isNamed(textKey: string): boolean {
  return keysOf("localStorage", "tycho.").some((key) => read("localStorage", key)?.includes(`"${textKey}"`));
}
