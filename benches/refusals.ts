/** How long it takes to refuse 60 MB of words, against how long it takes to solve the largest valid input. */

import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Browser, Page } from "@playwright/test";
import { timeFileInModule, timeFileInPage } from "./browser.js";
import { Fastest, type Outcome, type Target } from "./measures.js";
import { native, TYCHO } from "./processes.js";

const FOLDER = "target/installed/tmp/long-texts";
const VALID = "valid";
const ROUNDS = 3;
const MOST = 3;

function timeFileInCommand(file: string): Outcome {
  const start = performance.now();
  const { status } = spawnSync(TYCHO, [file], { stdio: "ignore" });
  return [performance.now() - start, status === 0];
}

async function measure(where: string, time: (file: string) => Outcome | Promise<Outcome>): Promise<Target> {
  const [fastest, names] = [new Fastest(), readdirSync(FOLDER)];
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of names) {
      const [milliseconds, isSolved] = await time(join(FOLDER, name));
      if (isSolved !== (name === VALID)) throw new Error(`${name} had the wrong outcome in ${where}.`);
      fastest.add(name, milliseconds);
    }
  }
  const valid = fastest.get(VALID);
  const worst = Math.max(...names.filter((name) => name !== VALID).map((name) => fastest.get(name)));
  return [
    `Refusing 60 MB of words against solving 2 × 10^6, in ${where}`,
    `${(worst / valid).toFixed(2)}× (${worst.toFixed(0)} ms, ${valid.toFixed(0)} ms)`,
    `at most ${MOST}×`,
    worst <= MOST * valid,
  ];
}

/** Each row is for the slowest kind of words. */
export async function measureRefusals(browser: Browser, module: Page): Promise<Target[]> {
  mkdirSync(FOLDER, { recursive: true });
  native("long-texts", FOLDER);
  const targets = [
    await measure("the command", timeFileInCommand),
    await measure("wasm", (file) => timeFileInModule(module, file)),
    await measure("the page", (file) => timeFileInPage(browser, file)),
  ];
  rmSync(FOLDER, { recursive: true });
  return targets;
}
