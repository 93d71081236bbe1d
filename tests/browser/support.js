import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";

export { expect };

export const inCheckout = (...path) => join(fileURLToPath(new URL("../..", import.meta.url)), ...path);
export const RELEASE = inCheckout("www/dist/index.html");
export const FROM_DISK = pathToFileURL(RELEASE).href;
export const SAMPLE_5 = "65 20 100 3\n14\n25\n33\n";
export const fixture = (name) => readFileSync(inCheckout("tests/fixtures/formats", name), "utf8").trim();
export const LONGEST = "1000000000000 1 1000000 0";

export const test = base.extend({
  /** The release file from disk, solved. Any error that the page logs or throws fails the test. */
  app: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.goto(FROM_DISK);
    await expectDamage(page, 29);
    await use(page);
    expect(errors).toEqual([]);
  },

  /** Serves `{ path: [type, body] }` on loopback, and records every request. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  serve: async ({}, use) => {
    const server = createServer();
    await use(async (files) => {
      const requests = [];
      server.on("request", ({ url }, response) => {
        requests.push(url);
        const [type, body] = files[url] ?? ["text/plain"];
        response.writeHead(body ? 200 : 404, { "content-type": type }).end(body);
      });
      await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
      return { origin: `http://127.0.0.1:${server.address().port}`, requests };
    });
    server.closeAllConnections();
    server.close();
  },
});

export async function expectDamage(page, damage) {
  await expect(page.locator("#damage")).toHaveAttribute("data-value", String(damage));
}

export async function expectNoAnswer(page) {
  await expect(page.locator("#damage")).not.toHaveAttribute("data-value");
}

export function pick(page, text, name = "test.in") {
  return pickAll(page, { [name]: text });
}

export function pickAll(page, texts) {
  const file = ([name, text]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  return page.setInputFiles("#file", Object.entries(texts).map(file));
}

/** An input that waits 1 s for each of its shelters and is never hit. The answer is `50,000 × count + 10`. */
export function alwaysWaiting(count) {
  const shelters = Array.from({ length: count }, (_, index) => (index + 1) * 49_999);
  return `${count * 49_999 + 10} 50000 50000 ${count}\n${shelters.join("\n")}\n`;
}

export function view(page) {
  return page.locator("#diagram").evaluate(({ dataset }) => [Number(dataset.from), Number(dataset.until)]);
}

export async function span(page) {
  const [from, until] = await view(page);
  return until - from;
}

/** Where a position is on the screen while the whole journey is in view, at a share of the diagram's height. */
export async function pointAt(page, position, base, share) {
  const { x, y, width, height } = await page.locator("#diagram").boundingBox();
  return [x + 64 + ((width - 88) * position) / base, y + height * share];
}

export function nextFrame(page) {
  return page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
}

export const INK = {
  hit: "204,58,46",
  wait: "232,148,16",
  rival: "123,87,199",
  rivalGlow: "220,207,247",
  chance: "140,194,189",
  handle: "36,96,199",
  darkPaper: "25,29,36",
};

/** The pixels of exactly that ink, on the diagram or in the picture at `url`. */
export async function countInk(page, ink, url) {
  await nextFrame(page);
  return page.evaluate(
    async ([ink, url]) => {
      const picture = url ? Object.assign(new Image(), { src: url }) : document.querySelector("#diagram");
      await picture.decode?.();
      const context = new OffscreenCanvas(picture.width, picture.height).getContext("2d");
      context.drawImage(picture, 0, 0);
      const { data } = context.getImageData(0, 0, picture.width, picture.height);
      const [red, green, blue] = ink.split(",").map(Number);
      return data.filter(
        (value, at) => at % 4 === 0 && value === red && data[at + 1] === green && data[at + 2] === blue,
      ).length;
    },
    [ink, url],
  );
}

/** Opens the panel whose tab has the first word of `name`. */
export function openTool(page, name) {
  return page.getByRole("tab", { name: name.split(" ")[0] }).click();
}

export const TABS = ["Itinerary", "How to solve it", "Compare", "Check", "Export"];

/** Expects that nothing clips or covers the element, without scrolling to it. */
export async function expectInSight(page, selector) {
  const isSeen = (part) => {
    const { left, top, right, bottom } = part.getBoundingClientRect();
    return [top + 2, bottom - 2].every((y) =>
      [left + 6, right - 6].every((x) => part.contains(document.elementFromPoint(x, y))),
    );
  };
  await expect.poll(() => page.locator(selector).evaluate(isSeen), { message: selector }).toBe(true);
}

export async function downloadFrom(page, button) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: button, exact: true }).click(),
  ]);
  return readFileSync(await download.path());
}

/** A paste that leaves the clipboard, which the tests share, alone. */
export function pasteEvent(page, text) {
  return page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.activeElement.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

/** Through the browser's own drag handling, as from a file manager. */
export async function drop(page, { files = [], text }, [x, y] = [800, 400]) {
  const browser = await page.context().newCDPSession(page);
  const data = { files, items: text ? [{ mimeType: "text/plain", data: text }] : [], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await browser.send("Input.dispatchDragEvent", { type, x, y, data });
}

export async function newTab(page) {
  const tab = await page.context().newPage();
  await tab.goto(FROM_DISK);
  return tab;
}

/** The link to what is on show, made without the clipboard. */
export async function linkTo(page) {
  await openTool(page, "Export");
  await page.evaluate(() => {
    navigator.clipboard.write = async () => {};
  });
  await page.click("#share");
  await expect(page.locator("#link")).toBeVisible();
  return page.inputValue("#link");
}

/** Opens the page with its solver held back until `release` is called. */
export async function openSlowly(page) {
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    const released = new Promise((release) => Object.assign(window, { release }));
    WebAssembly.instantiate = (...module) => released.then(() => instantiate(...module));
  });
  await page.goto(FROM_DISK);
  return () => page.evaluate(() => window.release());
}

/** The heights on the screen at which the cursor offers a drag, above a position: one for each plot. */
export async function handlesAt(page, position, base) {
  await nextFrame(page);
  const [x] = await pointAt(page, position, base, 0);
  const heights = await page.locator("#diagram").evaluate((canvas, clientX) => {
    const { top, bottom } = canvas.getBoundingClientRect();
    const runs = [[]];
    for (let clientY = top; clientY < bottom; clientY++) {
      canvas.dispatchEvent(new PointerEvent("pointermove", { clientX, clientY }));
      if (canvas.style.cursor === "ns-resize") runs.at(-1).push(clientY);
      else runs.push([]);
    }
    canvas.dispatchEvent(new PointerEvent("pointerleave"));
    return runs.filter((run) => run.length > 0).map((run) => (run[0] + run.at(-1)) / 2);
  }, x);
  return heights.map((y) => [x, y]);
}

/** Holds sample 1's handle at a shelter, and moves it up by so many of the upper plot's seconds. */
export async function pull(page, position, seconds) {
  const [[, start]] = await handlesAt(page, 0, 18);
  const [[x, y]] = await handlesAt(page, position, 18);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y - (seconds * (start - y)) / position, { steps: 6 });
}

/** Moves fingers in ten steps, and lifts them. */
export async function swipe(page, fingersAt) {
  const browser = await page.context().newCDPSession(page);
  for (let step = 0; step <= 10; step++) {
    const touchPoints = fingersAt(step).map(([x, y], id) => ({ x, y, id }));
    await browser.send("Input.dispatchTouchEvent", { type: step ? "touchMove" : "touchStart", touchPoints });
    await nextFrame(page);
  }
  await browser.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

/** Twelve-digit numbers in every column, as in the largest official cases. */
export function longNumbers(count) {
  const shelters = Array.from({ length: count }, (_, index) => (index + 1) * 4_999_999_937);
  return `1000000000000 987654321 1000000 ${count}\n${shelters.join("\n")}\n`;
}
