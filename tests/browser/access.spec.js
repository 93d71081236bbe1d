import AxeBuilder from "@axe-core/playwright";
import {
  alwaysWaiting,
  countInk,
  expect,
  expectDamage,
  INK,
  LONGEST,
  nextFrame,
  openTool,
  pick,
  TABS,
  test,
} from "./support.js";

for (const colorScheme of ["light", "dark"]) {
  for (const width of [1280, 320]) {
    test(`axe-core finds nothing in the ${colorScheme} theme at ${width} px, and nothing sticks out`, async ({
      app,
    }) => {
      const check = async () => {
        const { violations } = await new AxeBuilder({ page: app }).analyze();
        expect(violations.map(({ id, nodes }) => [id, nodes.map((node) => node.html)])).toEqual([]);
        expect(await app.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      };
      await app.emulateMedia({ colorScheme });
      await app.setViewportSize({ width, height: 800 });
      await check();

      await pick(app, `${alwaysWaiting(5000)}7\nOutput\n12`);
      await expectDamage(app, 250_000_010);
      await openTool(app, "Compare");
      await app.selectOption("#rival", "plan");
      await app.click("#help summary");
      for (const tab of TABS) {
        await openTool(app, tab);
        await check();
      }
      await app.click("#help summary");
      await openTool(app, "How to solve it");
      await app.click("#fast summary");
      await app.click("#next-event");
      await check();
      await app.press("#diagram", "s");
      await app.click("#as-text summary");
      await check();

      await app.fill("#input", LONGEST);
      await app.fill("#input", "18 4 x");
      await check();
    });
  }
}

test("a field's border has a contrast of 3:1, in both themes", async ({ app }) => {
  const luminance = (colour) => {
    const linear = (share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4);
    const [red, green, blue] = colour.match(/\d+/g).map((value) => linear(value / 255));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  };
  const pairsOf = (fields) =>
    fields.flatMap((field) =>
      [field, document.body].map((it) => [
        getComputedStyle(field).borderTopColor,
        getComputedStyle(it).backgroundColor,
      ]),
    );
  for (const colorScheme of ["light", "dark"]) {
    await app.emulateMedia({ colorScheme });
    const ratios = (await app.locator("textarea, select, [type=text]").evaluateAll(pairsOf)).map((pair) => {
      const [border, ground] = pair.map((colour) => luminance(colour) + 0.05);
      return Math.max(border / ground, ground / border);
    });
    expect(ratios.length).toBeGreaterThan(10);
    expect(Math.min(...ratios), colorScheme).toBeGreaterThanOrEqual(3);
  }
});

test("the keyboard reaches the diagram, the tabs and the rows", async ({ app }) => {
  const reached = [];
  for (let count = 0; count < 30; count++) {
    await app.keyboard.press("Tab");
    reached.push(
      await app.evaluate(() => document.activeElement.id || document.activeElement.textContent.trim()),
    );
  }
  expect(reached).toEqual(
    expect.arrayContaining(["input", "file", "diagram", "play", "scrub", "rows", "itinerary-tab", "Keys"]),
  );
});

test("the letter keys work under another alphabet", async ({ app }) => {
  const press = (key, code, more) => app.dispatchEvent(":focus", "keydown", { key, code, ...more });
  await app.focus("#diagram");
  for (const [key, code, time] of [
    ["т", "KeyN", 4],
    ["т", "KeyN", 8],
    ["т", "KeyN", 12],
    ["з", "KeyP", 8],
    ["ю", "Period", 9],
    ["б", "Comma", 8],
    ["b", "KeyN", 8],
  ]) {
    await press(key, code);
    await expect(app.locator("#now"), key).toContainText(`Time ${time},`);
  }
  await app.fill("#input", "18 4 100 0");
  await app.getByRole("button", { name: "Sample 2" }).click();
  await app.focus("#input");
  await press("я", "KeyZ", { ctrlKey: true });
  await expectDamage(app, 418);
});

test("forced colours still show the chosen sample and row", async ({ app }) => {
  await app.emulateMedia({ forcedColors: "active" });
  await app.locator("#rows-body tr").nth(1).click();
  for (const chosen of ["[aria-pressed=true]", "tr[aria-current=true]"])
    await expect(app.locator(chosen)).toHaveCSS("outline-style", "solid");
  await expect(app.locator("[aria-pressed=false]").first()).toHaveCSS("outline-style", "none");
});

test("both canvases are painted again when their contexts are restored", async ({ app }) => {
  await nextFrame(app);
  for (const canvas of await app.locator("canvas").all()) {
    const before = await canvas.evaluate((canvas) => {
      const picture = canvas.toDataURL();
      canvas.getContext("2d").reset();
      canvas.dispatchEvent(new Event("contextrestored"));
      return picture;
    });
    await expect
      .poll(async () => (await canvas.evaluate((canvas) => canvas.toDataURL())) === before)
      .toBe(true);
  }
});

test("prints the input, a light picture in its own proportions, and every row or else a note", async ({
  app,
}) => {
  await app.emulateMedia({ colorScheme: "dark" });
  await app.fill("#input", alwaysWaiting(30));
  await openTool(app, "Export");
  await app.emulateMedia({ media: "print" });
  await expect(app.locator("#rows-body tr")).toHaveCount(31);
  await expect(app.getByRole("tabpanel")).toHaveAccessibleName("Itinerary");
  await expect(app.locator("#printed-input")).toContainText("1499970");
  await expect(app.locator("#unprinted")).toBeHidden();
  expect(await countInk(app, INK.darkPaper)).toBe(0);
  await expect(app.locator("body")).toHaveCSS("color", "rgb(34, 43, 56)");
  const stretch = await app
    .locator("#diagram")
    .evaluate((it) => it.clientWidth / it.clientHeight / (it.width / it.height));
  expect(stretch).toBeCloseTo(1, 2);

  await pick(app, alwaysWaiting(5000));
  await expect(app.locator("#unprinted")).toHaveText(/first 1,000 rows/);
  await app.emulateMedia({ media: "screen" });
  await expect.poll(() => countInk(app, INK.darkPaper)).toBeGreaterThan(100_000);
  expect(await app.locator("#rows-body tr").count()).toBeLessThan(30);
});

test("prints the picture without what answers to a pointer", async ({ app }) => {
  const printed = async () => {
    await app.emulateMedia({ media: "print" });
    expect(await countInk(app, INK.hit)).toBeGreaterThan(0);
    const picture = await app.locator("#diagram").evaluate((canvas) => canvas.toDataURL());
    await app.emulateMedia({ media: "screen" });
    return picture;
  };
  const untouched = await printed();
  await app.press("#diagram", "w");
  await expect.poll(() => countInk(app, INK.handle)).toBeGreaterThan(0);
  expect((await printed()) === untouched).toBe(true);
});

test("redraws on a change of size, pixel ratio or theme", async ({ app }) => {
  const ratio = () =>
    app.locator("#diagram").evaluate((canvas) => (canvas.width / canvas.clientWidth).toFixed(2));
  await app.setViewportSize({ width: 700, height: 900 });
  await expect.poll(ratio).toBe("1.00");
  await app.emulateMedia({ colorScheme: "dark" });
  await expect.poll(() => countInk(app, INK.darkPaper)).toBeGreaterThan(100_000);
  const browser = await app.context().newCDPSession(app);
  await browser.send("Emulation.setDeviceMetricsOverride", {
    width: 700,
    height: 901,
    deviceScaleFactor: 2,
    mobile: false,
  });
  await expect.poll(ratio).toBe("2.00");
});
