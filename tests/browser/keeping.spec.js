// Saving, as far as it takes a real browser. `tests/unit` holds the rules.

import {
  alwaysWaiting,
  expect,
  expectDamage,
  expectSaved,
  FROM_DISK,
  fixture,
  newTab,
  openSlowly,
  openTool,
  pasteEvent,
  pick,
  pointAt,
  SAMPLE_5,
  test,
} from "./support.js";

/** Large enough for IndexedDB. */
const LARGE = alwaysWaiting(30_000);
const LINK = FROM_DISK + fixture("link-1.txt");

async function typePlan(page, plan) {
  await openTool(page, "Compare");
  await page.selectOption("#rival", "plan");
  await page.fill("#plan", plan);
}

test("each tab keeps its own work over a reload, and a new tab opens the latest", async ({ app }) => {
  await app.fill("#input", "30 4 5 1 7");
  const [second, untouched] = [await newTab(app), await newTab(app)];
  await expect(untouched.locator("#input")).toHaveValue("30 4 5 1 7");
  await second.getByRole("button", { name: "Sample 4" }).click();
  for (const tab of [app, untouched]) {
    await tab.reload();
    await expect(tab.locator("#input")).toHaveValue("30 4 5 1 7");
  }
  await expectDamage(await newTab(app), 418);
});

test("a line added to a large input's plan outlasts another tab that goes back to it", async ({ app }) => {
  await pick(app, LARGE, "large.in");
  await typePlan(app, "0 6");
  await expectSaved(app, "0 6");
  const second = await app.context().newPage();
  await second.goto(LINK);
  await expectDamage(second, 122);
  await app.fill("#plan", "0 6\n5 1");
  await second.click("#leave-link");
  await expect(second.locator("#name")).toHaveText("large.in");
  for (const tab of [app, second]) await tab.close();
  await expect((await newTab(app)).locator("#plan")).toHaveValue("0 6\n5 1");
});

test("a change to a link's plan outlasts its tab", async ({ app }) => {
  await app.goto(LINK);
  await app.fill("#plan", "14 6");
  await app.close();
  await expect((await newTab(app)).locator("#plan")).toHaveValue("14 6");
});

test("what the last release with threads stored opens, its large entry too", async ({ app }) => {
  const stored = JSON.parse(fixture("storage-1.json"));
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
  await app.goto("about:blank");
  await app.goto(FROM_DISK + stored.address);
  await expect(app.locator("#plan")).toHaveValue("0 6 # början\n33 1");
  await app.reload();
  await app.click("#leave-link");
  await expect(app.locator("#claim")).toHaveValue("12345");
  const names = new Set();
  for (; (await app.textContent("#undo")) === "Undo"; await app.click("#undo"))
    names.add(await app.textContent("#name"));
  expect([...names].sort()).toEqual(["", "5.in", "group-7-small-1.in", "large.in"]);
});

test("a tab whose large input has been cleared away says so", async ({ app }) => {
  await pick(app, LARGE, "large.in");
  await expectSaved(app, "large.in");
  await app.evaluate(() => void indexedDB.deleteDatabase("tycho-texts"));
  await app.reload();
  await expect(app.locator("#messages")).toContainText("no longer in the browser’s storage");
});

test("typing before the solver has loaded keeps the plan", async ({ app }) => {
  await typePlan(app, "0 6");
  const release = await openSlowly(app);
  await expect(app.locator("#plan")).toHaveValue("0 6");
  await app.fill("#input", "18 4 100 0");
  await release();
  await expectDamage(app, 418);
  await app.reload();
  await expect(app.locator("#plan")).toHaveValue("0 6");
  await expect(app.locator("#input")).toHaveValue("18 4 100 0");
});

test("typing before the page's script has run is kept, with the saved input behind Undo", async ({ app }) => {
  await app.fill("#input", "30 4 5 1 7");
  await app.addInitScript(() => {
    document.addEventListener("readystatechange", () => {
      if (document.readyState === "interactive") document.querySelector("#input").value = "18 4 100 0";
    });
  });
  await app.reload();
  await expectDamage(app, 418);
  await app.click("#undo");
  await expect(app.locator("#input")).toHaveValue("30 4 5 1 7");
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
