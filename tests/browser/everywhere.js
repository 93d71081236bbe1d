// Runs the same tests in Chromium, Firefox and WebKit. They may use only what `driven.js` has of Playwright's page.

import { readFileSync } from "node:fs";
import { inFirefox, inWebKit } from "./browsers.js";
import { pageOf } from "./driven.js";
import { expect, RELEASE, test } from "./support.js";

/** The page, and another to leave it for. */
export const site = () => ({
  "/": ["text/html", readFileSync(RELEASE)],
  "/away": ["text/html", "<p>Elsewhere</p>"],
});

/** Starting a browser takes seconds, so tests share one. Each has an origin, and so a storage, of its own. */
function drivenBy(inBrowser) {
  return test.extend({
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    driver: [({}, use) => inBrowser(use), { scope: "worker" }],
    app: async ({ driver, serve, viewport }, use) => {
      const { origin } = await serve(site());
      const page = pageOf(driver, await driver.getWindowHandle());
      await page.setViewportSize(viewport);
      await page.goto(origin);
      await page.evaluate(() => {
        window.errors = [];
        addEventListener("error", ({ message }) => errors.push(message));
      });
      await expectOf(page, "#damage").toBe("29");
      await use(page);
      await driver.actions().clear();
      expect(await page.evaluate(() => window.errors ?? [])).toEqual([]);
    },
  });
}

const ENGINES = { Chromium: test, Firefox: drivenBy(inFirefox), WebKit: drivenBy(inWebKit) };

export function inEachEngine(declare) {
  for (const name of Object.keys(ENGINES)) inEngine(name, declare);
}

export function inEngine(name, declare) {
  const test = ENGINES[name];
  test.describe(name, () => {
    test.skip(name === "WebKit" && process.platform !== "linux", "WebKitGTK's driver runs only on Linux.");
    declare(test);
  });
}

/** Firefox puts no data in a `ClipboardEvent` that a script has made. */
export function paste(page, text) {
  return page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    const event = new Event("paste", { bubbles: true, cancelable: true });
    document.body.dispatchEvent(Object.assign(event, { clipboardData }));
  }, text);
}

/** Drops files with these texts, by their names, on an element. */
export function dropOn(page, selector, texts) {
  return page.evaluate(
    ([selector, texts]) => {
      const files = texts.map(([name, text]) => new File([text], name));
      const dataTransfer = { files, types: ["Files"], getData: () => "" };
      const event = new Event("drop", { bubbles: true, cancelable: true });
      document.querySelector(selector).dispatchEvent(Object.assign(event, { dataTransfer }));
    },
    [selector, Object.entries(texts)],
  );
}

/** Stands in for `expect(locator)`, which takes only Playwright's own. */
export function expectOf(page, selector, property = "textContent") {
  const read = ([selector, property]) => document.querySelector(selector)?.[property];
  return expect.poll(() => page.evaluate(read, [selector, property]), { message: selector });
}
