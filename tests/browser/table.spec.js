// The table that solutions fill.

import {
  alwaysWaiting,
  countInk,
  downloadFrom,
  expect,
  INK,
  openTool,
  pick,
  pointAt,
  SAMPLE_5,
  test,
} from "./support.js";

const ROWS = ["0,0,0,0,365", "14,6,20,0,271", "25,15,40,14,180", "33,7,40,14,172"];

function rows(page, selector = "tbody tr") {
  return page
    .locator(selector)
    .evaluateAll((found) => found.map(({ cells }) => [...cells].map((it) => it.textContent).join()));
}

const chosenAndSource = async (page) => [
  ...(await rows(page, "tr[aria-current=true]")),
  ...(await rows(page, "tr.source")),
];

test.beforeEach(({ app }) => app.fill("#input", SAMPLE_5));

test("shows sample 5 with its best chain, follows d, and exports as the command prints it", async ({
  app,
}) => {
  await app.click("#table-tab");
  expect(await rows(app)).toEqual(ROWS);
  expect(await rows(app, "tr.best")).toEqual([ROWS[0], ROWS[1], ROWS[3]]);
  await expect(app.locator("#recurrence")).toBeVisible();
  await openTool(app, "Export");
  expect(String(await downloadFrom(app, "The table as CSV"))).toBe(
    `position,phase,damage,from,finish\n${ROWS.join("\n")}\n`,
  );
  await openTool(app, "Compare");
  await app.fill("#d-value", "0");
  expect(await rows(app)).toEqual(["0,0,0,0,65", "14,6,20,0,71", "25,15,40,0,80", "33,7,40,0,72"]);
  await app.fill("#input", "18 4 100 0");
  expect(await rows(app)).toEqual(["0,0,0,0,418"]);
});

test("a row draws the route by its shelter, and a shelter finds its row", async ({ app }) => {
  await app.mouse.click(...(await pointAt(app, 25, 65, 0.3)));
  await expect(app.getByRole("tab", { selected: true })).toHaveText("Itinerary");
  await app.click("#table-tab");
  expect(await chosenAndSource(app)).toEqual([ROWS[2], ROWS[1]]);
  await app.getByRole("cell", { name: "365" }).click();
  expect(await countInk(app, INK.rival)).toBe(0);
  await app.getByRole("cell", { name: "271" }).click();
  expect(await chosenAndSource(app)).toEqual([ROWS[1], ROWS[0]]);
  expect(await countInk(app, INK.rivalGlow)).toBeGreaterThan(1000);
});

test("the keyboard steps through the recurrence, and each step is announced", async ({ app }) => {
  await app.press("#itinerary-tab", "ArrowRight");
  await app.keyboard.press("Tab");
  await expect(app.getByRole("tabpanel", { name: "Table" })).toBeFocused();
  for (const [key, row, source, words] of [
    ["s", 1, 0, "20, from the start"],
    ["ArrowDown", 2, 1, "40, from shelter 14. Sheltering from a pulse there costs 8 more"],
    ["End", 3, 1, "at shelter 33"],
    ["Shift+S", 2, 1, "at shelter 25"],
  ]) {
    await app.keyboard.press(key);
    expect(await chosenAndSource(app)).toEqual([ROWS[row], ROWS[source]]);
    await expect(app.getByRole("status").and(app.locator("#now"))).toContainText(words);
  }
});

test("is right to its last row at a million shelters, with only a few in the page", async ({ app }) => {
  await pick(app, alwaysWaiting(1_000_000));
  await expect(app.locator("#leg-count")).toHaveText("2,000,001 rows");
  await app.click("#table-tab");
  await app.press("#legs", "End");
  expect(await chosenAndSource(app)).toEqual([
    "49999000000,0,50000000000,49998950001,50000000010",
    "49998950001,49999,49999950000,49998900002,50000050009",
  ]);
  expect(await app.locator("tbody tr").count()).toBeLessThan(20);
});

test("the chosen row has its own sum in place of the rule, and both endings where they differ", async ({
  app,
}) => {
  await app.click("#table-tab");
  await app.getByRole("cell", { name: "180" }).click();
  await expect(app.locator("#working")).toContainText("20 + 1 × (20 + 100) − 100 = 40");
  await expect(app.locator("#recurrence")).toBeHidden();
  await app.getByRole("cell", { name: "271" }).click();
  await expect(app.locator("#working")).toContainText(/271.*172/);
});

test("stepping brings the chosen row into the list's window, and leaves the page where it is", async ({
  app,
}) => {
  await app.setViewportSize({ width: 1366, height: 640 });
  await pick(app, alwaysWaiting(5000));
  await expect(app.locator("#large")).toBeVisible();
  await app.click("#table-tab");
  await app.locator("#legs").scrollIntoViewIfNeeded();
  const scrolled = await app.evaluate(() => scrollY);
  for (let step = 0; step < 22; step++) await app.press("#diagram", "s");
  expect(await app.evaluate(() => scrollY)).toBe(scrolled);
  for (const part of ["tr[aria-current=true]", "tr.source", "#diagram"])
    await expect(app.locator(part)).toBeInViewport({ ratio: 0.9 });
});
