// The row of tabs, and that what an action gives is in sight without scrolling.

import { expectOf, inEachEngine, paste } from "./everywhere.js";
import {
  alwaysWaiting,
  expect,
  expectInSight,
  fixture,
  LONGEST,
  nextFrame,
  openTool,
  pasteEvent,
  SAMPLE_5,
  TABS,
  test,
} from "./support.js";

const CHOSEN = "tr[aria-current=true]";
/** A short journey with more rows than a panel has room for. */
const TWELVE_SHELTERS = "160 20 1 12 9 19 30 37 48 55 70 85 99 112 135 150";
/** Rows as wide as those of a large official case: 12 digits of position, and 13 of damage and of finish. */
const WIDE_ROWS = `1000000000000 1000000 12345 200\n${Array.from({ length: 200 }, (_, at) => (at + 1) * 4_999_999_937).join("\n")}\n`;

const openTab = (page) => page.getByRole("tab", { selected: true });
/** Unlike Playwright's own click, this scrolls nothing. */
async function clickInSight(page, selector) {
  await expectInSight(page, selector);
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
}

for (const [name, screen] of Object.entries({
  "a laptop": { viewport: { width: 1366, height: 768 } },
  "a phone": { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
})) {
  test.describe(`in sight on ${name}`, () => {
    test.use(screen);

    test("at first: the input, Undo, the answer, the picture, Play and the tabs", async ({ app }) => {
      await pasteEvent(app, SAMPLE_5);
      for (const part of ["#input", "#undo", "#show-recent", "#damage", "#diagram", "#play", "#tabs"])
        await expectInSight(app, part);
    });

    test("a report's slip, also when Check was open already", async ({ app }) => {
      for (const _ of ["first", "again"]) {
        await app.click("#sample-2");
        await pasteEvent(app, fixture("judge-report-1.txt"));
        await expect(app.locator("#slips")).toContainText("waiting only at the start");
        for (const part of ["#slips p", "#agreement", "#diagram"]) await expectInSight(app, part);
      }
    });

    test("a typed number's slip, or else the way to the rows", async ({ app }) => {
      await clickInSight(app, "#check-tab");
      await clickInSight(app, "#claim");
      await app.keyboard.type("33");
      await expect(app.locator("#slips")).toContainText("never waiting");
      await expectInSight(app, "#slips p");
      await app.keyboard.type("3");
      await expect(app.locator("#slips")).toContainText("No common slip fits");
      await clickInSight(app, "#slips button");
      await expect(openTab(app)).toHaveText("How to solve it");
      await expectInSight(app, "#rows");
      await clickInSight(app, "#agreement button");
      await expect(openTab(app)).toHaveText("Check");
      await expectInSight(app, "#slips p");
    });

    test("the row of a shelter that was chosen before the panel was opened", async ({ app }) => {
      for (const before of ["Itinerary", "Export"]) {
        await pasteEvent(app, before === "Export" ? TWELVE_SHELTERS.replace("160", "161") : TWELVE_SHELTERS);
        await openTool(app, before);
        await nextFrame(app);
        await app.focus("#diagram");
        for (let count = 0; count < 11; count++) await app.keyboard.press("s");
        await clickInSight(app, "#table-tab");
        await expect(app.locator(`${CHOSEN} td`).first()).toHaveText("135");
        await expectInSight(app, CHOSEN);
      }
    });

    test("the rows with what speaks of them, the spoiler too", async ({ app }) => {
      await pasteEvent(app, TWELVE_SHELTERS);
      await clickInSight(app, "#table-tab");
      await expect(app.locator("#rows th")).toHaveText([
        /^position x/,
        /^damage on a pulse/,
        /^from shelter y/,
        /^finish total at b/,
      ]);
      // A phone gives the rows all of the panel's room, and the page scrolls on to the words.
      const scrollTo = (part) => screen.isMobile && app.locator(part).evaluate((it) => it.scrollIntoView());
      await expectInSight(app, "#rows");
      await clickInSight(app, '#rows tr[aria-rowindex="5"]');
      for (const part of [CHOSEN, "#diagram"]) await expectInSight(app, part);
      await scrollTo("#recurrence");
      for (const part of ["#diagram", "#recurrence p:first-child"]) await expectInSight(app, part);
      await scrollTo("#fast");
      await clickInSight(app, "#fast summary");
      await expect(app.locator("#rows th")).toContainText(["phase −x mod p", "key"]);
      await scrollTo("#fast");
      for (const part of [screen.isMobile ? "#diagram" : CHOSEN, "#fast > p:first-of-type"])
        await expectInSight(app, part);
    });

    test("finish, however long the numbers", async ({ app }) => {
      await paste(app, WIDE_ROWS);
      await clickInSight(app, "#table-tab");
      await expectInSight(app, '#rows tr[aria-rowindex="3"] > :last-child');
      expect(await app.locator("#rows").evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
    });

    test("how to get the statement's pair of strips", async ({ app }) => {
      await clickInSight(app, "#export-tab");
      await expect(app.locator("#strip-contents")).toContainText("choose a different route under Compare");
      await expectInSight(app, "#strip-contents");
      await clickInSight(app, "#compare-tab");
      await app.selectOption("#rival", "straight");
      await clickInSight(app, "#export-tab");
      await expect(app.locator("#strip-contents")).toContainText("The best route and never stopping");
    });

    test("Generate, in the same place once the old verdict has gone", async ({ app }) => {
      await openTool(app, "Check");
      await app.fill("#claim", "33");
      await app.locator("#generator").evaluate((it) => it.scrollIntoView({ block: "nearest" }));
      const before = await app.locator("#generator button").boundingBox();
      await clickInSight(app, "#generator button");
      await expect(app.locator("#slips")).toBeEmpty();
      const { x, y } = await app.locator("#generator button").boundingBox();
      // A page scrolls by whole pixels.
      expect(Math.hypot(x - before.x, y - before.y)).toBeLessThan(1);
    });
  });
}

inEachEngine((test) => {
  test("finish is whole from 1024 to 1920 px", async ({ app }) => {
    await paste(app, WIDE_ROWS);
    await app.click("#table-tab");
    await expectOf(app, "#row-count").toBe("201 rows");
    for (const width of [1024, 1280, 1366, 1920]) {
      await app.setViewportSize({ width, height: width === 1920 ? 1080 : 768 });
      const hidden = () => app.locator("#rows").evaluate((it) => it.scrollWidth - it.clientWidth);
      await expect.poll(hidden, { message: `at ${width}` }).toBe(0);
    }
  });
});

test("one panel is open at a time, and the arrows, Home and End walk the tabs", async ({ app }) => {
  await app.focus("#itinerary-tab");
  for (const [key, index] of [
    ["ArrowLeft", 4],
    ["ArrowRight", 0],
    ["ArrowRight", 1],
    ["ArrowRight", 2],
    ["End", 4],
    ["ArrowLeft", 3],
    ["Home", 0],
  ]) {
    await app.keyboard.press(key);
    await expect(openTab(app)).toHaveText(TABS[index]);
    await expect(openTab(app)).toBeFocused();
    await expect(app.getByRole("tabpanel")).toHaveAccessibleName(TABS[index]);
  }
});

test("the tabs and the rows leave the browser its own keys", async ({ app }) => {
  const isLeft = (part, press) =>
    part.dispatchEvent(new KeyboardEvent("keydown", { ...press, bubbles: true, cancelable: true }));
  for (const part of ["#itinerary-tab", "#rows"])
    for (const key of ["ArrowLeft", "ArrowUp", "Home", "PageDown"])
      for (const modifier of ["metaKey", "ctrlKey", "altKey"])
        expect(await app.locator(part).evaluate(isLeft, { key, [modifier]: true }), key).toBe(true);
  await expect(openTab(app)).toHaveText("Itinerary");
  await expect(app.locator(CHOSEN)).toHaveCount(0);
});

test("a list that is all in sight has no blank rows, and Go only for times that cannot be pointed at", async ({
  app,
}) => {
  const blank = () =>
    app
      .locator("#rows")
      .evaluate(
        (it) => it.getBoundingClientRect().bottom - it.querySelector("tbody").getBoundingClientRect().bottom,
      );
  for (const [text, tab, hasGo] of [
    [SAMPLE_5, "Itinerary", false],
    [SAMPLE_5, "How to solve it", false],
    [alwaysWaiting(50), "How to solve it", true],
    [LONGEST, "How to solve it", false],
    [LONGEST, "Itinerary", true],
  ]) {
    await app.fill("#input", text);
    await openTool(app, tab);
    await expect(app.locator("#go-value")).toBeVisible({ visible: hasGo });
    await expect.poll(blank).toBeLessThan(3);
  }
});

test("the page has no word “Table”", async ({ app }) => {
  const words = await app.evaluate(() =>
    [...document.querySelectorAll("main, main *")]
      .map((it) => `${it.textContent} ${it.title} ${it.ariaLabel}`)
      .join(" "),
  );
  expect(words).toContain("How to solve it as CSV");
  expect(words).not.toMatch(/\btable\b/i);
});
