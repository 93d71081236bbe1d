import {
  alwaysWaiting,
  expect,
  expectDamage,
  expectInSight,
  FROM_DISK,
  fixture,
  LONGEST,
  nextFrame,
  openTool,
  pasteEvent,
  pick,
  pointAt,
  SAMPLE_5,
  TABS,
  test,
} from "./support.js";

const LONG_ROWS = "1000000000000 7 999999 3 3 999999999990 999999999998";
const SCREENS = {
  "a small phone": [320, 568],
  "a phone under its browser's bars": [390, 664],
  "a phone": [390, 844],
  "a phone on its side": [667, 375],
  "a small phone on its side": [568, 320],
  "a laptop zoomed to 200%": [683, 328],
  "a tablet": [768, 1024],
  "a tablet on its side": [1024, 768],
  "a laptop": [1280, 720],
};

/** Spaces the letters until the text is wider than in Verdana or DejaVu Sans, whatever font the machine has. */
function widenFont(page) {
  return page.evaluate(() => {
    const [sample, widestEms] = ["Drive from 999,999,999,990 to 1,000,000,000,000", 27.5];
    const context = new OffscreenCanvas(1, 1).getContext("2d");
    context.font = `100px ${getComputedStyle(document.body).fontFamily}`;
    const lacking = Math.max(0, widestEms - context.measureText(sample).width / 100);
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`* { letter-spacing: ${lacking / sample.length}em !important }`);
    document.adoptedStyleSheets = [sheet];
  });
}

/** Whatever reaches past the side of the screen, or past its row of the table. The list may scroll sideways. */
function stickingOut(page) {
  return page.evaluate(() => {
    const passes = (inner, outer, ...sides) =>
      sides.some((side) => (inner[side] - outer[side]) * (side === "top" ? -1 : 1) > 0.5);
    const box = (part) => part.getBoundingClientRect();
    const screen = { right: document.documentElement.clientWidth };
    return [
      ...[...document.querySelectorAll("body :not(.unseen, #large-preview *, #rows *, .working *)")].filter(
        (part) => part.checkVisibility() && passes(box(part), screen, "right"),
      ),
      ...[...document.querySelectorAll("td, th")].filter(
        (cell) => cell.checkVisibility() && passes(box(cell), box(cell.parentNode), "top", "right", "bottom"),
      ),
      ...[...document.querySelectorAll("button, td + td, .input, [role=tabpanel], #lesson, .picture")].filter(
        (part) => part.scrollWidth > part.clientWidth + 1,
      ),
    ].map((part) => part.outerHTML.slice(0, 80));
  });
}

for (const [name, [width, height]] of Object.entries(SCREENS)) {
  test.describe(name, () => {
    test.use({ viewport: { width, height }, hasTouch: width < 1000 });

    test("the longest numbers fit, in a wide font", async ({ app }) => {
      await widenFont(app);
      await openTool(app, "Compare");
      await app.selectOption("#rival", "start");
      await openTool(app, "Check");
      await app.fill("#claim", "1");
      for (const text of [
        `${LONGEST}\nAnswer\n1000000999999000001`,
        LONG_ROWS,
        alwaysWaiting(40),
        "999000 7 0 1 7",
        SAMPLE_5,
      ]) {
        await app.fill("#input", text);
        for (const tab of TABS) {
          await openTool(app, tab);
          expect(await stickingOut(app), `${tab}: ${text}`).toEqual([]);
        }
      }
    });

    test("every control can be used, and the picture is seen meanwhile unless that leaves no room", async ({
      app,
    }) => {
      await app.fill("#input", alwaysWaiting(40));
      await openTool(app, "Compare");
      await app.selectOption("#rival", "plan");
      let count = 0;
      for (const tab of [undefined, ...TABS]) {
        if (tab) await openTool(app, tab);
        const place = tab ? "#panels" : ".controls";
        for (const control of await app
          .locator(`${place} :is(button, input, select, textarea):visible`)
          .all()) {
          count++;
          expect(await control.evaluate(faultInUse, name !== "a small phone")).toBe("");
        }
      }
      expect(count).toBeGreaterThan(25);
    });

    test("the focus is never hidden, forwards or backwards", async ({ app }) => {
      await app.fill("#input", alwaysWaiting(40));
      await app.click("#fit");
      for (const tab of TABS) {
        await openTool(app, tab);
        await app.evaluate(() => scrollTo(0, 0));
        for (const [key, last] of [
          ["Tab", "#help summary"],
          ["Shift+Tab", "#input"],
        ]) {
          while ((await app.locator(`${last}:focus`).count()) === 0) {
            await app.keyboard.press(key);
            expect(await app.evaluate(hiddenFocus), `${key} in ${tab}`).toBe("");
          }
        }
      }
    });

    test("no text is under 12 px", async ({ app }) => {
      await recordLabelSize(app);
      await app.fill("#input", `${LONG_ROWS}\nYour output\n5`);
      await openTool(app, "How to solve it");
      await app.click("#fast summary");
      for (const tab of TABS) {
        await openTool(app, tab);
        expect(await app.evaluate(smallestText), tab).toBeGreaterThanOrEqual(12);
      }
      // On a phone's side the answer and a diagram of full size do not fit above each other.
      if (height < 400) return;
      await expect.poll(() => app.evaluate(() => window.labelSize)).toBeGreaterThanOrEqual(12);
    });
  });
}

/** Scrolls to a control. Its markup comes back if it is then covered, or a diagram that should stay in sight. */
function faultInUse(control, isPinned) {
  control.scrollIntoView({ block: "nearest" });
  const isSeen = (part, share) => {
    const { x, y, width, height } = part.getClientRects()[0];
    const found = document.elementFromPoint(x + width / 2, y + height * share);
    return part.contains(found) || (part.id === "scrub" && found?.id === "overview");
  };
  const diagram = document.querySelector("#diagram");
  const isUsable = isSeen(control, 0.3) && (!isPinned || (isSeen(diagram, 0.01) && isSeen(diagram, 0.99)));
  return isUsable ? "" : control.outerHTML.slice(0, 80);
}

/** The markup of what has the focus, if the middle of it is covered. */
function hiddenFocus() {
  const focused = document.activeElement;
  const part = focused.closest(".button, .timeline") ?? focused;
  const { x, y, width, height } = part.getClientRects()[0];
  return part.contains(document.elementFromPoint(x + width / 2, y + height / 2))
    ? ""
    : focused.outerHTML.slice(0, 80);
}

function smallestText() {
  const hasText = (part) => [...part.childNodes].some((it) => it instanceof Text && it.data.trim());
  const shown = [...document.querySelectorAll("body *")].filter((it) => it.checkVisibility() && hasText(it));
  return Math.min(...shown.map((part) => Number.parseFloat(getComputedStyle(part).fontSize)));
}

test("from a small laptop up, the page is one screen with every panel", async ({ app }) => {
  await widenFont(app);
  await pasteEvent(app, alwaysWaiting(10_000));
  for (const [width, height] of [
    [1024, 600],
    [1366, 657],
    [1920, 1080],
  ]) {
    await app.setViewportSize({ width, height });
    for (const tab of TABS) {
      await openTool(app, tab);
      expect(await app.evaluate(() => document.documentElement.scrollHeight), tab).toBe(height);
    }
  }
});

function recordLabelSize(page) {
  return page.evaluate(() => {
    const { prototype } = CanvasRenderingContext2D;
    const { fillText } = prototype;
    prototype.fillText = function (...values) {
      window.labelSize = Number.parseFloat(this.font) * this.getTransform().a;
      fillText.apply(this, values);
    };
  });
}

test("on a projector the diagram has about half the screen, and large labels", async ({ app }) => {
  await recordLabelSize(app);
  await app.setViewportSize({ width: 1920, height: 1080 });
  await expect.poll(() => app.evaluate(() => window.labelSize)).toBeGreaterThan(16);
  const { width, height } = await app.locator("#diagram").boundingBox();
  expect((width * height) / (1920 * 1080)).toBeGreaterThan(0.46);
});

test("under a laptop's bars the diagram is at least 450 px high", async ({ app }) => {
  await app.setViewportSize({ width: 1366, height: 657 });
  const { width, height } = await app.locator("#diagram").boundingBox();
  expect(height).toBeGreaterThanOrEqual(450);
  expect(width / 1366).toBeGreaterThan(0.55);
});

for (const [width, height] of [
  [1366, 657],
  [390, 844],
]) {
  test(`a button's result is in sight at ${width} × ${height}`, async ({ app }) => {
    await app.setViewportSize({ width, height });
    await pasteEvent(app, alwaysWaiting(10_000));
    await openTool(app, "Export");
    await app.click("#share");
    await expectInSight(app, "#share-result p");
    for (const [tab, field, result] of [
      ["Check", "#seed", "#generator-result p"],
      ["Itinerary", "#go-value", "#go-result p"],
    ]) {
      await openTool(app, tab);
      await app.fill(field, "x");
      await app.press(field, "Enter");
      await expectInSight(app, result);
    }
  });
}

test("text follows the browser's font size, in the picture too", async ({ app }) => {
  await recordLabelSize(app);
  const browser = await app.context().newCDPSession(app);
  await browser.send("Page.setFontSizes", { fontSizes: { standard: 24 } });
  await app.setViewportSize({ width: 1600, height: 1000 });
  for (const part of ["#input", "#rows", "#now"])
    await expect(app.locator(part)).toHaveCSS("font-size", "19.5px");
  await expect.poll(() => app.evaluate(() => window.labelSize)).toBeCloseTo(18, 1);
  expect(await stickingOut(app)).toEqual([]);
  const { x, y, width, height } = await app.locator("#diagram").boundingBox();
  await app.mouse.move(x + 96 + ((width - 132) * 8) / 18, y + height * 0.4);
  await expect(app.locator("#now")).toContainText("Passes shelter 8");
});

test("no label on the canvas can grow past the room that it was given", async ({ app }) => {
  await app.setViewportSize({ width: 320, height: 640 });
  await app.evaluate(() => {
    const { prototype } = CanvasRenderingContext2D;
    const { fillRect, fillText } = prototype;
    prototype.fillRect = function (...values) {
      if (this.canvas.id === "diagram") window.labels = [];
      fillRect.apply(this, values);
    };
    prototype.fillText = function (text, x, y, room) {
      const left = x - room * { left: 0, center: 0.5, right: 1 }[this.textAlign];
      window.labels.push({ text, left, right: left + room, y });
      fillText.call(this, text, x, y, room);
    };
  });
  for (const text of [SAMPLE_5, LONGEST, alwaysWaiting(2000)]) {
    await pasteEvent(app, text);
    await nextFrame(app);
    const [labels, width] = await app
      .locator("#diagram")
      .evaluate((canvas) => [window.labels, canvas.width / canvas.getContext("2d").getTransform().a]);
    expect(labels.length).toBeGreaterThan(8);
    for (const one of labels) {
      const touches = (other) =>
        other !== one && Math.abs(other.y - one.y) < 12 && other.left < one.right && one.left < other.right;
      expect([one.left >= 0 && one.right <= width, labels.filter(touches)], one.text).toEqual([true, []]);
    }
  }
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("the picture and the tabs are on the first screen under a link too, and with a large input", async ({
    app,
  }) => {
    for (const [open, sign] of [
      [() => app.goto(FROM_DISK + fixture("link-1.txt")), '#damage[data-value="122"]'],
      [() => pasteEvent(app, alwaysWaiting(10_000)), "#large"],
    ]) {
      await open();
      await expect(app.locator(sign)).toBeVisible();
      for (const part of ["#diagram", "#tabs"]) await expect(app.locator(part)).toBeInViewport({ ratio: 1 });
    }
  });

  test("under the browser's bars, Play, Fit and a shelter's price are in sight with the picture", async ({
    app,
  }) => {
    await app.setViewportSize({ width: 390, height: 664 });
    await pasteEvent(app, SAMPLE_5);
    await app.touchscreen.tap(...(await pointAt(app, 25, 65, 0.3)));
    await expect(app.locator("#versus")).toContainText("180");
    for (const part of ["#diagram", "#play", "#fit", "#versus"]) await expectInSight(app, part);
    await openTool(app, "Compare");
    await app.selectOption("#rival", "plan");
    await app.fill("#plan", "14 6");
    await app.touchscreen.tap(...(await pointAt(app, 25, 65, 0.3)));
    await expect(app.locator("#now")).toContainText("costs 180");
    for (const part of ["#diagram", "#play", "#fit", "#now", "#plan"]) await expectInSight(app, part);
    expect(await app.locator("#now").evaluate((it) => it.scrollHeight - it.clientHeight)).toBe(0);
  });

  test("an open panel has about 200 px or more, and only its rows scroll in it", async ({ app }) => {
    const scrolling = (parts) =>
      parts
        .filter((it) => getComputedStyle(it).overflowY === "auto" && it.scrollHeight > it.clientHeight)
        .map((it) => it.id);
    await pasteEvent(app, alwaysWaiting(500));
    for (const [width, height] of [
      [375, 553],
      [360, 640],
      [390, 664],
      [412, 800],
      [390, 844],
      [750, 342],
    ]) {
      await app.setViewportSize({ width, height });
      for (const tab of TABS) {
        await openTool(app, tab);
        const tabs = await app.locator("#tabs").boundingBox();
        expect(height - tabs.y - tabs.height, `${tab} at ${height}`).toBeGreaterThan(190);
        const scrollers = await app.locator("#panels *").evaluateAll(scrolling);
        expect(scrollers, `${tab} at ${height}`).toEqual(TABS.indexOf(tab) < 2 ? ["rows"] : []);
      }
    }
  });

  test("no field has text so small that an iPhone would zoom in on it", async ({ app }) => {
    await openTool(app, "Compare");
    const sizes = await app
      .locator("textarea, select, [type=text]")
      .evaluateAll((fields) => fields.map((field) => getComputedStyle(field).fontSize));
    expect(new Set(sizes)).toEqual(new Set(["16px"]));
  });
});

test("the last of 800,001 rows can be reached on a dense screen", async ({ playwright, launchOptions }) => {
  // An emulated ratio does not meet the limit on an element's height.
  const browser = await playwright.chromium.launch({
    ...launchOptions,
    args: [...launchOptions.args, "--force-device-scale-factor=5", "--window-size=500,600"],
  });
  try {
    const page = await browser.newPage({ viewport: null, deviceScaleFactor: undefined });
    await page.goto(FROM_DISK);
    await pick(page, alwaysWaiting(400_000));
    await expectDamage(page, 20_000_000_010);
    expect(await page.evaluate(() => devicePixelRatio)).toBe(5);
    await page.locator("#rows").evaluate((rows) => {
      rows.scrollIntoView({ block: "end" });
      rows.scrollTo(0, rows.scrollHeight);
    });
    await expect(page.locator("tr.arrive")).toBeInViewport({ ratio: 0.9 });
  } finally {
    await browser.close();
  }
});
