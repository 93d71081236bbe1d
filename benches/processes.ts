/** Measurements of native code, through criterion, hyperfine and GNU time. */

import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { FAMILIES, type Fastest, median } from "./measures.js";

/** As `scripts/build` links it, and as `cargo install` does. */
export const [TYCHO, INSTALLED_TYCHO] = ["target/bench/tycho", "target/release/tycho"];

function readJson<T>(path: string): T {
  return JSON.parse(readFileSync(path, "utf8")) as T;
}

export function timeNatively(fastest: Fastest): void {
  execFileSync("cargo", ["bench", "--locked", "--quiet", "--bench", "native"], {
    stdio: "pipe",
    encoding: "utf8",
  });
  for (const group of FAMILIES.flatMap((family) => [`${family}-100000`, `${family}-1000000`])) {
    for (const name of [`${group}/ours`, `${group}/baseline`]) {
      const { iters, times } = readJson<{ iters: number[]; times: number[] }>(
        `target/criterion/${name}/new/sample.json`,
      );
      for (const [sample, nanoseconds] of times.entries())
        fastest.add(name, nanoseconds / (iters[sample] ?? 1) / 1e6);
    }
  }
}

/** Median milliseconds of `tycho` and of `cat`, in short turns so that both meet the same noise. */
export function timeAgainstCat(tycho: string, file: string): { ours: number; cat: number } {
  const commands = Array.from({ length: 30 }, () => [`${tycho} '${file}'`, `cat '${file}'`]).flat();
  const options = ["--shell=none", "--warmup=1", "--runs=5", "--export-json=target/bench/hyperfine.json"];
  execFileSync("hyperfine", [...options, ...commands], { stdio: "pipe", encoding: "utf8" });
  const { results } = readJson<{ results: { times: number[] }[] }>("target/bench/hyperfine.json");
  const medianOf = (turn: number): number =>
    1000 * median(results.filter((_, index) => index % 2 === turn).flatMap((result) => result.times));
  return { ours: medianOf(0), cat: medianOf(1) };
}

/** Peak resident MiB of reading, solving, pricing and drawing. */
export function peakMemory(file: string): number {
  const { status, stderr } = spawnSync("time", ["-f", "%M", TYCHO, "--svg", file], { encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  return Number(stderr.trim().split("\n").at(-1)) / 1024;
}
