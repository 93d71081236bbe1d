/** Measurements of `tycho-judge`, as whole processes and on mutants. They take about seven minutes. */

import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { Fastest, type Target } from "./measures.js";

const JUDGE = "target/release/tycho-judge";
const FOLDER = "target/bench/judge";
const [RIGHT, TESTS] = [`${FOLDER}/right`, `${FOLDER}/tests`];
const ROUNDS = 5;

/** The most seconds that still count as about a minute. */
const MINUTE_OR_SO = 65;
/** Scripts for `sh`, each with the points that it must get and the seconds that this may take. */
const HARD_CASES: [name: string, script: string, points: number, mostSeconds: number][] = [
  ["starts in 0.15 s and never prints a number", "sleep 0.15; exit 1", 0, 3],
  ["always hangs", "read line; sleep 600", 0, MINUTE_OR_SO],
  ["takes 1.8 s of its 2 on every input", `sleep 1.8; ${RIGHT}`, 100, MINUTE_OR_SO],
  ["is as slow, and wrong past 10^18", `sleep 1.8; ${RIGHT} | cut -c 1-18`, 22, MINUTE_OR_SO],
];

function milliseconds(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** A time counts only if the score is the one expected. */
function timeJudging(command: string[], expectedPoints: number): number {
  return milliseconds(() => {
    const { stdout, stderr, error } = spawnSync(JUDGE, ["--json", ...command], { encoding: "utf8" });
    if (error || stdout === "") throw error ?? new Error(stderr);
    const { points } = JSON.parse(stdout) as { points: number };
    if (points !== expectedPoints) throw new Error(`${command.join(" ")} got ${points} points.`);
  });
}

/** Starts the right solution on each of the judge's tests, from files that are already there. */
function timeAlone(): number {
  const loop = `for input in ${TESTS}/*.in; do ${RIGHT} <"$input"; done`;
  return milliseconds(() => execFileSync("sh", ["-c", loop], { stdio: "ignore" }));
}

/** Runs `mutants/main.rs`, which is built apart so that the commands in `target/release` stay as they are. */
function measureOrder(): Target {
  const printed = execFileSync("cargo", ["bench", "--locked", "--quiet", "--bench", "mutants"], {
    encoding: "utf8",
    env: { ...process.env, CARGO_TARGET_DIR: "target/installed" },
  });
  const { mutants, partial, differing } = JSON.parse(printed) as Record<
    "mutants" | "partial" | "differing",
    number
  >;
  return [
    "Mutants whose points change with a start of 0.15 s",
    `${differing} of ${mutants} (${partial} earn some points but not all)`,
    "none",
    differing === 0 && partial > 0,
  ];
}

export function measureJudge(): Target[] {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  execFileSync("g++", ["-O2", "-std=c++17", "-o", RIGHT, "benches/right.cpp"]);
  execFileSync(JUDGE, ["--write-tests", TESTS]);
  const runs = readdirSync(TESTS).length / 2;

  const fastest = new Fastest();
  for (let round = 0; round < ROUNDS; round++) {
    fastest.add("judged", timeJudging([RIGHT], 100));
    fastest.add("alone", timeAlone());
  }
  const [judged, alone] = [fastest.get("judged"), fastest.get("alone")];
  const added = (judged - alone) / runs;

  return [
    [
      `Judging a right C++ solution, on ${runs} tests`,
      `${(judged / 1000).toFixed(1)} s`,
      "under 10 s",
      judged < 10_000,
    ],
    [
      "What the judge adds to a run, making the tests included",
      `${added.toFixed(2)} ms (to ${(alone / runs).toFixed(2)} ms alone)`,
      "at most 2 ms",
      added <= 2,
    ],
    ...HARD_CASES.map(([name, script, points, mostSeconds]): Target => {
      const seconds = timeJudging(["sh", "-c", script], points) / 1000;
      return [
        `Judging a program that ${name}`,
        `${seconds.toFixed(seconds < 10 ? 1 : 0)} s`,
        `at most ${mostSeconds} s`,
        seconds <= mostSeconds,
      ];
    }),
    measureOrder(),
  ];
}
