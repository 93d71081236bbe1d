import {
  alwaysWaiting,
  expect,
  expectDamage,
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
const large = (number) => alwaysWaiting(30_000 + number);
const damageOfLarge = (number) => 50_000 * (30_000 + number) + 10;

async function pickAndSave(page, number) {
  const saved = () => page.evaluate(() => sessionStorage.getItem("tycho.tab"));
  // Opening saves too.
  await expect.poll(saved).not.toBeNull();
  const before = await saved();
  await pick(page, large(number));
  await expectDamage(page, damageOfLarge(number));
  await expect.poll(saved).not.toBe(before);
}

/** Calls a method of the store of large work, and gives its result. */
function inLargeStore(page, method, ...values) {
  return page.evaluate(
    async ([method, values]) => {
      const result = (request) =>
        new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
      const opening = indexedDB.open("tycho");
      opening.onupgradeneeded = () => opening.result.createObjectStore("work");
      const database = await result(opening);
      return result(
        database
          .transaction("work", "readwrite")
          .objectStore("work")
          [method](...values),
      );
    },
    [method, values],
  );
}

/** By the tab's own pointer, since the newest large entry may be one behind Undo. */
async function savedPlan(page) {
  const saved = JSON.parse(await page.evaluate(() => sessionStorage.getItem("tycho.tab")));
  return (saved?.large ? await inLargeStore(page, "get", saved.key) : saved)?.plan;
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

test("what a closed tab saved is behind Undo once an older tab saves over it", async ({ app }) => {
  await pasteEvent(app, "31 7 0 0");
  const second = await newTab(app);
  await expectDamage(second, 31);
  for (const text of ["32 7 0 0", "33 7 0 0"]) await pasteEvent(second, text);
  await second.close();
  await expect.poll(() => app.evaluate(() => localStorage.getItem("tycho.work"))).toContain("33 7 0 0");
  await pasteEvent(app, "34 7 0 0");
  for (const tab of [await newTab(app), app]) {
    await expectDamage(tab, 34);
    for (const damage of [31, 33, 32]) {
      await tab.click("#undo");
      await expectDamage(tab, damage);
    }
  }
});

test("each tab keeps its large input, however many another tab opens", async ({ app }) => {
  await pickAndSave(app, 0);
  const second = await newTab(app);
  await expectDamage(second, damageOfLarge(0));
  for (let number = 1; number <= 13; number++) await pickAndSave(second, number);
  // One for each tab, and the ten behind Undo.
  await expect.poll(() => inLargeStore(app, "count")).toBe(12);
  await app.reload();
  await expectDamage(app, damageOfLarge(0));
  await expectDamage(await newTab(app), damageOfLarge(13));
});

test("the large inputs of closed tabs are cleared away, all but a few", async ({ app }) => {
  for (let number = 0; number < 16; number++) {
    const tab = await newTab(app);
    await pickAndSave(tab, number);
    await tab.close();
  }
  await pickAndSave(app, 16);
  await pickAndSave(app, 17);
  // The one on show, the ten behind Undo, and four to spare.
  await expect.poll(() => inLargeStore(app, "count")).toBe(15);
  await inLargeStore(app, "clear");
  await app.reload();
  await expect(app.locator("#messages")).toContainText("no longer in the browser’s storage");
});

test("work that was saved before tabs had their own still opens, small or large", async ({ app }) => {
  const work = fixture("work-1.json");
  await app.evaluate((work) => localStorage.setItem("tycho.work", work), work);
  await expect((await newTab(app)).locator("#comparison")).toContainText("271 = 71 s + 2 hits × 100");
  await inLargeStore(app, "put", { ...JSON.parse(work), input: large(0) }, "own");
  await app.evaluate(() => localStorage.setItem("tycho.work", '{"version":1,"large":true}'));
  const tab = await newTab(app);
  await expectDamage(tab, damageOfLarge(0));
  await expect(tab.locator("#plan")).toHaveValue(JSON.parse(work).plan);
});

test("an entry of Undo that is a bare text opens, and leaves the plan alone", async ({ app }) => {
  await openTool(app, "Compare");
  await app.selectOption("#rival", "plan");
  await app.fill("#plan", "0 6");
  await app.evaluate(() => sessionStorage.setItem("tycho.replaced", '["30 4 5 1 7"]'));
  await app.reload();
  await app.click("#undo");
  await expect(app.locator("#input")).toHaveValue("30 4 5 1 7");
  await expect(app.locator("#plan")).toHaveValue("0 6");
});

for (const [size, saved] of Object.entries({ small: SAMPLE_5, large: large(0) })) {
  test(`typing before the solver has loaded keeps the plan of a ${size} input`, async ({ app }) => {
    await pick(app, saved);
    await openTool(app, "Compare");
    await app.selectOption("#rival", "plan");
    await app.fill("#plan", "0 6");
    await expect.poll(() => savedPlan(app)).toBe("0 6");
    const release = await openSlowly(app);
    await app.fill("#input", "18 4 100 0");
    await release();
    await expectDamage(app, 418);
    await app.reload();
    await expect(app.locator("#plan")).toHaveValue("0 6");
    await expect(app.locator("#input")).toHaveValue("18 4 100 0");
  });
}

test("a large input and its plan that are saved together both outlast a reload", async ({ app }) => {
  // One change straight after the other, so that the first has no save of its own.
  await app.evaluate((text) => {
    const [clipboardData, plan] = [new DataTransfer(), document.querySelector("#plan")];
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    plan.value = "0 6";
    plan.dispatchEvent(new InputEvent("input"));
  }, large(0));
  await expect.poll(() => savedPlan(app)).toBe("0 6");
  await app.reload();
  await expect(app.locator("#plan")).toHaveValue("0 6");
  await app.click("#undo");
  await expect(app.locator("#plan")).toHaveValue("");
  await expectDamage(app, damageOfLarge(0));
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
