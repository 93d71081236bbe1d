/** The way in to the Rust core, which the build inlines as gzipped WebAssembly. */

import init, { type Refusal, Solved, type Summary } from "../../pkg/tycho";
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

/** Gives nothing if the core has failed. That is reported, and must not keep the rest of the page from going on. */
export function unlessFailing<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    setTimeout(() => reportError(error));
    return undefined;
  }
}

/**
 * Gives a function that holds one of the core's objects, and frees it when it is given the next.
 * The garbage collector would free the core's memory too late.
 */
export function holder<Held extends { free(): void }>(): (next: Held) => Held {
  let held: Held | undefined;
  return (next) => {
    try {
      held?.free();
    } catch {
      // After an exception has passed through it, wasm-bindgen takes it to be still in use.
    }
    held = next;
    return next;
  };
}

/** Solves a text that is not on show. */
export function summaryOf(text: string): Summary | Refusal {
  const solved = attempt(() => new Solved(new TextEncoder().encode(text)));
  if (isRefusal(solved)) return solved;
  const summary = solved.summary();
  solved.free();
  return summary;
}

/** Whether a text is a whole input. */
export const canSolve = (text: string): boolean => !isRefusal(summaryOf(text));
