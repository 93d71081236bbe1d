// Trying a route by hand, and seeing two of them driven.

import { expectOf, inEachEngine } from "./everywhere.js";
import {
  countInk,
  expect,
  handlesAt,
  INK,
  nextFrame,
  pointAt,
  pull,
  SAMPLE_5,
  swipe,
  test,
  view,
} from "./support.js";

inEachEngine((test) => {
  test("a drag changes one wait of the best route, is priced as it moves, and is one step of Undo", async ({
    app,
  }) => {
    await pull(app, 8, 3);
    await expectOf(app, "#versus").toBe("your plan: 42 (13 more)");
    expect(await view(app)).toEqual([0, 19]);
    await app.mouse.up();
    await expectOf(app, "#plan", "value").toBe("8 3\n15 1\n");
    await expectOf(app, "#comparison").toContain("your plan42 = 22 s + 4 hits × 5");
    await expectOf(app, "#now").toContain("Wait 3 s at shelter 8.");
    await expectOf(app, "#undo", "disabled").toBe(false);
    await app.keyboard.press("ControlOrMeta+z");
    await expectOf(app, "#now").not.toContain("Wait 3 s");
    await expectOf(app, "#undo", "disabled").toBe(true);
    await expectOf(app, "#rival", "value").toBe("none");
    await expectOf(app, "#plan", "value").toBe("");
    await expectOf(app, "#benefit", "offsetWidth").toBeGreaterThan(0);
  });

  test("the start and each shelter have a handle in both plots, and open ground has none", async ({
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
    await expectOf(app, "#versus").toBe("your plan: 33 (4 more)");
  });

  test("a wait is dragged by the foot of its bar too, and a click there says its length", async ({ app }) => {
    await app.fill("#input", "18 10 100 2 8 15");
    const [, [x, y]] = await handlesAt(app, 0, 18);
    // The cursor offers a drag from above the arrows to under the bar's foot, and this is well below the arrows.
    await app.mouse.click(x, y + 30);
    await expectOf(app, "#now").toContain("2 s at the start");
    await app.mouse.down();
    await app.mouse.move(x, y + 4, { steps: 4 });
    await app.mouse.up();
    await expectOf(app, "#plan", "value").toBe("0 3\n");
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
    await expectOf(app, "#undo", "disabled").toBe(true);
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
test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  const scrolled = (page) => page.evaluate(() => scrollY);

  test("a finger drags the handle of a place that it has tapped, and anywhere else scrolls the page", async ({
    app,
  }) => {
    const [[x, y]] = await handlesAt(app, 8, 18);
    await app.touchscreen.tap(x, y);
    await swipe(app, (step) => [[x + 8, y + 8 - 4 * step]]);
    await expect(app.locator("#plan")).toHaveValue(/^8 \d\n15 1\n$/);
    expect(await scrolled(app)).toBe(0);
    const plan = await app.inputValue("#plan");
    await swipe(app, (step) => [[x + 60, y + 60 - 15 * step]]);
    await expect.poll(() => scrolled(app)).toBeGreaterThan(50);
    await expect(app.locator("#plan")).toHaveValue(plan);
  });

  test("a finger drags a wait by its bar without tapping it first", async ({ app }) => {
    const [[x, y]] = await handlesAt(app, 15, 18);
    await swipe(app, (step) => [[x, y + 8 - 4 * step]]);
    await expect(app.locator("#plan")).toHaveValue(/^15 [3-6]\n$/);
    expect(await scrolled(app)).toBe(0);
  });

  test("a tap may slip 8 px, and counts where it began", async ({ app }) => {
    const [x, y] = (await pointAt(app, 4, 18, 0.5)).map(Math.round);
    await swipe(app, (step) => [[x + Math.min(step, 8), y]]);
    await expect(app.locator("#now")).toContainText("Time 4,");
  });

  test("scrolling the page from either picture leaves the view, and a tap or a drag moves it", async ({
    app,
  }) => {
    await app.fill("#input", "800 70 5 0");
    await app.press("#diagram", "+");
    const onCanvas = async (canvas, share) => {
      await app.evaluate(() => scrollTo(0, 0));
      const { x, y, width, height } = await app.locator(canvas).boundingBox();
      return [x + share * width, y + height / 2];
    };
    for (const canvas of ["#overview", "#diagram"]) {
      const [x, y] = await onCanvas(canvas, 0.85);
      await swipe(app, (step) => [[x - 3 * step, y - 10 * Math.min(step, 7)]]);
      await expect.poll(() => scrolled(app)).toBeGreaterThan(20);
      expect(await view(app)).toEqual([200, 600]);
    }
    const [x, y] = await onCanvas("#overview", 0.9);
    await app.touchscreen.tap(x, y);
    await expect.poll(() => view(app)).toEqual([400, 800]);
    await swipe(app, (step) => [[x - 15 * step, y]]);
    expect((await view(app))[0]).toBeLessThan(300);
  });
});
