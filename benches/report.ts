/** Takes every measurement and prints the tables of docs/performance.md. */

import { readdirSync, readFileSync, statSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { launch, memoryOverPastes, openModule, timePaste, timeSolving, timeWorstFrame } from "./browser.js";
import { FAMILIES, Fastest, inputPath, sum } from "./measures.js";
import { INSTALLED_TYCHO, peakMemory, TYCHO, timeAgainstCat, timeNatively } from "./processes.js";

type Target = [measure: string, result: string, target: string, isMet: boolean];

const [SMALL, LARGE, HUGE] = [10_000, 100_000, 1_000_000];
const ROUNDS = 3;
/** A file of this many bytes has about 10^5 shelters. */
const LARGE_FILE = 500_000;

const times = (ratio: number): string => `${ratio.toFixed(ratio < 5 ? 2 : 1)}×`;
const ms = (value: number): string => `${value.toFixed(value < 10 ? 2 : 0)} ms`;

function printTable(header: string[], rows: string[][]): void {
  for (const row of [header, header.map(() => "---"), ...rows]) console.log(`| ${row.join(" | ")} |`);
  console.log();
}

function largeFilesIn(folder: string): string[] {
  const files = readdirSync(folder).map((name) => join(folder, name));
  const large = files.filter((file) => file.endsWith(".in") && statSync(file).size > LARGE_FILE);
  if (large.length === 0) throw new Error(`${folder} has no large .in files.`);
  return large;
}

function againstCat(measure: string, tycho: string): Target {
  const runs = processFiles.map((file) => timeAgainstCat(tycho, file));
  const [total, catTotal] = [sum(runs.map((run) => run.ours)), sum(runs.map((run) => run.cat))];
  const worst = Math.max(...runs.map((run) => run.ours / run.cat));
  const result = `${times(total / catTotal)} (${ms(total / runs.length)} a file; worst file ${times(worst)})`;
  return [measure, result, "2×", total <= 2 * catTotal];
}

const browser = await launch();
const module = await openModule(browser);
const fastest = new Fastest();
for (let round = 1; round <= ROUNDS; round++) {
  console.error(`Round ${round} of ${ROUNDS}`);
  timeNatively(fastest);
  for (const family of FAMILIES) {
    fastest.add(`${family}-${LARGE}/wasm`, await timeSolving(module, inputPath(family, LARGE)));
    for (const count of [SMALL, HUGE]) {
      fastest.add(`${family}-${count}/frame`, await timeWorstFrame(module, inputPath(family, count)));
    }
  }
}
for (const family of FAMILIES) {
  for (const count of [LARGE, HUGE])
    fastest.add(`${family}-${count}/memory`, peakMemory(inputPath(family, count)));
}

const familyFiles = FAMILIES.map((family) => inputPath(family, LARGE));
const folder = process.argv[2];
const processFiles = folder ? largeFilesIn(folder) : familyFiles;
const paste = await timePaste(browser, inputPath("random", LARGE));
const memory = await memoryOverPastes(browser, familyFiles);
console.log(`${cpus()[0]?.model}, ${cpus().length} cores; Chromium ${browser.version()}\n`);
await browser.close();

/** One figure for each family. */
const each = (what: string, count: number): number[] =>
  FAMILIES.map((family) => fastest.get(`${family}-${count}/${what}`));
const ratios = (over: number[], under: number[]): number[] =>
  over.map((value, index) => value / (under[index] ?? Number.NaN));

const [ours, baseline, wasm] = [each("ours", LARGE), each("baseline", LARGE), each("wasm", LARGE)];
const speedUp = sum(baseline) / sum(ours);
const leastSpeedUp = Math.min(...ratios(baseline, ours));
const againstNative = sum(wasm) / sum(ours);
const frameGrowth = Math.max(...ratios(each("frame", HUGE), each("frame", SMALL)));
const timeGrowth = Math.max(...ratios(each("ours", HUGE), ours));
const memoryGrowth = Math.max(...ratios(each("memory", HUGE), each("memory", LARGE)));
const [early = 0, late = Infinity] = [memory[9], memory[199]];
const size = gzipSync(readFileSync("www/dist/index.html")).length;

const targets: Target[] = [
  [
    "Text to itinerary at 10^5, summed, against the baseline",
    `${times(speedUp)} faster`,
    "10×",
    speedUp >= 10,
  ],
  ["The same, in the worst family", `${times(leastSpeedUp)} faster`, "3×", leastSpeedUp >= 3],
  againstCat(`The process against \`cat\`, summed over ${processFiles.length} large files`, TYCHO),
  againstCat("The same, linked as `cargo install` does", INSTALLED_TYCHO),
  ["Wasm against native, summed", times(againstNative), "2×", againstNative <= 2],
  [
    "Paste to picture, against a bare textarea",
    `${times(paste.bare / paste.ours)} faster (${ms(paste.ours)}, ${ms(paste.bare)})`,
    "20×",
    paste.bare / paste.ours >= 20,
  ],
  ["Worst frame at 10^6 against 10^4, worst family", times(frameGrowth), "3×", frameGrowth <= 3],
  ["Time at 10^6 against 10^5, worst family", times(timeGrowth), "13×", timeGrowth <= 13],
  ["Peak memory at 10^6 against 10^5, worst family", times(memoryGrowth), "13×", memoryGrowth <= 13],
  [
    "Wasm memory after 10 large inputs, and after 200",
    `${early.toFixed(1)} MiB, ${late.toFixed(1)} MiB`,
    "no more",
    late <= early,
  ],
  ["The page, gzipped", `${size.toLocaleString("en")} bytes`, "120,000", size <= 120_000],
];
printTable(
  ["Measure", "Result", "Target", "Met"],
  targets.map(([measure, result, target, isMet]) => [measure, result, target, isMet ? "yes" : "no"]),
);

const details: [string, number[], (value: number) => string][] = [
  ["Baseline at 10^5", baseline, ms],
  ["Ours at 10^5", ours, ms],
  ["Wasm at 10^5", wasm, ms],
  ["Baseline at 10^6", each("baseline", HUGE), ms],
  ["Ours at 10^6", each("ours", HUGE), ms],
  ["Worst frame at 10^6", each("frame", HUGE), ms],
  ["Peak memory at 10^6", each("memory", HUGE), (value) => `${value.toFixed(0)} MiB`],
];
printTable(
  ["", ...FAMILIES],
  details.map(([name, values, format]) => [name, ...values.map(format)]),
);
