import {
  alwaysWaiting,
  countInk,
  downloadFrom,
  expect,
  expectDamage,
  FROM_DISK,
  fixture,
  INK,
  openTool,
  SAMPLE_5,
  test,
} from "./support.js";

test.beforeEach(async ({ app }) => {
  await app.fill("#input", SAMPLE_5);
});

/** The middle of the lowest chance that the route passes by, which is below the legend's. */
async function chanceOnScreen(page) {
  await expect.poll(() => countInk(page, INK.chance)).toBeGreaterThan(0);
  return page.locator("#diagram").evaluate((canvas, ink) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    let at = data.length - 4;
    while (data.slice(at, at + 3).join() !== ink) at -= 4;
    const { x, y } = canvas.getBoundingClientRect();
    return [x + ((at / 4) % canvas.width), y + at / 4 / canvas.width - 3];
  }, INK.chance);
}

test("one switch shows the chances, in exports too, and is remembered", async ({ app }) => {
  await openTool(app, "Export");
  expect(await countInk(app, INK.chance)).toBe(0);
  expect(String(await downloadFrom(app, "SVG"))).not.toMatch(/chance/i);
  await app.click("#table-tab");
  await app.click('tr[aria-rowindex="4"]');
  // The chances are drawn on the journey, so this lets go of the row.
  await app.check("#chances");
  await openTool(app, "Export");
  expect(String(await downloadFrom(app, "SVG"))).toContain('class="Chance"');
  await app.reload();
  await expectDamage(app, 172);
  expect(await countInk(app, INK.chance)).toBeGreaterThan(20);
});

test("pointing at a chance gives the miss, and a click its route", async ({ app }) => {
  await app.click("#table-tab");
  await app.check("#chances");
  await openTool(app, "Compare");
  const chance = await chanceOnScreen(app);
  await app.mouse.move(...chance);
  await expect(app.locator("#now")).toContainText("leaves 9 s too early");
  await app.mouse.click(...chance);
  await expect(app.locator("#comparison")).toContainText(/sheltering at 25.*180 = 80 s \+ 1 hit × 100/);
  await expect(app.locator("#now")).toContainText("sheltered at 25 waits 9 s there for the pulse at time 40");
  expect(await countInk(app, INK.rival)).toBeGreaterThan(50);
});

test.describe("touch", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("the figures of a typed time are in sight beside its field", async ({ app }) => {
    await app.fill("#input", alwaysWaiting(40));
    await app.fill("#go-value", "41");
    await app.press("#go-value", "Enter");
    for (const part of ["#go-value", "#go-result"]) await expect(app.locator(part)).toBeInViewport();
    await expect(app.locator("#go-result")).toContainText("Time 41, position 40");
  });
});

test("the stored link with a shelter as its second route gives that route", async ({ app }) => {
  await app.goto(FROM_DISK + fixture("link-1-via.txt"));
  await expect(app.locator("#versus")).toContainText("sheltering at 25");
  await expect(app.locator("#chances")).not.toBeChecked();
});
