/** Whether the time that it takes to refuse a text of words grows faster than the text. */

import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join, parse } from "node:path";
import type { Browser, Page } from "@playwright/test";
import { timeFileInModule, timeFileInPage } from "./browser.js";
import { Fastest, type Outcome, type Target } from "./measures.js";
import { native, TYCHO } from "./processes.js";

const FOLDER = "target/installed/tmp/long-texts";
const ROUNDS = 3;
/** For ten times the text, with the same allowance for noise as the solver has. */
const MOST = 13;

function timeFileInCommand(file: string): Outcome {
  const start = performance.now();
  const { status } = spawnSync(TYCHO, [file], { stdio: "ignore" });
  return [performance.now() - start, status === 0];
}

async function measure(where: string, time: (file: string) => Outcome | Promise<Outcome>): Promise<Target> {
  const fastest = new Fastest();
  const names = readdirSync(FOLDER);
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of names) {
      const [milliseconds, isSolved] = await time(join(FOLDER, name));
      if (isSolved) throw new Error(`${name} was not refused in ${where}.`);
      fastest.add(name, milliseconds);
    }
  }
  const kinds = [...new Set(names.map((name) => parse(name).name))];
  const growth = Math.max(...kinds.map((kind) => fastest.get(`${kind}.60`) / fastest.get(`${kind}.6`)));
  const slowest = Math.max(...names.map((name) => fastest.get(name)));
  return [
    `Refusing 60 MB of words against 6 MB, worst kind, in ${where}`,
    `${growth.toFixed(1)}× (the slowest takes ${(slowest / 1000).toFixed(1)} s)`,
    `at most ${MOST}×`,
    growth <= MOST,
  ];
}

/** Each row is for the kind of words whose time grows most, and says how long the slowest kind takes. */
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
