// Tabs and pages that a browser brings back, each in the engine that has its own way of doing so.

import { Command } from "selenium-webdriver/lib/command.js";
import { CHROMIUM, inFirefox } from "./browsers.js";
import { pageOf } from "./driven.js";
import { expectOf, inEngine, paste, site } from "./everywhere.js";
import { alwaysWaiting, expect, expectDamage, fixture, pick, SAMPLE_5, test } from "./support.js";

// Only Firefox's own window can duplicate, reopen or unload a tab, and this lets its driver script that window.
process.env.MOZ_REMOTE_ALLOW_SYSTEM_ACCESS = "1";

/** Runs an asynchronous function in Firefox's own window. */
async function inFirefoxsWindow(driver, script) {
  driver.getExecutor().defineCommand("setContext", "POST", "/session/:sessionId/moz/context");
  const setContext = (context) => driver.execute(new Command("setContext").setParameter("context", context));
  await setContext("chrome");
  try {
    await driver.executeScript(script);
  } finally {
    await setContext("content");
  }
}

/** Each brings the first tab back, while the second is on show. */
const WAYS_BACK = {
  duplicated: async () => {
    const [tab] = gBrowser.tabs;
    await tab.linkedBrowser.frameLoader.requestTabStateFlush();
    gBrowser.selectedTab = SessionStore.duplicateTab(window, tab);
    gBrowser.removeTab(tab);
  },
  reopened: async () => {
    const [tab] = gBrowser.tabs;
    await tab.linkedBrowser.frameLoader.requestTabStateFlush();
    gBrowser.removeTab(tab);
    SessionStore.undoCloseTab(window, 0);
  },
  unloaded: async () => {
    const [tab] = gBrowser.tabs;
    await tab.linkedBrowser.frameLoader.requestTabStateFlush();
    if (!gBrowser.discardBrowser(tab, true)) throw new Error("Firefox did not unload the tab.");
    gBrowser.selectedTab = tab;
  },
};

for (const [way, bringBack] of Object.entries(WAYS_BACK)) {
  test(`a tab that Firefox has ${way} shows its own work, small or of hundreds of shelters`, async ({
    serve,
  }) => {
    const { origin } = await serve(site());
    await inFirefox(async (driver) => {
      let page = pageOf(driver, await driver.getWindowHandle());
      await page.goto(origin);
      for (const [input, damage] of [
        [SAMPLE_5, "172"],
        [alwaysWaiting(300), "15000010"],
      ]) {
        await expectOf(page, "#damage").not.toBe("");
        await paste(page, input);
        await page.click("#compare-tab");
        await page.selectOption("#rival", "plan");
        await page.fill("#plan", "0 6");

        await driver.switchTo().newWindow("tab");
        const other = await driver.getWindowHandle();
        await page.goto(origin);
        await expectOf(page, "#damage").not.toBe("");
        await paste(page, "21 7 0 0");
        await inFirefoxsWindow(driver, bringBack);

        const handles = await driver.getAllWindowHandles();
        await driver.switchTo().window(other);
        await driver.close();
        page = pageOf(
          driver,
          handles.find((handle) => handle !== other),
        );
        await page.bringToFront();
        await expectOf(page, "#damage").toBe(damage);
        await expectOf(page, "#plan", "value").toBe("0 6");
        await expectOf(page, "#compare", "hidden").toBe(false);
        await expectOf(page, "#messages").toMatch(/^\s*$/);
      }
    });
  });
}

test("a page that Chromium's Back brings to life reloads as itself, not as a later page of its tab", async ({
  playwright,
  serve,
}) => {
  const { origin } = await serve(site());
  const browser = await playwright.chromium.launch({
    ...CHROMIUM,
    ignoreDefaultArgs: ["--disable-back-forward-cache"],
  });
  const page = await browser.newPage();
  // Playwright loses track of a page that comes back to life, so that is asked through the protocol.
  const protocol = await page.context().newCDPSession(page);
  const run = async (expression) => (await protocol.send("Runtime.evaluate", { expression })).result.value;
  await page.goto(origin);
  for (const base of [21, 22]) {
    await pick(page, `${base} 7 0 0`, "mine.in");
    await expectDamage(page, base);
    await run("window.isAlive = true");
    await page.goto(`${origin}/away`);
    await page.goto(`${origin}/${fixture("link-1.txt")}`);
    await expectDamage(page, 122);
    await run("history.go(-2)");
    await expect.poll(() => run("window.isAlive"), "it was not loaded anew").toBe(true);
    await Promise.all([page.waitForEvent("load"), run("location.reload()")]);
    await expectDamage(page, base);
    await expect(page.locator("#name")).toHaveText("mine.in");
  }
  await browser.close();
});

inEngine("WebKit", (test) => {
  test("the fields keep their numbers when Back brings the page to life", async ({ app, driver }) => {
    await app.click("#compare-tab");
    await app.fill("#d-value", "100");
    await app.click("#check-tab");
    for (const claim of ["33", "30"]) {
      await app.fill("#claim", claim);
      await app.evaluate(() => void Object.assign(window, { isAlive: true }));
      await app.goto(`${await app.evaluate(() => location.origin)}/away`);
      await driver.navigate().back();
      // WebKit resets fields in a task of its own, just after the page is shown.
      await app.evaluate(() => new Promise((resolve) => setTimeout(resolve, 100)));
      expect(await app.evaluate(() => window.isAlive), "it was not loaded anew").toBe(true);
      await expectOf(app, "#verdict").toContain(`Your output, ${claim},`);
      await expectOf(app, "#claim", "value").toBe(claim);
      await expectOf(app, "#d-value", "value").toBe("100");
    }
  });
});
