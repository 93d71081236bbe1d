import {
  countInk,
  downloadFrom,
  expect,
  expectDamage,
  FROM_DISK,
  fixture,
  INK,
  nextFrame,
  openTool,
  pointAt,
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

test("one switch hides the chances, in exports too, and is remembered", async ({ app }) => {
  await openTool(app, "Export");
  expect(await countInk(app, INK.chance)).toBeGreaterThan(20);
  expect(String(await downloadFrom(app, "SVG"))).toContain("chance: a pulse meets a shelter");
  await app.uncheck("#chances");
  expect(String(await downloadFrom(app, "SVG"))).not.toMatch(/chance/i);
  await app.reload();
  await expectDamage(app, 172);
  await expect(app.locator("#chances")).not.toBeChecked();
  expect(await countInk(app, INK.chance)).toBe(0);
});

test("the switch is offered only where it changes the picture", async ({ app }) => {
  const picture = async () => {
    await nextFrame(app);
    return app.locator("#diagram").evaluate((canvas) => canvas.toDataURL());
  };
  const offers = [];
  for (const sample of [1, 2, 3, 4, 5]) {
    await app.getByRole("button", { name: `Sample ${sample}` }).click();
    const before = await picture();
    await nextFrame(app);
    const isOffered = await app.isVisible("#chances");
    await app.locator("#chances").evaluate((box) => box.click());
    expect((await picture()) !== before, `Sample ${sample}`).toBe(isOffered);
    await app.locator("#chances").evaluate((box) => box.click());
    offers.push(isOffered);
  }
  expect(new Set(offers).size).toBe(2);
});

test("pointing at a chance gives the miss and the table's entry, and a click its route", async ({ app }) => {
  const chance = await chanceOnScreen(app);
  await app.mouse.move(...chance);
  await expect(app.locator("#tooltip")).toContainText(
    /leaves 9 s too early.*at shelter 25 as a pulse comes: 40, from shelter 14/,
  );
  await app.mouse.click(...chance);
  await expect(app.locator("#comparison")).toContainText(
    /By sheltering at 25.*180 = 80 s \+ 1 hit × 100.*8 more/,
  );
  await expect(app.locator("#tooltip")).toContainText("waits 9 s; damage 40. In all, 8 more.");
  expect(await countInk(app, INK.rival)).toBeGreaterThan(50);
  await app.reload();
  await expect(app.locator("#via")).toHaveValue("25");
  await expect(app.locator("#comparison")).toContainText("8 more");
});

test("a second click on a shelter lets go of it, and so does another input", async ({ app }) => {
  const rival = app.locator("#rival");
  const click = async (position) => app.mouse.click(...(await pointAt(app, position, 65, 0.2)));
  await click(33);
  await expect(app.locator("#comparison")).toContainText("The best route is sheltered from a pulse there.");
  await click(33);
  await expect(rival).toHaveValue("none");
  await click(25);
  await expect(rival).toHaveValue("via");
  await app.getByRole("button", { name: "Sample 1" }).click();
  await expect(rival).toHaveValue("none");
});

test("the keyboard chooses a shelter, and a typed position must be one", async ({ app }) => {
  for (const [key, shelter] of [
    ["s", "14"],
    ["s", "25"],
    ["s", "33"],
    ["Shift+S", "25"],
  ]) {
    await app.press("#diagram", key);
    await expect(app.locator("#via")).toHaveValue(shelter);
  }
  await expect(app.locator("#now")).toContainText("40, from shelter 14");
  await openTool(app, "Compare");
  await app.fill("#via", "27");
  await expect(app.locator("#comparison")).toHaveText("27 is not one of the shelters. The nearest is at 25.");
  await app.press("#diagram", "Escape");
  await expect(app.locator("#rival")).toHaveValue("none");
});

test("an input without shelters does not ask for one to be clicked", async ({ app }) => {
  await app.fill("#input", "18 4 100 0");
  await openTool(app, "Compare");
  await app.selectOption("#rival", "via");
  await expect(app.locator("#comparison")).toHaveText("This input has no shelters.");
});

test.describe("touch", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("a tap chooses a shelter", async ({ app }) => {
    await app.touchscreen.tap(...(await pointAt(app, 25, 65, 0.3)));
    await expect(app.locator("#comparison")).toContainText("8 more");
    await expect(app.locator("#tooltip > *")).toHaveText([/40, from shelter 14/, /8 more/]);
  });

  test("the figures of a typed time are in sight beside its field", async ({ app }) => {
    for (const tool of ["Compare", "Check"]) await openTool(app, tool);
    await app.fill("#go-value", "41");
    await app.press("#go-value", "Enter");
    await app.locator("#go-result").scrollIntoViewIfNeeded();
    for (const part of ["#go-value", "#go-result"]) await expect(app.locator(part)).toBeInViewport();
    await expect(app.locator("#go-result")).toContainText("Time 41, position 34");
  });
});

test("the stored link and the stored work with a shelter still open", async ({ app }) => {
  await app.evaluate((work) => sessionStorage.setItem("tycho.tab", work), fixture("work-1-via.json"));
  for (const url of [FROM_DISK, FROM_DISK + fixture("link-1-via.txt")]) {
    await app.goto("about:blank");
    await app.goto(url);
    await expect(app.locator("#comparison")).toContainText("By sheltering at 25");
    await expect(app.locator("#chances")).not.toBeChecked();
    await app.press("#diagram", "Escape");
  }
});
