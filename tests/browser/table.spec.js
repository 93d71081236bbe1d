// The table that solutions fill, and the way from it to a solution.

import AxeBuilder from "@axe-core/playwright";
import { expectOf, inEachEngine, paste } from "./everywhere.js";
import {
  alwaysWaiting,
  downloadFrom,
  expect,
  expectInSight,
  linkTo,
  nextFrame,
  openTool,
  pick,
  pointAt,
  SAMPLE_5,
  test,
  view,
} from "./support.js";

const ROWS = ["0,0,0,365", "14,20,0,271", "25,40,14,180", "33,40,14,172"];

function rows(page, selector = "#rows-body tr") {
  const textOf = (selector) =>
    [...document.querySelectorAll(selector)].map(({ cells }) =>
      [...cells].map((it) => it.textContent.replaceAll(",", "")).join(),
    );
  return page.evaluate(textOf, selector);
}

const chosen = async (page) => (await rows(page, "tr[aria-current=true]")).join(" and ");
const clickRow = (page, index) => page.click(`tr[aria-rowindex="${index + 2}"]`);

async function open(page, text) {
  await paste(page, text);
  await page.click("#table-tab");
}

inEachEngine((test) => {
  test("the chosen row has its candidates, and behind the fold its two ranges", async ({ app }) => {
    await open(app, SAMPLE_5);
    await expectOf(app, "#candidates").toMatch(/^Choose a row/);
    await clickRow(app, 1);
    expect(await rows(app, "#candidates tbody tr")).toEqual(["0,0,1,20"]);
    await clickRow(app, 3);
    expect(await rows(app, "#candidates tbody tr")).toEqual(["0,0,2,140", "14,20,1,40", "25,40,1,60"]);
    expect(await rows(app, "#candidates .least")).toEqual(["14,20,1,40"]);
    await expectOf(app, "#lists", "innerText").toMatch(/damage\(x\) = min over y < x/);
    await expectOf(app, "#lists", "innerText").not.toContain("segment tree");
    await app.click("#fast summary");
    await expectOf(app, "#lists", "innerText").toContain("segment tree");
    expect(await rows(app, "#ranges tbody tr")).toEqual(["A: ≤ 7,−100,14,40", "B: > 7,−200,25,60"]);
    await clickRow(app, 0);
    await expectOf(app, "#candidates").toContain("no candidates");
  });

  test("a shelter finds its row, which is drawn only while the panel is open", async ({ app }) => {
    await open(app, SAMPLE_5);
    await nextFrame(app);
    await app.mouse.click(...(await pointAt(app, 25, 65, 0.3)));
    expect(await chosen(app)).toBe(ROWS[2]);
    await expectOf(app, "#back", "hidden").toBe(false);
    await expectOf(app, "#candidates").toMatch(/for x\s=\s25/);
    await app.click("#itinerary-tab");
    await expectOf(app, "#versus").toContain("sheltering at 25: 180");
    await expectOf(app, "#back", "hidden").toBe(true);
    await app.click("#table-tab");
    await clickRow(app, 0);
    expect(await chosen(app)).toBe(ROWS[0]);
    await expectOf(app, "#back", "hidden").toBe(false);
  });

  test("the keyboard steps through the recurrence, and each step is announced", async ({ app }) => {
    await paste(app, SAMPLE_5);
    await app.press("#itinerary-tab", "ArrowRight");
    await app.keyboard.press("Tab");
    for (const [key, row, words] of [
      ["s", 1, "20, from the start"],
      ["ArrowDown", 2, "40, from shelter 14"],
      ["End", 3, "at shelter 33"],
      ["ArrowUp", 2, "at shelter 25"],
    ]) {
      await app.keyboard.press(key);
      expect(await chosen(app)).toBe(ROWS[row]);
      await expectOf(app, "#now").toContain(words);
    }
  });
});

const JOURNEYS_CONTROLS =
  "#play, #speed, #overview, #scrub, #previous-event, #next-event, #zoom-in, #zoom-out, #fit, #extent";

test("a row's picture takes the journey's place, and one control leads back", async ({ app }) => {
  await open(app, SAMPLE_5);
  await app.click("#zoom-in");
  const [place, range] = [await app.locator("#diagram").boundingBox(), await view(app)];
  const offered = app.locator(JOURNEYS_CONTROLS).filter({ visible: true });
  for (const _ of ["first", "again"]) {
    await app.press("#fit", "s");
    await expect(offered).toHaveCount(0);
    await expect(app.locator("#diagram")).toHaveAccessibleName(/^The chosen row/);
    await expect(app.locator("#diagram"), "it takes the focus from a control that has gone").toBeFocused();
    expect(await app.locator("#diagram").boundingBox()).toEqual(place);
    await app.getByRole("button", { name: "Back to the journey" }).click();
    await expect(offered).toHaveCount(10);
    await expect(app.locator("#diagram")).toHaveAccessibleName(/^The best route/);
    await expect(app.locator("#back")).toBeHidden();
    expect([await chosen(app), await view(app)]).toEqual(["", range]);
  }
});

test("a row's picture stands still under keys, the wheel and the mouse", async ({ app }) => {
  const picture = async () => {
    await nextFrame(app);
    return app.locator("#diagram").evaluate((it) => it.toDataURL());
  };
  await open(app, SAMPLE_5);
  await app.mouse.click(...(await pointAt(app, 33, 65, 0.3)));
  const before = await picture();
  for (const key of ["+", "0", "ArrowLeft", "n", "p", "w", "ArrowUp", "Space", "."])
    await app.keyboard.press(key);
  await app.mouse.click(...(await pointAt(app, 14, 65, 0.3)));
  await expect(app.locator("#diagram")).toHaveCSS("cursor", "auto");
  await app.mouse.wheel(0, -400);
  await app.mouse.down();
  await app.mouse.move(...(await pointAt(app, 40, 65, 0.5)), { steps: 3 });
  await app.mouse.up();
  expect([await chosen(app), (await picture()) === before]).toEqual([ROWS[3], true]);
  await app.keyboard.press("Escape");
  expect([await chosen(app), await view(app)]).toEqual(["", [0, 72]]);
  await expect(app.locator("#plan")).toHaveValue("");
});

test("the candidates are there as text for whoever asks", async ({ app }) => {
  await app.setViewportSize({ width: 1366, height: 657 });
  await open(app, SAMPLE_5);
  await clickRow(app, 3);
  await expect(app.locator("#candidates")).toBeHidden();
  await app.getByText("The candidates as text").click();
  await expect(app.getByRole("region", { name: "candidates" }).getByRole("row")).toHaveCount(4);
  await expectInSight(app, "#candidates table");
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test("after Go the row's picture is in sight, also where it had scrolled away", async ({ app }) => {
    await open(app, alwaysWaiting(500));
    for (const [height, position] of [
      [844, "499990"],
      [664, "4999900"],
      [553, "999980"],
    ]) {
      await app.setViewportSize({ width: 375, height });
      await app.fill("#go-value", position);
      await app.press("#go-value", "Enter");
      expect(await chosen(app)).toMatch(new RegExp(`^${position},`));
      for (const part of ["#diagram", "#back"]) await expectInSight(app, part);
    }
  });

  test("no line speaks of keys", async ({ app }) => {
    await paste(app, SAMPLE_5);
    await app.press("#diagram", "w");
    await expect(app.locator("#now")).toHaveText(/To change that, drag the arrows\.$/);
  });
});

test("Export gives the row that was on screen, with its ranges", async ({ app }) => {
  await open(app, SAMPLE_5);
  await clickRow(app, 3);
  await app.click("#fast summary");
  await openTool(app, "Export");
  expect(String(await downloadFrom(app, "SVG"))).toMatch(/damage\(33\) = 40.*25, in B/s);
  await app.goto(await linkTo(app));
  await app.reload();
  await expect(app.locator("#back")).toBeVisible();
  expect(await chosen(app)).toMatch(/^33,7,/);
});

test("Go says when there is no shelter at a position", async ({ app }) => {
  await open(app, alwaysWaiting(500));
  await app.fill("#go-value", "50000");
  await app.press("#go-value", "Enter");
  await expect(app.locator("#go-result")).toHaveText(
    "There is no shelter at 50,000. The nearest row is 49,999.",
  );
});

test("shows sample 5 with its best chain, follows d, and exports as the command prints it", async ({
  app,
}) => {
  await open(app, SAMPLE_5);
  await expect(app.getByRole("tabpanel", { name: "How to solve it" })).toBeVisible();
  expect(await rows(app)).toEqual(ROWS);
  expect(await rows(app, "#rows-body .best")).toEqual([ROWS[0], ROWS[1], ROWS[3]]);
  await openTool(app, "Export");
  expect(String(await downloadFrom(app, "How to solve it as CSV"))).toBe(
    "position,phase,damage,from,finish\n0,0,0,0,365\n14,6,20,0,271\n25,15,40,14,180\n33,7,40,14,172\n",
  );
  await app.click("#table-tab");
  await clickRow(app, 3);
  await openTool(app, "Compare");
  await app.fill("#d-value", "0");
  await app.click("#table-tab");
  expect(await rows(app)).toEqual(["0,0,0,65", "14,20,0,71", "25,40,0,80", "33,40,0,72"]);
  expect(await rows(app, "#candidates .least")).toEqual(["0,0,2,40"]);
  expect(await rows(app, "#candidates .tie")).toEqual(["14,20,1,40"]);
  await app.fill("#input", "18 4 100 0");
  expect(await rows(app)).toEqual(["0,0,0,418"]);
});

test("on a laptop six rows are whole, with no Go, and in sight with the formula", async ({ app }) => {
  await app.setViewportSize({ width: 1366, height: 768 });
  await open(app, "120 17 30 5 20 34 58 75 101");
  await clickRow(app, 5);
  await expect(app.locator("#go")).toBeHidden();
  for (const part of ['tr[aria-rowindex="2"]', 'tr[aria-rowindex="7"]', "#recurrence .formula"])
    await expectInSight(app, part);
});

test("axe-core finds nothing in it, and nothing sticks out of a small phone", async ({ app }) => {
  await app.setViewportSize({ width: 320, height: 700 });
  await open(app, alwaysWaiting(500));
  await app.click("#fast summary");
  for (const key of ["End", "Shift+ArrowUp"]) await app.press("#rows", key);
  for (const colorScheme of ["light", "dark"]) {
    await app.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page: app }).include("#lists").analyze();
    expect(violations.map(({ id, nodes }) => [id, nodes.map((node) => node.html)])).toEqual([]);
  }
  expect(await app.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test("rows can be chosen while the input is out of date", async ({ app }) => {
  await open(app, SAMPLE_5);
  await app.fill("#input", `${SAMPLE_5.trim()}x`);
  await clickRow(app, 2);
  expect(await chosen(app)).toBe(ROWS[2]);
});

test("is right to its last row at a million shelters, with only a few in the page", async ({ app }) => {
  await pick(app, alwaysWaiting(1_000_000));
  await expect(app.locator("#row-count")).toHaveText("1,000,001 rows");
  await app.click("#table-tab");
  await app.press("#rows", "End");
  expect(await chosen(app)).toBe("49999000000,50000000000,49998950001,50000000010");
  await expect(app.locator("#candidates")).toContainText("The 20 cheapest of 1,000,000 candidates");
  expect(await rows(app, "#candidates .least")).toEqual(["49998950001,49999950000,1,50000000000"]);
  expect((await rows(app)).length).toBeLessThan(20);
});

test("stepping brings the chosen row into the list's window, and leaves the page where it is", async ({
  app,
}) => {
  await app.setViewportSize({ width: 1366, height: 640 });
  await open(app, alwaysWaiting(5000));
  await app.locator("#rows").scrollIntoViewIfNeeded();
  const scrolled = await app.evaluate(() => scrollY);
  for (let step = 0; step < 22; step++) await app.press("#diagram", "s");
  expect(await app.evaluate(() => scrollY)).toBe(scrolled);
  for (const part of ["tr[aria-current=true]", "#diagram"])
    await expect(app.locator(part)).toBeInViewport({ ratio: 0.9 });
});
