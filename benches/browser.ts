/** Measurements in Chromium, of the wasm module and of the release file. */

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Locator, type Page } from "@playwright/test";
import type * as Core from "../www/pkg/tycho.js";
import { median, type Outcome } from "./measures.js";

declare const window: Window & {
  core: typeof Core;
  memory: WebAssembly.Memory;
  pasted: Promise<number>;
  opened: Promise<Outcome>;
};

export function launch(): Promise<Browser> {
  const { args } = JSON.parse(readFileSync("webdriver.json", "utf8"))["goog:chromeOptions"] as {
    args: string[];
  };
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? "", args });
}

/** A blank page with the module, whose requests are answered from the checkout's files. */
export async function openModule(browser: Browser): Promise<Page> {
  const page = await browser.newPage();
  await page.route("**", (route) => {
    const path = new URL(route.request().url()).pathname.slice(1);
    return route.fulfill(path ? { path } : { contentType: "text/html", body: "<canvas></canvas>" });
  });
  await page.goto("http://127.0.0.1/");
  await page.evaluate(async (glue) => {
    window.core = (await import(glue)) as typeof Core;
    await window.core.default({ module_or_path: "/www/pkg/tycho_bg.wasm" });
  }, "/www/pkg/tycho.js");
  return page;
}

/** The page's whole step from bytes to a priced itinerary, in tens because the clock is coarse. */
export function timeSolving(page: Page, file: string): Promise<number> {
  return page.evaluate(async (file) => {
    const bytes = new Uint8Array(await (await fetch(file)).arrayBuffer());
    const samples = Array.from({ length: 20 }, () => {
      const start = performance.now();
      for (let count = 0; count < 10; count++) new window.core.Solved(bytes).free();
      return (performance.now() - start) / 10;
    });
    return Math.min(...samples);
  }, file);
}

/** The same step once, for a file that may be refused. */
export async function timeFileInModule(page: Page, file: string): Promise<Outcome> {
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement("input"), { type: "file" })),
  );
  await page.setInputFiles("input", file);
  return page.locator("input").evaluate(async (input: HTMLInputElement): Promise<Outcome> => {
    const bytes = new Uint8Array(await new Response(input.files?.[0]).arrayBuffer());
    input.remove();
    const start = performance.now();
    try {
      new window.core.Solved(bytes).free();
      return [performance.now() - start, true];
    } catch (error) {
      if ((error as Error).name !== "Refusal") throw error;
      return [performance.now() - start, false];
    }
  });
}

/** The slowest frame on the way from the whole journey to four seconds, rasterising included. */
export function timeWorstFrame(page: Page, file: string): Promise<number> {
  return page.evaluate(async (file) => {
    const solved = new window.core.Solved(new Uint8Array(await (await fetch(file)).arrayBuffer()));
    const [explorer, canvas] = [
      new window.core.Explorer(solved, "none", ""),
      document.createElement("canvas"),
    ];
    let view = explorer.fitted({ width: 900, height: 540, chances: true, framing: "whole" });
    const timeFrame = (): number => {
      const start = performance.now();
      explorer.paint(view, canvas, 1, false);
      canvas.getContext("2d")?.getImageData(0, 0, 1, 1);
      return performance.now() - start;
    };
    let worst = 0;
    for (; view.until - view.from > 4; view = explorer.act(view, { zoom: 2 })) {
      worst = Math.max(worst, Math.min(...Array.from({ length: 9 }, timeFrame)));
    }
    for (const made of [explorer, solved]) made.free();
    return worst;
  }, file);
}

/**
 * A plain frame, and a step of a drag with its words and its frame, in the widest view at the journey's middle
 * in which a pointer finds a handle. They are timed in tens because the clock is coarse.
 */
export function timeDrag(page: Page, file: string): Promise<{ frame: number; dragStep: number }> {
  return page.evaluate(async (file) => {
    const solved = new window.core.Solved(new Uint8Array(await (await fetch(file)).arrayBuffer()));
    const [explorer, canvas] = [
      new window.core.Explorer(solved, "none", ""),
      document.createElement("canvas"),
    ];
    let view = explorer.fitted({ width: 900, height: 540, chances: true, framing: "whole" });
    const timeFrames = (viewAt: (step: number) => Core.View): number => {
      const samples = Array.from({ length: 9 }, () => {
        const start = performance.now();
        for (let step = 1; step <= 10; step++) {
          const next = viewAt(step);
          explorer.words(next);
          explorer.paint(next, canvas, 1, false);
          canvas.getContext("2d")?.getImageData(0, 0, 1, 1);
        }
        return (performance.now() - start) / 10;
      });
      return Math.min(...samples);
    };
    const grid = Array.from({ length: 800 }, (_, at) => ({
      x: 200 + (at % 40) * 15,
      y: 40 + Math.floor(at / 40) * 15,
    }));
    const findHandle = (): Core.Pointer | undefined =>
      grid.find((point) => explorer.act(view, { point }).spot?.isOnHandle);
    let grip = findHandle();
    for (; !grip; grip = findHandle()) {
      if (view.until - view.from <= 4) throw new Error(`${file} has no handle.`);
      view = explorer.act(view, { zoom: 2 });
    }
    const { x, y } = grip;
    const held = explorer.act(explorer.act(view, { point: grip }), { grab: grip });
    const dragged = (step: number): Core.View => explorer.act(held, { dragTo: { x, y: y - 8 * step } });
    if (!explorer.words(dragged(10)).standing) throw new Error(`The drag changed no wait of ${file}.`);
    const times = { frame: timeFrames(() => view), dragStep: timeFrames(dragged) };
    for (const made of [explorer, solved]) made.free();
    return times;
  }, file);
}

async function openRelease(browser: Browser): Promise<Page> {
  const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = (async (bytes: BufferSource, imports: WebAssembly.Imports) => {
      const made = await instantiate(bytes, imports);
      for (const it of Object.values(made.instance.exports))
        if (it instanceof WebAssembly.Memory) window.memory = it;
      return made;
    }) as typeof instantiate;
  });
  await page.goto(pathToFileURL("www/dist/index.html").href);
  await page.waitForSelector("#damage[data-value]");
  return page;
}

/** From Ctrl+V on a newly opened page to the end of the frame that shows the picture. */
async function timeOnePaste(browser: Browser, text: string): Promise<number> {
  const page = await openRelease(browser);
  await page.evaluate(async (text) => {
    await navigator.clipboard.writeText(text);
    window.pasted = new Promise((resolve) => {
      let start = 0;
      addEventListener("keydown", () => {
        start = performance.now();
      });
      addEventListener("paste", () =>
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start))),
      );
    });
  }, text);
  await page.keyboard.press("ControlOrMeta+V");
  const milliseconds = await page.evaluate(() => window.pasted);
  await page.waitForSelector("body:not(.stale) #large:not([hidden])");
  await page.close();
  return milliseconds;
}

/** From picking a file on a newly opened page to the end of the frame that shows its answer or its refusal. */
export async function timeFileInPage(browser: Browser, file: string): Promise<Outcome> {
  const page = await openRelease(browser);
  await page.evaluate(() => {
    window.opened = new Promise((resolve) => {
      const before = document.getElementById("damage")?.dataset.value;
      const watch = (start: number): void => {
        const value = document.getElementById("damage")?.dataset.value;
        const isRefused = document.querySelector("#messages .error") !== null;
        if (isRefused || (value && value !== before))
          setTimeout(() => resolve([performance.now() - start, !isRefused]));
        else requestAnimationFrame(() => watch(start));
      };
      addEventListener("change", () => watch(performance.now()), { capture: true });
    });
  });
  await page.setInputFiles("#file", file);
  const outcome = await page.evaluate(() => window.opened);
  await page.close();
  return outcome;
}

/** From a press of a key to the end of the next frame, at the median of 15 presses. */
async function timePresses(target: Locator, key: string): Promise<number> {
  const milliseconds = await target.evaluate(async (target, key) => {
    const samples: number[] = [];
    for (let press = 0; press < 15; press++) {
      const start = performance.now();
      target.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      samples.push(performance.now() - start);
    }
    return samples;
  }, key);
  return median(milliseconds);
}

async function openFile(browser: Browser, file: string): Promise<Page> {
  const page = await openRelease(browser);
  await page.setInputFiles("#file", file);
  await page.waitForSelector("body:not(.stale) #large:not([hidden])");
  return page;
}

/** ↑ in the picture. The first press makes the plan, and the rest change it. */
export async function timeKey(browser: Browser, file: string): Promise<number> {
  const page = await openFile(browser, file);
  const milliseconds = await timePresses(page.locator("#diagram"), "ArrowUp");
  await page.waitForSelector("#large-plan:not([hidden])", { state: "attached" });
  await page.close();
  return milliseconds;
}

/** ↑ among the last rows of How to solve it, which have the most candidates, with the spoiler open. */
export async function timeRow(browser: Browser, file: string): Promise<number> {
  const page = await openFile(browser, file);
  for (const opener of ["#table-tab", "#fast summary"]) await page.click(opener);
  await page.press("#rows", "End");
  const milliseconds = await timePresses(page.locator("#rows"), "ArrowUp");
  await page.waitForSelector("#ranges table");
  await page.close();
  return milliseconds;
}

async function timeOneTextarea(browser: Browser, text: string): Promise<number> {
  const page = await browser.newPage();
  await page.setContent("<textarea></textarea>");
  const milliseconds = await page.locator("textarea").evaluate(async (box: HTMLTextAreaElement, text) => {
    const start = performance.now();
    box.value = text;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now() - start;
  }, text);
  await page.close();
  return milliseconds;
}

export async function timePaste(browser: Browser, file: string): Promise<{ ours: number; bare: number }> {
  const text = readFileSync(file, "utf8");
  const [ours, bare]: [number[], number[]] = [[], []];
  for (let round = 0; round < 7; round++) {
    ours.push(await timeOnePaste(browser, text));
    bare.push(await timeOneTextarea(browser, text));
  }
  return { ours: median(ours), bare: median(bare) };
}

/** The module's MiB after each of 200 pastes, which take the files in turn. */
export async function memoryOverPastes(browser: Browser, files: string[]): Promise<number[]> {
  const page = await openRelease(browser);
  const texts = files.map((file) => readFileSync(file, "utf8"));
  return page.evaluate(async (texts) => {
    const sizes: number[] = [];
    for (let count = 0; count < 200; count++) {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", texts[count % texts.length] ?? "");
      document.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
      await new Promise(requestAnimationFrame);
      sizes.push(window.memory.buffer.byteLength / 2 ** 20);
    }
    return sizes;
  }, texts);
}
