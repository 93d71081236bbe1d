// What a slip of the hand, or an unusual setting, must not upset.

import { readFileSync } from "node:fs";
import {
  expect,
  expectDamage,
  nextFrame,
  openTool,
  pasteEvent,
  pointAt,
  RELEASE,
  SAMPLE_5,
  test,
  view,
} from "./support.js";

test("a drag that began in the page replaces nothing", async ({ app }) => {
  await app.evaluate(() => {
    window.drags = 0;
    addEventListener("dragstart", () => window.drags++);
  });
  const box = await app.locator("#input").boundingBox();
  for (const [part, offset, target] of [
    ["#damage", 8, [700, 400]],
    ["#input", 45, [700, 400]],
    ["#damage", 8, [box.x + 200, box.y + 90]],
  ]) {
    const { x, y } = await app.locator(part).boundingBox();
    await app.mouse.dblclick(x + offset, y + 15);
    await app.mouse.move(x + offset - 1, y + 16);
    await app.mouse.down();
    await app.mouse.move(...target, { steps: 5 });
    await app.mouse.up();
    await expect(app.locator("#input")).toHaveValue("18 4 5 2\n8\n15\n");
  }
  expect(await app.evaluate(() => window.drags)).toBe(3);
});

test("undo and redo walk one history of pastes and typing", async ({ app }) => {
  const [first, second] = ["30 4 5 1\n7\n", "50 7 0 0\n"];
  await app.focus("#input");
  for (const text of [first, second]) await pasteEvent(app, text);
  await app.keyboard.press("ControlOrMeta+End");
  await app.keyboard.type("33");
  for (const key of ["Backspace", "Backspace"]) await app.keyboard.press(key);
  for (const [key, text] of [
    ["Z", `${second}33`],
    ["Z", second],
    ["Z", first],
    ["Shift+Z", second],
    ["Shift+Z", `${second}33`],
    ["Shift+Z", second],
  ]) {
    await app.keyboard.press(`ControlOrMeta+${key}`);
    await expect(app.locator("#input")).toHaveValue(text);
  }
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test("a tap on a row counts after a tap on the diagram", async ({ app }) => {
    await app.locator("#rows-body tr").nth(1).scrollIntoViewIfNeeded();
    await app.touchscreen.tap(...(await pointAt(app, 4, 18, 0.4)));
    await expect(app.locator("#now")).toContainText("Time 4,");
    await app.locator("#rows-body tr").nth(1).tap();
    await expect(app.locator("#now")).toContainText("Time 15,");
  });
});

test("rows and picture appear when the spoiler that embeds the page is opened", async ({ page, serve }) => {
  const { origin } = await serve({
    "/": [
      "text/html",
      '<details><summary>Spoiler</summary><iframe src="/page" width="1100" height="800"></iframe></details>',
    ],
    "/page": ["text/html", readFileSync(RELEASE)],
  });
  await page.goto(origin);
  const embedded = page.frameLocator("iframe");
  await expectDamage(embedded, 29);
  await page.click("summary");
  await expect(embedded.locator("#rows-body tr")).toHaveCount(3);
  await expect(embedded.locator("tr.arrive")).toBeVisible();
  await expect
    .poll(() => embedded.locator("#diagram").evaluate((canvas) => canvas.width))
    .toBeGreaterThan(500);
});

test("Shift decides the direction, not Caps Lock", async ({ app }) => {
  await app.fill("#input", SAMPLE_5);
  for (const [key, shiftKey, shelter] of [
    ["S", false, "14"],
    ["S", false, "25"],
    ["s", true, "14"],
  ]) {
    await app.dispatchEvent("#diagram", "keydown", { key, code: "KeyS", shiftKey });
    await expect(app.locator("#versus")).toContainText(`sheltering at ${shelter}`);
  }
});

test("the keys work from the figure's own buttons", async ({ app }) => {
  for (const button of ["#zoom-in", "#next-event"]) await app.click(button);
  await app.keyboard.press("0");
  expect(await view(app)).toEqual([0, 19]);
  await app.keyboard.press("Space");
  await expect(app.locator("#now"), "Space is the button's").toContainText("Time 12,");
});

test("typing keeps the view, and keeps d while the problem is the same", async ({ app }) => {
  await openTool(app, "Compare");
  await app.fill("#d-value", "100");
  await app.click("#zoom-in");
  const zoomed = await view(app);
  await app.press("#input", "ControlOrMeta+End");
  for (const key of ["Space", "#", "Backspace", "Enter"]) await app.keyboard.press(key);
  await expectDamage(app, 219);
  for (const [at, digit, damage] of [
    [5, "6", 31],
    [12, "6", 30],
  ]) {
    await app.locator("#input").evaluate((box, at) => box.setSelectionRange(at, at + 1), at);
    await app.keyboard.type(digit);
    await expectDamage(app, damage);
    await nextFrame(app);
    expect(await view(app)).toEqual(zoomed);
  }
  await app.fill("#input", "18 4 5 2 8 16");
  await expectDamage(app, 28);
  expect(await view(app), "another input opens afresh").toEqual([0, 18]);
});
