/** The way in to the Rust core, which the build inlines as gzipped WebAssembly. */

import init, { type Refusal } from "../../pkg/tycho";
import inlined from "../../pkg/tycho_bg.wasm.gz?inline";
import { fromBase64, transform } from "./bytes";

export * from "../../pkg/tycho";

/** Nothing else here may be called until this resolves. */
export const coreLoaded: Promise<void> = load();

async function load(): Promise<void> {
  // Decoded here because the page's own policy forbids fetching even a data URL.
  const gzipped = fromBase64(inlined.slice(inlined.indexOf(",") + 1));
  await init({ module_or_path: await transform(gzipped, new DecompressionStream("gzip")) });
}

export function isRefusal(value: unknown): value is Refusal {
  return value instanceof Error && value.name === "Refusal";
}

/** Returns a refusal rather than throwing it. Any other error is a failure, and goes on up. */
export function attempt<T>(action: () => T): T | Refusal {
  try {
    return action();
  } catch (error) {
    if (isRefusal(error)) return error;
    throw error;
  }
}
