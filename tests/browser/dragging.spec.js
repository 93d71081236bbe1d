// Trying a route by hand, and seeing two of them driven.

import { expectOf, inEachEngine } from "./everywhere.js";
import { countInk, expect, handlesAt, INK, nextFrame, SAMPLE_5, swipe, test, view } from "./support.js";

/** Holds sample 1's handle at a shelter, and moves it up by so many of the upper panel's seconds. */
async function pull(page, position, seconds) {
  const [[, start]] = await handlesAt(page, 0, 18);
  const [[x, y]] = await handlesAt(page, position, 18);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y - (seconds * (start - y)) / position, { steps: 6 });
}

inEachEngine((test) => {
  test("a drag changes one wait of the best route, is priced as it moves, and is one step of Undo", async ({
    app,
  }) => {
    await pull(app, 8, 3);
    await expectOf(app, "#versus").toBe("your plan: 42, 13 more");
    expect(await view(app)).toEqual([0, 19]);
    await app.mouse.up();
    await expectOf(app, "#plan", "value").toBe("8 3\n15 1\n");
    await expectOf(app, "#comparison").toContain("your plan42 = 22 s + 4 hits × 5");
    await expectOf(app, "#now").toContain("Wait 3 s at shelter 8.");
    await expectOf(app, "#undo").toBe("Undo");
    await app.keyboard.press("ControlOrMeta+z");
    await expectOf(app, "#now").not.toContain("Wait 3 s");
    await expectOf(app, "#undo").toBe("Redo all");
    await expectOf(app, "#rival", "value").toBe("none");
    await expectOf(app, "#plan", "value").toBe("");
    await expectOf(app, "#benefit", "offsetWidth").toBeGreaterThan(0);
  });

  test("the start and each shelter have a handle in both panels, and open ground has none", async ({
    app,
  }) => {
    const counts = [];
    for (const position of [0, 4, 8, 15, 18]) counts.push((await handlesAt(app, position, 18)).length);
    expect(counts).toEqual([2, 0, 2, 2, 0]);
    const [, [x, y]] = await handlesAt(app, 15, 18);
    await app.mouse.move(x, y);
    await app.mouse.down();
    await app.mouse.move(x, y + 80, { steps: 4 });
    await app.mouse.up();
    await expectOf(app, "#versus").toBe("your plan: 33, 4 more");
  });

  test("a typed plan keeps its comments, on show or not", async ({ app }) => {
    await app.click("#compare-tab");
    await app.selectOption("#rival", "plan");
    await app.fill("#plan", "# mine\n15 2 # just in case\n");
    await pull(app, 8, 1);
    await app.mouse.up();
    await expectOf(app, "#plan", "value").toMatch(/^# mine\n8 1\n15 2 # just in case\n$/);
    await app.selectOption("#rival", "straight");
    await pull(app, 8, 2);
    await app.mouse.up();
    await expectOf(app, "#plan", "value").toMatch(/^8 2\n.*# mine\n# 8 1\n# 15 2 # just in case/s);
  });

  test("Esc gives up a drag", async ({ app }) => {
    await pull(app, 8, 3);
    await app.keyboard.press("Escape");
    await app.mouse.move(0, 0);
    await app.mouse.up();
    await expectOf(app, "#rival", "value").toBe("none");
    await expectOf(app, "#undo", "hidden").toBe(true);
  });

  test("the keys reach each handle and change its wait", async ({ app }) => {
    await app.fill("#input", SAMPLE_5);
    await app.focus("#diagram");
    for (const key of ["w", "w", "w", "Shift+ArrowUp"]) await app.keyboard.press(key);
    await expectOf(app, "#plan", "value").toBe("0 6\n25 9\n33 1\n");
    await app.keyboard.press("ArrowDown");
    await expectOf(app, "#now").toContain("Wait 8 s at shelter 25");
  });

  test("with a second route both rovers show their damage, up to the later arrival", async ({ app }) => {
    await app.evaluate(() => {
      const { prototype } = CanvasRenderingContext2D;
      const { fillText } = prototype;
      window.large = [];
      prototype.fillText = function (text, ...values) {
        if (Number(/([\d.]+)px/.exec(this.font)[1]) >= 18) window.large.push(text);
        fillText.call(this, text, ...values);
      };
    });
    await app.click("#compare-tab");
    await app.selectOption("#rival", "straight");
    await app.fill("#scrub", "19");
    await nextFrame(app);
    expect(await app.evaluate(() => window.large.slice(-2).toSorted())).toEqual(["29", "33"]);
    await expectOf(app, "#now").toMatch(/damage 29.*never stopping.*33/);
    await app.selectOption("#rival", "plan");
    await app.fill("#plan", "0 12");
    await expectOf(app, "#scrub", "max").toBe("30");
  });

  test("has no handles while the picture is of an earlier input, since they could not be dragged", async ({
    app,
  }) => {
    const handleInk = async () => {
      await app.press("#diagram", "w");
      return countInk(app, INK.handle);
    };
    expect(await handleInk()).toBeGreaterThan(0);
    await app.fill("#input", "18 4 5 2\n8\n15x");
    await expectOf(app, "#damage").toBe("–");
    expect(await countInk(app, INK.hit)).toBeGreaterThan(0);
    expect(await handleInk()).toBe(0);
    await app.fill("#input", "18 4 5 2\n8\n15");
    expect(await handleInk()).toBeGreaterThan(0);
  });
});

// Only Chromium's driver has fingers that scroll.
test("a finger drags the handle of a place that it has tapped, and anywhere else scrolls the page", async ({
  browser,
  app,
}) => {
  const page = await browser.newPage({
    hasTouch: true,
    isMobile: true,
    viewport: { width: 390, height: 844 },
  });
  await page.goto(app.url());
  await expect(page.locator("#benefit")).toContainText("33");
  const [[x, y]] = await handlesAt(page, 8, 18);
  await page.touchscreen.tap(x, y);
  await swipe(page, (step) => [[x + 8, y + 8 - 4 * step]]);
  await expect(page.locator("#plan")).toHaveValue(/^8 \d\n15 1\n$/);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  const plan = await page.inputValue("#plan");
  await swipe(page, (step) => [[x + 60, y + 60 - 15 * step]]);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  await expect(page.locator("#plan")).toHaveValue(plan);
  await page.close();
});
