/** Measurements of native code, through `native.rs` and GNU time. */

import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { FAMILIES, type Fastest } from "./measures.js";

/** As `scripts/build` links it, and as `cargo install` does. */
export const [TYCHO, INSTALLED_TYCHO] = ["target/release/tycho", "target/installed/release/tycho"];

function readJson<T>(path: string): T {
  return JSON.parse(readFileSync(path, "utf8")) as T;
}

/** Runs `native.rs`, and gives what it prints. */
export function native(...parameters: string[]): string {
  const command = ["bench", "--locked", "--quiet", "--bench", "native", "--", ...parameters];
  return execFileSync("cargo", command, { stdio: "pipe", encoding: "utf8" });
}

export function timeNatively(fastest: Fastest): void {
  native();
  for (const family of FAMILIES) {
    const both = [100_000, 1_000_000].flatMap((count) => [`${count}/ours`, `${count}/baseline`]);
    for (const name of [...both, "100000/labelled"].map((what) => `${family}-${what}`)) {
      const { iters, times } = readJson<{ iters: number[]; times: number[] }>(
        `target/installed/criterion/${name}/new/sample.json`,
      );
      for (const [sample, nanoseconds] of times.entries())
        fastest.add(name, nanoseconds / (iters[sample] ?? 1) / 1e6);
    }
  }
}

export type Way = "cat" | "argument" | "redirected" | "piped" | "json" | "table" | "labelled";

/** Median milliseconds of `cat` on the file, and of each way to run `tycho` on it. */
export function timeProcesses(tycho: string, file: string): Record<Way, number> {
  return JSON.parse(native("process", tycho, file)) as Record<Way, number>;
}

/** The bytes that `tycho` reads and writes for the file, with that flag. */
export function bytesMoved(flag: "table" | "json", file: string): number {
  const output = execFileSync(TYCHO, [`--${flag}`, file], { maxBuffer: Infinity, stdio: "pipe" });
  return statSync(file).size + output.length;
}

/** Peak resident MiB of reading, solving, pricing and drawing. */
export function peakMemory(file: string): number {
  const { status, stderr } = spawnSync("time", ["-f", "%M", TYCHO, "--svg", file], { encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  return Number(stderr.trim().split("\n").at(-1)) / 1024;
}
