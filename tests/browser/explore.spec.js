import {
  alwaysWaiting,
  expect,
  expectDamage,
  LONGEST,
  nextFrame,
  pick,
  pointAt,
  span,
  swipe,
  test,
  view,
} from "./support.js";

async function press(page, key, times = 1) {
  await page.focus("#diagram");
  for (let count = 0; count < times; count++) await page.keyboard.press(key);
}

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 5 });
  await page.mouse.up();
}

test("keys zoom from 10^12 seconds to four, pan and fit", async ({ app }) => {
  await app.fill("#input", LONGEST);
  await press(app, "0");
  await press(app, "+", 40);
  const [from, until] = await view(app);
  expect(until - from).toBe(4);
  expect(Math.abs(from - 5e11)).toBeLessThan(20);
  await press(app, "ArrowRight", 3);
  await press(app, "ArrowLeft");
  expect(await view(app)).toEqual([from + 2, until + 2]);
  await press(app, "-");
  expect(await span(app)).toBe(8);
  await press(app, "0");
  expect(await view(app)).toEqual([0, 1e12]);
});

test("buttons do the same", async ({ app }) => {
  await app.fill("#input", "800 70 5 0");
  for (const [name, expected] of [
    ["Zoom in", [200, 600]],
    ["Zoom in", [300, 500]],
    ["Zoom out", [200, 600]],
    ["Fit", [0, 800]],
  ]) {
    await app.getByRole("button", { name }).click();
    expect(await view(app), name).toEqual(expected);
  }
});

test("the wheel scrolls the page until the diagram is focused or Ctrl is held", async ({ app }) => {
  await app.fill("#input", "800 700 5 0");
  // Only an upright page has anywhere to scroll.
  await app.setViewportSize({ width: 800, height: 1000 });
  await app.mouse.move(...(await pointAt(app, 200, 800, 0.3)));
  await app.keyboard.down("Control");
  await app.mouse.wheel(0, -200);
  await app.keyboard.up("Control");
  // The exact view is 126.4 to 420.7, but a wheel event drops the fraction of the pointer's pixel.
  await expect.poll(async () => (await view(app)).join(" to ")).toMatch(/^126 to 42[01]$/);
  await app.mouse.wheel(78, 0);
  await expect.poll(async () => (await view(app))[0]).toBeGreaterThan(150);
  await app.mouse.wheel(0, 40);
  await expect.poll(() => app.evaluate(() => scrollY)).toBe(40);

  await app.focus("#diagram");
  await app.mouse.wheel(0, 900);
  await expect.poll(() => span(app)).toBe(800);
  const scrolled = await app.evaluate(() => scrollY);
  await app.mouse.wheel(0, 40);
  await expect.poll(() => app.evaluate(() => scrollY)).toBeGreaterThan(scrolled);
});

test("dragging pans the diagram and moves the overview's window", async ({ app }) => {
  await app.fill("#input", "800 70 5 0");
  await press(app, "+");
  await drag(app, await pointAt(app, 400, 800, 0.3), await pointAt(app, 200, 800, 0.3));
  expect(await view(app)).toEqual([300, 700]);
  const { x, y, width } = await app.locator("#overview").boundingBox();
  const onStrip = (time) => [x + 6 + ((width - 12) * time) / 800, y + 15];
  await drag(app, onStrip(350), onStrip(100));
  expect(await view(app)).toEqual([50, 450]);
  await app.mouse.click(...onStrip(790));
  expect(await view(app)).toEqual([400, 800]);
});

test("a drag ends even if its release is never seen", async ({ app }) => {
  await app.fill("#input", "800 70 5 0");
  await press(app, "+");
  const browser = await app.context().newCDPSession(app);
  for (const canvas of ["#diagram", "#overview"]) {
    const { x, y, width, height } = await app.locator(canvas).boundingBox();
    const send = (type, right, buttons) =>
      browser.send("Input.dispatchMouseEvent", {
        type,
        x: x + width / 2 + right,
        y: y + height / 2,
        button: buttons ? "left" : "none",
        buttons,
        clickCount: 1,
      });
    const before = await view(app);
    await send("mousePressed", 0, 1);
    await send("mouseMoved", 20, 1);
    await expect.poll(() => view(app)).not.toEqual(before);
    const dragged = await view(app);
    for (const right of [50, 80]) await send("mouseMoved", right, 0);
    await nextFrame(app);
    expect(await view(app), canvas).toEqual(dragged);
  }
});

test.describe("touch", () => {
  test.use({ hasTouch: true, viewport: { width: 400, height: 900 } });

  test("a pinch zooms, a swipe across pans, and a swipe up scrolls the page", async ({ app }) => {
    await app.fill("#input", "800 70 5 0");
    const [, y] = await pointAt(app, 0, 800, 0.5);
    await swipe(app, (step) => [
      [170 - 9 * step, y],
      [230 + 9 * step, y],
    ]);
    expect(Math.abs((await span(app)) - 200)).toBeLessThan(30);
    const [from] = await view(app);
    await swipe(app, (step) => [[300 - 10 * step, y]]);
    expect((await view(app))[0]).toBeGreaterThan(from + 40);
    await swipe(app, (step) => [[200, y - 20 * step]]);
    await expect.poll(() => app.evaluate(() => scrollY)).toBeGreaterThan(50);
  });

  test("a tap tells what happens there", async ({ app }) => {
    await app.touchscreen.tap(...(await pointAt(app, 8, 18, 0.4)));
    await expect(app.locator("#now")).toContainText("sheltered at 8 passes it at time 8");
    await app.touchscreen.tap(...(await pointAt(app, 4, 18, 0.4)));
    await expect(app.locator("#now")).toContainText("Drives in the open. Hit by a pulse");
  });
});

test("hovering gives exact figures", async ({ app }) => {
  await app.mouse.move(...(await pointAt(app, 12, 18, 0.5)));
  await expect(app.locator("#now")).toHaveText(/Time 12, position 12, damage 22.*Hit by a pulse: \+5/);
  await app.mouse.move(5, 5);
  await expect(app.locator("#now")).toContainText("Click a shelter");
});

test("goes to a typed time or position", async ({ app }) => {
  const go = async (text) => {
    await app.fill("#go-value", text);
    await app.press("#go-value", "Enter");
  };
  await app.fill("#input", LONGEST);
  await go("999,999,999,901");
  expect(await view(app)).toEqual([999_999_999_895, 999_999_999_907]);
  await expect(app.locator("#now")).toContainText("damage 1,000,000,999,900,999,901");
  await go("1e13");
  await expect(app.locator("#go-result")).toHaveText("The time must be from 0 to 1,000,000,000,000.");
  await app.fill("#input", alwaysWaiting(40));
  await app.selectOption("#go-kind", "position");
  await go("\u202d100 000\u202c");
  await expect(app.locator("#now")).toContainText("Time 100,002, position 100,000");
});

test("n and p visit each wait and pulse, and do not zoom in on a wait that has its mark", async ({ app }) => {
  await app.fill("#input", "150010 50000 50000 2\n50000\n149999");
  const now = app.locator("#now");
  await press(app, "n");
  await expect(now).toContainText(/Time 50,000,.*Passes shelter 50,000. Sheltered/);
  await app.getByRole("button", { name: "Next event" }).click();
  await expect(now).toContainText(/Time 100,000,.*Hit by a pulse/);
  expect(await span(app)).toBe(150_011);
  await press(app, "n");
  await expect(now).toContainText("Waits 1 s at shelter 149,999");
  expect(await view(app)).toEqual([0, 150_011]);
  await press(app, "n", 2);
  await expect(now).toHaveText("There is nothing later to go to.");
  await press(app, "p");
  await expect(now).toContainText("Time 149,999,");
  await app.getByRole("button", { name: "Previous event" }).click();
  await expect(now).toContainText("Time 100,000,");
});

test("› visits the hit of sample 5, and does not zoom where all can be read", async ({ app }) => {
  await app.getByRole("button", { name: "Sample 5" }).click();
  for (const time of [0, 20, 39, 40, 60]) {
    await app.click("#next-event");
    await expect(app.locator("#now")).toContainText(`Time ${time},`);
    expect(await view(app)).toEqual([0, 72]);
  }
  await expect(app.locator("#now")).toContainText("Hit by a pulse");
});

test("the itinerary and the picture follow each other", async ({ app }) => {
  await pick(app, alwaysWaiting(100_000));
  await app.locator("#rows-body tr").nth(1).click();
  expect(await view(app)).toEqual([99_989, 100_010]);
  await app.keyboard.press("ArrowDown");
  await expect(app.locator("#now")).toContainText("Time 149,999,");
  await app.fill("#go-value", "2499999999");
  await app.press("#go-value", "Enter");
  await expect(app.locator("tr[aria-current=true]")).toContainText("2,499,950,000");
  await app.locator("#rows").evaluate((rows) => rows.scrollTo(0, 0));
  const first = app.locator("#rows-body tr").first();
  await expect(first).toContainText("start");
  const { height } = await first.boundingBox();
  await app.hover("#rows");
  await app.mouse.wheel(0, 4.5 * height);
  await expect(first, "the wheel skips no row, though the scroll bar is scaled").toHaveAttribute(
    "aria-rowindex",
    "6",
  );
  expect(await app.locator("#rows-body tr").count()).toBeLessThan(30);
});

test("the itinerary is right to its last row at a million waits", async ({ app }) => {
  await pick(app, alwaysWaiting(1_000_000));
  await expectDamage(app, 50_000_000_010);
  await app.locator("#rows").scrollIntoViewIfNeeded();
  await app.locator("#rows").evaluate((rows) => rows.scrollTo(0, rows.scrollHeight));
  const last = app.locator("#rows-body tr").last();
  await expect(last.locator("td")).toHaveText(["base", "50,000,000,010", "", "0", "50,000,000,010"]);
  await expect(last).toHaveAttribute("aria-rowindex", "1000002");
  await expect(last.locator("td").first()).toBeInViewport({ ratio: 0.9 });
  await app.press("#rows", "End");
  await app.press("#rows", "ArrowUp");
  await expect(app.locator("tr[aria-current=true]")).toContainText("49,999,000,000");
});
