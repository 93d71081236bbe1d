// Saving where a browser is odd, slow or full. `recent.spec.js` has the usual errands.

import { readFileSync } from "node:fs";
import {
  alwaysWaiting,
  expect,
  expectDamage,
  FROM_DISK,
  fixture,
  newTab,
  openSlowly,
  openTool,
  pasteEvent,
  pick,
  pointAt,
  RELEASE,
  SAMPLE_5,
  test,
} from "./support.js";

/** Large enough for IndexedDB. */
const LARGE = alwaysWaiting(30_000);
/** It shares the page's storage, and writes nothing to it as it is left. */
const OTHER_FILE = new URL("../../docs/strip.svg", FROM_DISK).href;
const LINK = FROM_DISK + fixture("link-1.txt");

async function typePlan(page, plan) {
  await openTool(page, "Compare");
  await page.selectOption("#rival", "plan");
  await page.fill("#plan", plan);
}

test("a duplicated tab starts from its original, and a new one from what was last on show", async ({
  app,
  serve,
}) => {
  const { origin } = await serve({ "/": ["text/html", readFileSync(RELEASE)] });
  const other = await app.context().newPage();
  for (const [tab, base] of [
    [app, 30],
    [other, 31],
  ]) {
    await tab.goto(origin);
    await tab.fill("#input", `${base} 7 0 0`);
    await expectDamage(tab, base);
  }
  await expect.poll(() => app.evaluate(() => JSON.stringify(sessionStorage))).toContain("30 7 0 0");
  // A window that a page opens gets a copy of its session storage, as a duplicated tab does.
  const [duplicate] = await Promise.all([app.waitForEvent("popup"), app.evaluate(() => void open("/"))]);
  await expectDamage(duplicate, 30);
  await other.close();
  const fresh = await app.context().newPage();
  await fresh.goto(origin);
  await expectDamage(fresh, 31);
});

test("a change to a link's plan outlasts its tab", async ({ app }) => {
  await app.goto(LINK);
  await app.fill("#plan", "14 6");
  await app.close();
  await expect((await newTab(app)).locator("#plan")).toHaveValue("14 6");
});

test("what version 1 stored opens as entries, its large work too", async ({ app }) => {
  const stored = JSON.parse(fixture("storage-1.json"));
  await app.goto(OTHER_FILE);
  await app.evaluate(async (stored) => {
    for (const name of ["localStorage", "sessionStorage"]) {
      window[name].clear();
      Object.assign(window[name], stored[name]);
    }
    const opening = indexedDB.open("tycho");
    opening.onupgradeneeded = () => {
      const store = opening.result.createObjectStore("work");
      for (const [key, work] of Object.entries(stored.indexedDB)) store.put(work, key);
    };
    await new Promise((resolve) => opening.addEventListener("success", resolve));
  }, stored);
  await app.goto(FROM_DISK);
  await expect(app.locator("#plan")).toHaveValue("0 6 # början\n33 1");
  await app.click("#show-recent");
  await app.getByRole("button", { name: /^large.in/ }).click();
  await expect(app.locator("#name")).toHaveText("large.in");
  await expect(app.locator("#damage")).toHaveAttribute("data-value");
});

test("a long text that the browser has cleared away is missed in a new tab, but not in its own", async ({
  app,
}) => {
  await pick(app, LARGE, "large.in");
  await expectDamage(app, 1_500_000_010);
  const stored = await newTab(app);
  await expectDamage(stored, 1_500_000_010);
  await stored.close();
  const browser = await app.context().newCDPSession(app);
  await browser.send("Storage.clearDataForOrigin", { origin: "file://", storageTypes: "indexeddb" });
  await expect((await newTab(app)).locator("#messages")).toContainText(
    "has not kept the long input from “large.in”",
  );
  await app.reload();
  await expectDamage(app, 1_500_000_010);
  await expect(app.locator("#messages")).toBeEmpty();
});

test("thirty plans outlast a 44 MB log and generated inputs of full size", async ({ app }) => {
  for (let base = 100; base < 130; base++) {
    await pasteEvent(app, `${base} 7 5 1 20`);
    await app.press("#diagram", "ArrowUp");
  }
  await pick(app, "a line of a log that was opened by mistake\n".repeat(1_050_000), "build.log");
  await expect(app.locator("#name")).toHaveText("build.log");
  await openTool(app, "Check");
  await app.selectOption("#size", "full");
  for (const seed of ["1", "2", "3"]) {
    await app.fill("#seed", seed);
    await app.press("#seed", "Enter");
  }
  await app.reload();
  await expect(app.locator("#name")).toHaveText("group-7-full-3.in");
  await app.click("#show-recent");
  await expect(app.locator("#entries > li > [data-open]")).toHaveText(Array(30).fill(/with a plan/));
});

test("opening a row moves nothing, whatever is said of its input", async ({ app }) => {
  for (const input of ["65 20 1OO", "9 20 0 1 0", alwaysWaiting(5000), "30 4 5 1 7"])
    await pasteEvent(app, input);
  await app.click("#show-recent");
  const rows = app.locator("#recent [data-open]");
  const places = () =>
    rows.evaluateAll((all) => all.map((it) => [it.textContent, it.getBoundingClientRect().y]));
  const before = await places();
  expect(before).toHaveLength(4);
  for (const row of await rows.all()) {
    await row.click();
    await expect(row).toHaveAttribute("aria-current", "true");
    expect(await places()).toEqual(before);
  }
  await app.keyboard.press("Escape");
  await expect(app.locator("#recent")).toBeHidden();
});

test("typing before the solver has loaded keeps the plan", async ({ app }) => {
  await typePlan(app, "0 6");
  const release = await openSlowly(app);
  await expect(app.locator("#plan")).toHaveValue("0 6");
  await app.press("#input", "ControlOrMeta+Home");
  await app.keyboard.type("1");
  await release();
  await expect(app.locator("#damage")).toHaveAttribute("data-value");
  await app.reload();
  await expect(app.locator("#plan")).toHaveValue("0 6");
  await expect(app.locator("#input")).toHaveValue("118 4 5 2\n8\n15\n");
});

test("typing before the page's script has run is kept, with the saved input in Recent", async ({ app }) => {
  await app.fill("#input", "30 4 5 1 7");
  await app.addInitScript(() => {
    document.addEventListener("readystatechange", () => {
      if (document.readyState === "interactive") document.querySelector("#input").value = "18 4 100 0";
    });
  });
  await app.reload();
  await expectDamage(app, 418);
  await app.click("#show-recent");
  await expect(app.locator("#recent [data-open] b")).toHaveText(["18 4 100 0", "30 4 5 1 7"]);
});

test("a middle click outside a field pastes nothing", async ({ app }) => {
  // The paste that Linux sends as the button comes up.
  await app.evaluate(() => {
    document.addEventListener("auxclick", ({ target }) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", "some selected words");
      target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    });
  });
  await app.mouse.click(...(await pointAt(app, 10, 18, 0.3)), { button: "middle" });
  await app.click("h1", { button: "middle" });
  await expect(app.locator("#input")).toHaveValue("18 4 5 2\n8\n15\n");
  await app.keyboard.press("Control");
  await pasteEvent(app, SAMPLE_5);
  await expectDamage(app, 172);
});

test("with local storage full, the warning is as true as the input is safe", async ({ app }) => {
  await app.evaluate(() => {
    for (let size = 2 ** 22, key = 0; size >= 1; key++) {
      try {
        localStorage.setItem(key, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  const text = alwaysWaiting(100);
  await app.fill("#input", text);
  await expect(app.locator("#messages")).toHaveText(/lasts only as long as this tab/);
  await app.reload();
  await expect(app.locator("#input")).toHaveValue(text);
  await expect(app.locator("#messages")).toHaveText(/lasts only as long as this tab/);
  await expectDamage(await newTab(app), 29);
});
