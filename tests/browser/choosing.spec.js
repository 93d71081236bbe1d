// A chosen shelter is a way of looking, and changes no work.

import { expect, openTool, pointAt, pull, SAMPLE_5, test } from "./support.js";

const clickShelter = async (page, position, base = 65) =>
  page.mouse.click(...(await pointAt(page, position, base, 0.2)));

async function compareWith(page, rival) {
  await openTool(page, "Compare");
  await page.selectOption("#rival", rival);
}

test("it stands in for a simple second route, which Esc, a second click and a button bring back", async ({
  app,
}) => {
  await app.fill("#input", SAMPLE_5);
  await compareWith(app, "straight");
  for (const letGo of [
    () => app.keyboard.press("Escape"),
    () => clickShelter(app, 25),
    () => app.getByRole("button", { name: "Let go of the shelter" }).click(),
  ]) {
    await clickShelter(app, 25);
    await expect(app.locator("#versus")).toHaveText("sheltering at 25: 180 (8 more)");
    await expect(app.locator("#comparison")).toContainText("shown instead");
    await letGo();
    await expect(app.locator("#comparison")).not.toContainText("shown instead");
    await expect(app.locator("#versus")).toHaveText("never stopping: 365 (193 more)");
    await expect(app.locator("#rival")).toHaveValue("straight");
  }
});

test("it does not hide why a plan is refused", async ({ app }) => {
  await compareWith(app, "plan");
  await app.fill("#plan", "8 x");
  await clickShelter(app, 8, 18);
  await expect(app.locator("#comparison")).toContainText(/“x” is not a number.*shown instead/);
});

test("the menu and another input let go of it", async ({ app }) => {
  await clickShelter(app, 8, 18);
  await compareWith(app, "straight");
  await expect(app.locator("#versus")).toContainText("never stopping");
  await clickShelter(app, 8, 18);
  await app.getByRole("button", { name: "Sample 2" }).click();
  await expect(app.locator("#versus")).toBeHidden();
});

test("a plan without waits is a plan, and a wait that was dragged away stays away", async ({ app }) => {
  await pull(app, 15, -3);
  await app.mouse.up();
  await expect(app.locator("#versus")).toHaveText("your plan: 33 (4 more)");
  await clickShelter(app, 8, 18);
  await expect(app.locator("#versus")).toHaveText("your plan: 33 (4 more)");
  await pull(app, 8, 1);
  await app.mouse.up();
  await expect(app.locator("#plan")).toHaveValue(/^8 1\n(15 0\n)?$/);
});

test("it is no step of Undo", async ({ app }) => {
  await pull(app, 8, 3);
  await app.mouse.up();
  await clickShelter(app, 15, 18);
  await app.keyboard.press("Escape");
  await expect(app.locator("#versus")).toContainText("your plan");
  await app.keyboard.press("ControlOrMeta+z");
  await expect(app.locator("#versus")).toBeHidden();
});

test("the keyboard chooses one shelter after another", async ({ app }) => {
  await app.fill("#input", SAMPLE_5);
  for (const [key, shelter] of [
    ["s", 14],
    ["s", 25],
    ["s", 33],
    ["Shift+S", 25],
  ]) {
    await app.press("#diagram", key);
    await expect(app.locator("#versus")).toContainText(`sheltering at ${shelter}`);
  }
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("a tap close beside a shelter chooses it, and a plan stays on show", async ({ app }) => {
    await app.fill("#input", SAMPLE_5);
    await compareWith(app, "plan");
    await app.fill("#plan", "14 6");
    const [x, y] = await pointAt(app, 25, 65, 0.3);
    await app.touchscreen.tap(x + 9, y);
    await expect(app.locator("#now")).toHaveText(/^The best route that is sheltered at 25 .* 180: 8 more\.$/);
    await expect(app.locator("#versus")).toHaveText("your plan: 271 (99 more)");
  });
});
