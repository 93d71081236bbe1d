// The picture opens on something to see, holds still, and answers only the hand that means it.

import {
  alwaysWaiting,
  countInk,
  expect,
  expectDamage,
  FROM_DISK,
  fixture,
  handlesAt,
  INK,
  LONGEST,
  longNumbers,
  nextFrame,
  openTool,
  pasteEvent,
  pointAt,
  SAMPLE_5,
  swipe,
  test,
  view,
} from "./support.js";

test("too many pulses open on a close-up, which says so and is one click from the whole", async ({ app }) => {
  await pasteEvent(app, alwaysWaiting(1000));
  await expect(app.locator("#extent")).toHaveText(/^A close-up: 600,000 s of .*50,000,010 s/);
  await app.click("#fit");
  expect(await view(app)).toEqual([0, 50_000_010]);
  await app.getByRole("button", { name: "Show a close-up" }).click();
  expect(await view(app)).toEqual([0, 600_000]);
});

for (const [width, height] of [
  [1280, 720],
  [1920, 1080],
  [1366, 657],
  [390, 844],
  [390, 664],
]) {
  test(`at ${width} × ${height} the picture and its controls hold still, whatever the input`, async ({
    app,
  }) => {
    await app.setViewportSize({ width, height });
    const places = new Set();
    for (const text of [
      SAMPLE_5,
      `${LONGEST}\nAnswer\n1`,
      longNumbers(150),
      alwaysWaiting(5000),
      "2 1 0 0",
    ]) {
      await pasteEvent(app, text);
      for (const key of ["s", "0"]) {
        await app.press("#diagram", key);
        await app.evaluate(() => scrollTo(0, 0));
        const parts = ["#diagram", "#fit", "#play", "#overview"];
        places.add(JSON.stringify(await Promise.all(parts.map((it) => app.locator(it).boundingBox()))));
      }
    }
    expect([...places]).toHaveLength(1);
    expect((await app.locator("#diagram").boundingBox()).width / width).toBeGreaterThan(0.55);
  });
}

test("Undo, the samples and Generate stay under the hand, whatever they bring", async ({ app }) => {
  const expectStill = async (control) => {
    await app.locator(control).scrollIntoViewIfNeeded();
    const before = await app.locator(control).boundingBox();
    await app.click(control);
    expect(Math.abs((await app.locator(control).boundingBox()).y - before.y), control).toBeLessThan(2);
  };
  await app.goto(FROM_DISK + fixture("link-1.txt"));
  await expectDamage(app, 122);
  await expectStill("#undo");
  await openTool(app, "Compare");
  await app.selectOption("#rival", "plan");
  await openTool(app, "Check");
  await app.fill("#claim", "33");
  for (const size of ["small", "full"]) {
    await app.selectOption("#size", size);
    await expectStill("#generator button");
  }
  await expectStill("#sample-2");
});

test("a click on a shelter says what it costs once, and the hint comes back", async ({ app }) => {
  await pasteEvent(app, SAMPLE_5);
  await openTool(app, "Compare");
  await app.mouse.click(...(await pointAt(app, 25, 65, 0.15)));
  expect((await app.locator("body").innerText()).match(/8 more/g)).toHaveLength(1);
  await app.keyboard.press("Escape");
  await expect(app.locator("#now")).toContainText("Click a shelter");
});

test("there is a handle only where the pointer is", async ({ app }) => {
  expect(await countInk(app, INK.handle)).toBe(0);
  await app.mouse.move(...(await handlesAt(app, 8, 18))[0]);
  expect(await countInk(app, INK.handle)).toBeGreaterThan(10);
  await app.mouse.move(5, 5);
  expect(await countInk(app, INK.handle)).toBe(0);
});

test("after a drag, a click on a shelter gives its cost and keeps the plan", async ({ app }) => {
  await pasteEvent(app, SAMPLE_5);
  const [[x, y]] = await handlesAt(app, 14, 65);
  await app.mouse.move(x, y);
  await app.mouse.down();
  await app.mouse.move(x, y - 30, { steps: 3 });
  await app.mouse.wheel(0, -400);
  await nextFrame(app);
  await app.mouse.up();
  expect(await view(app), "the wheel is ignored in a drag").toEqual([0, 72]);
  const plan = await app.inputValue("#plan");
  expect(plan).toMatch(/^0 6\n14 \d+\n33 1\n$/);
  await app.mouse.click(...(await pointAt(app, 25, 65, 0.15)));
  await expect(app.locator("#now")).toContainText("costs 180: 8 more");
  await expect(app.locator("#versus")).toContainText("your plan");
  await expect(app.locator("#plan")).toHaveValue(plan);
});

test("the slider reaches the arrival of a later second route", async ({ app }) => {
  await openTool(app, "Compare");
  await app.selectOption("#rival", "plan");
  await app.fill("#plan", "8 12");
  await app.press("#scrub", "End");
  await expect(app.locator("#now")).toContainText("at the base, at time 30");
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("a swipe from a shelter scrolls the page, and makes no plan", async ({ app }) => {
    const [[x, y]] = await handlesAt(app, 8, 18);
    await swipe(app, (step) => [[x, y - 12 * step]]);
    await expect.poll(() => app.evaluate(() => scrollY)).toBeGreaterThan(40);
    await expect(app.locator("#plan")).toHaveValue("");
  });

  test("tapping a second shelter and dragging its arrows adds to the plan", async ({ app }) => {
    await pasteEvent(app, SAMPLE_5);
    for (const shelter of [14, 33]) {
      await app.touchscreen.tap(...(await pointAt(app, shelter, 65, 0.15)));
      const [[x, y]] = await handlesAt(app, shelter, 65);
      await swipe(app, (step) => [[x, y - 2 * step]]);
    }
    await expect(app.locator("#plan")).toHaveValue(/^0 6\n14 \d+\n33 \d+\n$/);
  });

  test("a palm does not end a pen's drag", async ({ app }) => {
    const [[x, y]] = await handlesAt(app, 8, 18);
    const browser = await app.context().newCDPSession(app);
    const pen = (type, rise, buttons) =>
      browser.send("Input.dispatchMouseEvent", {
        type,
        x,
        y: y - rise,
        pointerType: "pen",
        button: type === "mouseMoved" && !buttons ? "none" : "left",
        buttons,
        clickCount: 1,
      });
    await pen("mouseMoved", 0, 0);
    await pen("mousePressed", 0, 1);
    await pen("mouseMoved", 15, 1);
    await app.touchscreen.tap(x + 90, y + 60);
    await pen("mouseMoved", 40, 1);
    await pen("mouseReleased", 40, 0);
    await expect(app.locator("#plan")).toHaveValue(/^8 [3-9]\n15 1\n$/);
    await expectDamage(app, 29);
  });

  test("Play and its speed are covered together as the page scrolls", async ({ app }) => {
    const [play, speed] = await Promise.all(["#play", "#speed"].map((it) => app.locator(it).boundingBox()));
    expect(Math.abs(play.y + play.height / 2 - speed.y - speed.height / 2)).toBeLessThan(1);
  });
});
