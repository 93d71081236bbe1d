/** Takes every measurement. Its standard output is the section "Results" of docs/performance.md. */

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { cpus, type } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import {
  launch,
  memoryOverPastes,
  openModule,
  timeDrag,
  timeKey,
  timePaste,
  timeRow,
  timeSolving,
  timeWorstFrame,
} from "./browser.js";
import { measureJudge } from "./judge.js";
import { FAMILIES, Fastest, inputPath, sum, type Target } from "./measures.js";
import {
  bytesMoved,
  INSTALLED_TYCHO,
  peakMemory,
  TYCHO,
  timeNatively,
  timeProcesses,
  type Way,
} from "./processes.js";
import { measureRefusals } from "./refusals.js";

const [SMALL, LARGE, HUGE] = [10_000, 100_000, 1_000_000];
const ROUNDS = 3;
/** A file of this many bytes has about 10^5 shelters. */
const LARGE_FILE = 500_000;
const MOST_PAGE_BYTES = 250_000;

const times = (ratio: number): string => `${ratio.toFixed(ratio < 5 ? 2 : 1)}×`;
const ms = (value: number): string => `${value.toFixed(value < 10 ? 2 : 0)} ms`;

const grouped = (value: number): string => value.toLocaleString("en");

function atMost(measure: string, ratio: number, most: number): Target {
  return [measure, times(ratio), `at most ${most}×`, ratio <= most];
}

function faster(measure: string, ratio: number, least: number, detail: string): Target {
  return [measure, `${times(ratio)} faster${detail}`, `at least ${least}×`, ratio >= least];
}

/** The columns are aligned, so that a table can be pasted into the docs as it is. */
function printTable(header: string[], rows: string[][]): void {
  const widths = header.map((_, column) =>
    Math.max(3, ...[header, ...rows].map((row) => row[column]?.length ?? 0)),
  );
  for (const row of [header, widths.map((width) => "-".repeat(width)), ...rows])
    console.log(`| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`);
  console.log();
}

function largeFilesIn(folder: string): string[] {
  const files = readdirSync(folder).map((name) => join(folder, name));
  const large = files.filter((file) => file.endsWith(".in") && statSync(file).size > LARGE_FILE);
  if (large.length === 0) throw new Error(`${folder} has no large .in files.`);
  return large;
}

/** The mean over the files of each way's milliseconds. */
function timeCommand(tycho: string, files: string[]): (way: Way) => number {
  const runs = files.map((file) => timeProcesses(tycho, file));
  return (way) => sum(runs.map((run) => run[way])) / runs.length;
}

/** The time of `--table` against that of `--json`, each for a byte that it reads or writes. */
function tableAgainstJson(time: (way: Way) => number, files: string[]): number {
  const byTheByte = (way: "table" | "json"): number =>
    time(way) / sum(files.map((file) => bytesMoved(way, file)));
  return byTheByte("table") / byTheByte("json");
}

const browser = await launch();
const module = await openModule(browser);
const fastest = new Fastest();
for (let round = 1; round <= ROUNDS; round++) {
  console.error(`Round ${round} of ${ROUNDS}`);
  timeNatively(fastest);
  for (const family of FAMILIES) {
    fastest.add(`${family}-${LARGE}/wasm`, await timeSolving(module, inputPath(family, LARGE)));
    const { frame, dragStep } = await timeDrag(module, inputPath(family, LARGE));
    fastest.add(`${family}-${LARGE}/frame`, frame);
    fastest.add(`${family}-${LARGE}/dragStep`, dragStep);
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
const key = await timeKey(browser, inputPath("always-waiting", LARGE));
const row = await timeRow(browser, inputPath("always-waiting", LARGE));
const memory = await memoryOverPastes(browser, familyFiles);
const refusals = await measureRefusals(browser, module);
const rust = execFileSync("rustc", ["--version"], { encoding: "utf8" }).split(" ")[1];
const machine = `${cpus().length} cores of ${cpus()[0]?.model}; ${type()}, Rust ${rust}, Chromium ${browser.version()}`;
await browser.close();
const [command, installed] = [timeCommand(TYCHO, processFiles), timeCommand(INSTALLED_TYCHO, processFiles)];
// On this input `--json` too writes something for each shelter. On others it may have only a few waits.
const waitingFiles = [inputPath("always-waiting", LARGE)];
const waiting = timeCommand(TYCHO, waitingFiles);

/** One figure for each family. */
const each = (what: string, count: number): number[] =>
  FAMILIES.map((family) => fastest.get(`${family}-${count}/${what}`));
const ratios = (over: number[], under: number[]): number[] =>
  over.map((value, index) => value / (under[index] ?? Number.NaN));

const [ours, baseline, wasm] = [each("ours", LARGE), each("baseline", LARGE), each("wasm", LARGE)];
const worst = (over: number[], under: number[]): number => Math.max(...ratios(over, under));
const [early = 0, late = Infinity] = [memory[9], memory[199]];
const size = gzipSync(readFileSync("www/dist/index.html")).length;

const targets: Target[] = [
  atMost(
    "With a byte-order mark and labels against without, worst family",
    worst(each("labelled", LARGE), ours),
    3,
  ),
  atMost("The command on such a file against a clean one", command("labelled") / command("argument"), 3),
  atMost("Redirected input against a file argument", command("redirected") / command("argument"), 1.1),
  atMost("Redirected input against `cat`", command("redirected") / command("cat"), 1.6),
  atMost("The same, with `--json`", command("json") / command("cat"), 2.5),
  atMost("`--table` against `--json`, by the byte", tableAgainstJson(command, processFiles), 1),
  atMost("The same, with a wait at each of 10^5 shelters", tableAgainstJson(waiting, waitingFiles), 1),
  atMost(
    "A file argument against `cat`, linked as `cargo install` does",
    installed("argument") / installed("cat"),
    2,
  ),
  atMost("Wasm against native, summed", sum(wasm) / sum(ours), 2),
  faster(
    "Paste to picture, against a bare textarea",
    paste.bare / paste.ours,
    20,
    ` (${ms(paste.ours)}, ${ms(paste.bare)})`,
  ),
  atMost(
    "Worst frame at 10^6 against 10^4, worst family",
    worst(each("frame", HUGE), each("frame", SMALL)),
    3,
  ),
  atMost(
    "A step of a drag at 10^5 against a plain frame, worst family",
    worst(each("dragStep", LARGE), each("frame", LARGE)),
    2,
  ),
  ["A key that changes one of 10^5 waits", ms(key), "under 100 ms", key < 100],
  ["Choosing and drawing one of 10^5 rows", ms(row), "under 100 ms", row < 100],
  atMost("Time at 10^6 against 10^5, worst family", worst(each("ours", HUGE), ours), 13),
  atMost(
    "Peak memory at 10^6 against 10^5, worst family",
    worst(each("memory", HUGE), each("memory", LARGE)),
    13,
  ),
  [
    "Wasm memory after 10 large inputs, and after 200",
    `${early.toFixed(1)} MiB, ${late.toFixed(1)} MiB`,
    "no growth",
    late <= early,
  ],
  [
    "The page, gzipped",
    `${grouped(size)} bytes`,
    `at most ${grouped(MOST_PAGE_BYTES)}`,
    size <= MOST_PAGE_BYTES,
  ],
  ...refusals,
  ...measureJudge(),
];
const met = targets.filter(([, , , isMet]) => isMet).length;
console.log(`Measured on ${machine}. ${met} of the ${targets.length} targets are met.\n`);
printTable(
  ["Measure", "Result", "Target", "Met"],
  [
    [
      "Text to itinerary at 10^5 against the baseline, summed",
      `${times(sum(baseline) / sum(ours))} faster`,
      "",
      "",
    ],
    ["The same, in the worst family", `${times(Math.min(...ratios(baseline, ours)))} faster`, "", ""],
    ...targets.map(([measure, result, target, isMet]) => [measure, result, target, isMet ? "yes" : "**no**"]),
  ],
);

const ways: [Way, string][] = [
  ["cat", "`cat FILE`"],
  ["argument", "`tycho FILE`"],
  ["redirected", "`tycho < FILE`"],
  ["piped", "`cat FILE \\| tycho`"],
  ["json", "`tycho --json < FILE`"],
  ["table", "`tycho --table < FILE`"],
  ["labelled", "`tycho FILE`, with a byte-order mark and labels"],
];
printTable(
  [`A file, the mean of ${processFiles.length}`, "From `scripts/build`", "From `cargo install`"],
  ways.map(([way, name]) => [name, ms(command(way)), ms(installed(way))]),
);

const details: [string, number[], (value: number) => string][] = [
  ["Baseline at 10^5", baseline, ms],
  ["Ours at 10^5", ours, ms],
  ["Wasm at 10^5", wasm, ms],
  ["Plain frame at 10^5", each("frame", LARGE), ms],
  ["Step of a drag at 10^5", each("dragStep", LARGE), ms],
  ["Baseline at 10^6", each("baseline", HUGE), ms],
  ["Ours at 10^6", each("ours", HUGE), ms],
  ["Worst frame at 10^6", each("frame", HUGE), ms],
  ["Peak memory at 10^6", each("memory", HUGE), (value) => `${value.toFixed(0)} MiB`],
];
printTable(
  ["", ...FAMILIES],
  details.map(([name, values, format]) => [name, ...values.map(format)]),
);
