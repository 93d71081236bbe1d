import { readFileSync } from "node:fs";
import {
  countInk,
  downloadFrom,
  expect,
  expectDamage,
  INK,
  inCheckout,
  linkTo,
  openSlowly,
  openTool,
  pick,
  pointAt,
  SAMPLE_5,
  test,
  view,
} from "./support.js";

test("compares sample 1 with never stopping, as the statement does", async ({ app }) => {
  expect(await countInk(app, INK.rival)).toBe(0);
  await openTool(app, "Compare");
  await app.selectOption("#rival", "straight");
  await expect(app.locator("#comparison")).toHaveText(/29 = 19 s \+ 2 hits × 5.*33 = 18 s \+ 3 hits × 5/);
  expect(await countInk(app, INK.rival)).toBeGreaterThan(50);
  await expect(app.locator("#versus")).toHaveText("never stopping: 33 (4 more)");
  await app.fill("#input", SAMPLE_5);
  await app.selectOption("#rival", "start");
  await expect(app.locator("#comparison")).toContainText("271 = 71 s + 2 hits × 100");
});

test("a plan is typed, priced and kept", async ({ app }) => {
  await openTool(app, "Compare");
  await app.selectOption("#rival", "plan");
  await app.fill("#plan", "15 1");
  await expect(app.locator("#versus")).toContainText("the best route itself");
  expect(await countInk(app, INK.rival), "it is not drawn twice").toBe(0);
  await app.fill("#plan", "3 4");
  await expect(app.locator("#comparison")).toContainText("42 = 22 s + 4 hits × 5");
  await app.mouse.move(...(await pointAt(app, 3, 18, 0.6)));
  await expect(app.locator("#now")).toContainText(
    "Second rover (your plan): at 3, in the open, at time 3; damage 3.",
  );
  await openTool(app, "Itinerary");
  await app.mouse.click(...(await pointAt(app, 15, 18, 0.5)));
  await openTool(app, "Compare");
  await expect(app.locator("#plan"), "a click edits nothing").toHaveValue("3 4");
  await app.press("#diagram", "Escape");
  await app.fill("#plan", "3 4\n<b 1");
  await expect(app.locator("#comparison")).toHaveText("Line 2: “<b” is not a number.");
  expect(await countInk(app, INK.rival)).toBe(0);
  await app.reload();
  await expect(app.locator("#plan")).toHaveValue("3 4\n<b 1");
});

test("a plan's name stays text, keeps its case, and leaves the price in its order and in sight", async ({
  app,
}) => {
  await app.setViewportSize({ width: 390, height: 664 });
  await openTool(app, "Compare");
  await app.selectOption("#rival", "plan");
  for (const name of ["dp <b>v2</b>", "חמדן", "W".repeat(40)]) {
    await app.fill("#plan", `# ${name}\n3 4`);
    for (const words of [name, ": 42 (13 more)"]) await expect(app.locator("#versus")).toContainText(words);
    expect(await app.locator("#comparison").innerText()).toContain(name);
    await expect(app.locator("#strip-contents")).toContainText(name);
    const [named, price, margin] = await Promise.all(
      ["bdi", ".digits", "b"].map((part) => app.locator(`#versus ${part}`).boundingBox()),
    );
    expect([named.x < price.x, price.x < margin.x, margin.x + margin.width < 390], name).toEqual([
      true,
      true,
      true,
    ]);
    expect(await app.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  }
});

test("varies d, and gives the range over which the route stays best", async ({ app }) => {
  await openTool(app, "Compare");
  await expect(app.locator("#d-range")).toContainText("d from 1 to 1,000,000");
  await app.fill("#d-value", "100");
  await expectDamage(app, 219);
  await app.press("#d-slider", "End");
  await expectDamage(app, 2_000_019);
  await app.press("#d-slider", "Home");
  await expectDamage(app, 18);
  await expect(app.locator("#d-range")).toContainText("d from 0 to 1.");
  await app.fill("#d-value", "1000001");
  await expect(app.locator("#d-range")).toHaveText("d must be from 0 to 1,000,000.");
  await app.getByRole("button", { name: "Back to the input’s 5" }).click();
  await expectDamage(app, 29);
  await expect(app.locator("#input")).toHaveValue("18 4 5 2\n8\n15\n");
});

test("an error in Another d goes with the text that caused it", async ({ app }) => {
  await openTool(app, "Compare");
  for (const [key, left] of [
    ["End", "5"],
    ["ControlOrMeta+a", ""],
  ]) {
    await app.press("#d-value", key);
    await app.keyboard.type("x");
    await expect(app.locator("#d-range .error")).toBeVisible();
    await app.keyboard.press("Backspace");
    await expect(app.locator("#d-range")).toContainText("d from 1 to 1,000,000");
    await expect(app.locator("#d-value")).toHaveValue(left);
  }
});

test("Another d keeps what is typed, and follows a new input while it has the caret", async ({ app }) => {
  await openTool(app, "Compare");
  await app.fill("#d-value", "1,000");
  await expectDamage(app, 2019);
  await expect(app.locator("#d-value")).toHaveValue("1,000");
  await pick(app, SAMPLE_5);
  await expectDamage(app, 172);
  await expect(app.locator("#d-value")).toBeFocused();
  await expect(app.locator("#d-value")).toHaveValue("100");
});

test("no control is restored by the browser, and an early event from one does no harm", async ({ page }) => {
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  const release = await openSlowly(page);
  await expect(page.locator(":is(select, input):not([type=file], [autocomplete=off])")).toHaveCount(0);
  for (const control of ["#d-slider", "#d-value", "#scrub"]) await page.dispatchEvent(control, "input");
  await release();
  await expectDamage(page, 29);
  expect(errors).toEqual([]);
});

test("names the test groups, and generates for each", async ({ app }) => {
  await openTool(app, "Check my program");
  const groups = app.locator("#groups");
  await expect(groups).toHaveText("This input is in test groups 2, 3, 4, 5, 6 and 7.");
  for (const [text, words] of [
    ["9000000 1000001 0 0", "This input is in test group 7 only."],
    ["18 4 5 2 15 8", "This input is in no test group, since it breaks the contest’s rules."],
  ]) {
    await app.fill("#input", text);
    await expect(groups).toHaveText(words);
  }
  await app.selectOption("#group", "2");
  await app.getByRole("button", { name: "Generate" }).click();
  await expect(app.locator("#input")).toHaveValue(
    readFileSync(inCheckout("tests/fixtures/formats/group-2-small-seed-1.in"), "utf8"),
  );
  await app.selectOption("#size", "full");
  for (let group = 1; group <= 7; group++) {
    await app.selectOption("#group", String(group));
    await app.getByRole("button", { name: "Generate" }).click();
    await expect(groups).toContainText(String(group));
    await expect(app.locator("#benefit")).toContainText("Never stopping costs");
  }
});

test("Generate makes another input each time, and shows the seed that gives it", async ({ app }) => {
  await openTool(app, "Check");
  const inputs = [];
  for (const seed of ["1", "2", "3"]) {
    await app.getByRole("button", { name: "Generate" }).click();
    await expect(app.locator("#seed")).toHaveValue(seed);
    await expect(app.locator("#name")).toHaveText(`group-7-small-${seed}.in`);
    inputs.push(await app.inputValue("#input"));
  }
  expect(new Set(inputs).size).toBe(3);
  await app.fill("#seed", "2");
  await app.press("#seed", "Enter");
  await expect(app.locator("#input")).toHaveValue(inputs[1]);
});

test("an error under a form goes once its field is changed", async ({ app }) => {
  await app.fill("#input", "9000 7 5 0");
  for (const [tab, field, result] of [
    ["Check", "#seed", "#generator-result"],
    ["Itinerary", "#go-value", "#go-result"],
  ]) {
    await openTool(app, tab);
    await app.fill(field, "x");
    await app.press(field, "Enter");
    await expect(app.locator(`${result} .error`)).toBeVisible();
    await app.press(field, "Backspace");
    await expect(app.locator(result)).toBeEmpty();
  }
});

test("what Go has said goes with the second route that it spoke of", async ({ app }) => {
  const compareWith = async (rival) => {
    await openTool(app, "Compare");
    await app.selectOption("#rival", rival);
    await openTool(app, "Itinerary");
  };
  await app.fill("#input", "900 7 5 1 20");
  await compareWith("straight");
  await app.fill("#go-value", "30");
  await app.press("#go-value", "Enter");
  await expect(app.locator("#go-result")).toContainText("never stopping");
  await compareWith("none");
  await expect(app.locator("#go-result")).toBeEmpty();
});

test("a copied link goes once the view is another", async ({ app }) => {
  for (const key of ["+", "ArrowLeft", "s"]) {
    await linkTo(app);
    await app.mouse.move(...(await pointAt(app, 4, 18, 0.4)));
    await expect(app.locator("#share-result"), "pointing changes no link").toContainText("Copied.");
    await app.press("#diagram", key);
    await expect(app.locator("#share-result"), key).toBeEmpty();
  }
});

test("the Strip's caption promises a pair just when the file has one", async ({ app }) => {
  for (const [sample, isRowChosen, isPair] of [
    [1, false, true],
    [1, true, true],
    [2, false, false],
  ]) {
    await app.click(`#sample-${sample}`);
    await openTool(app, "Compare");
    await app.selectOption("#rival", "straight");
    if (isRowChosen) {
      await openTool(app, "How to solve it");
      await app.press("#rows", "End");
    }
    await openTool(app, "Export");
    const words = [await app.textContent("#strip-contents"), await downloadFrom(app, "The strip as SVG")];
    expect(words.map((it) => /never stopping/i.test(it))).toEqual([isPair, isPair]);
  }
});

test("exports the current view as an SVG and a PNG that agree", async ({ app }) => {
  await openTool(app, "Export");
  const pictures = async () => ({
    svg: `data:image/svg+xml;base64,${(await downloadFrom(app, "SVG")).toString("base64")}`,
    png: `data:image/png;base64,${(await downloadFrom(app, "PNG")).toString("base64")}`,
  });
  const whole = await pictures();
  const [inSvg, inPng] = [await countInk(app, INK.hit, whole.svg), await countInk(app, INK.hit, whole.png)];
  expect(inSvg).toBeGreaterThan(200);
  // The PNG has four times the pixels, and fewer of them are on an edge.
  expect(inPng / inSvg).toBeGreaterThan(4);
  expect(inPng / inSvg).toBeLessThan(6);

  for (const key of ["+", "+", "ArrowLeft", "ArrowLeft"]) await app.press("#diagram", key);
  expect(await view(app)).toEqual([6, 11]);
  const zoomed = await pictures();
  expect(await countInk(app, INK.hit, zoomed.svg)).toBeLessThan(inSvg / 3);
  expect(await countInk(app, INK.hit, zoomed.png)).toBeLessThan(inPng / 3);
});

test("exports the itinerary as CSV and JSON", async ({ app }) => {
  await openTool(app, "Export");
  const stored = JSON.parse(readFileSync(inCheckout("tests/fixtures/formats/itinerary-1.json")));
  expect(JSON.parse(await downloadFrom(app, "JSON"))).toMatchObject(stored);
  const rows = String(await downloadFrom(app, "CSV"))
    .trim()
    .split("\n")
    .map((row) => row.split(","));
  expect(rows.map((row) => [row[0], row[7]].join())).toEqual([
    "action,damage_so_far",
    "drive,25",
    "wait,26",
    "drive,29",
    "arrive,29",
  ]);
  await app.fill("#input", "18 4");
  await expect(app.locator("#export-csv")).toBeDisabled();
});

test("exports the statement's pair as one strip, in SVG and in PNG", async ({ app }) => {
  await openTool(app, "Export");
  const heights = async () => {
    const [svg, png] = [
      await downloadFrom(app, "The strip as SVG"),
      await downloadFrom(app, "The strip as PNG"),
    ];
    return [Number(/ height="([\d.]+)"/.exec(String(svg))[1]), png.readUInt32BE(20)];
  };
  const [alone, aloneInPng] = await heights();
  expect(aloneInPng / alone).toBeCloseTo(2, 1);
  await openTool(app, "Compare");
  await app.selectOption("#rival", "straight");
  await openTool(app, "Export");
  const [pair, pairInPng] = await heights();
  expect(pair / alone).toBeGreaterThan(1.7);
  expect(pairInPng / pair).toBeCloseTo(2, 1);
});

test("exports are named after the input", async ({ app }) => {
  const nameFrom = async (button) =>
    (await Promise.all([app.waitForEvent("download"), app.click(button)]))[0].suggestedFilename();
  await openTool(app, "Export");
  expect(await nameFrom("#export-svg")).toBe("tycho-sample-1.svg");
  await app.fill("#input", "30 4 5 1 7");
  expect(await nameFrom("#export-strip-png")).toBe("tycho-30-4-5-1-strip.png");
  await pick(app, SAMPLE_5, "mine.in");
  await expectDamage(app, 172);
  expect(await nameFrom("#export-table")).toBe("mine-table.csv");
});

test("a link is copied by a browser whose ClipboardItem takes no promise", async ({ app }) => {
  await app.evaluate(() => {
    window.ClipboardItem = class {
      constructor() {
        throw new TypeError("Failed to convert value to 'Blob'.");
      }
    };
    navigator.clipboard.writeText = async (text) => Object.assign(window, { copied: text });
  });
  await openTool(app, "Export");
  await app.click("#share");
  await expect(app.locator("#share-result")).toContainText("Copied.");
  await expect(app.locator("#link")).toHaveValue(await app.evaluate(() => window.copied));
});
