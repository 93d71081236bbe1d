// The rows of the Itinerary and of How to solve it: their columns, their chosen row, and what is copied from them.

import { expectOf, inEachEngine, paste } from "./everywhere.js";
import { alwaysWaiting, expect, LONGEST, longNumbers, nextFrame, SAMPLE_5, test } from "./support.js";

const TABS = ["#itinerary-tab", "#table-tab"];
/** Firefox has no narrower window. The page is laid out as on a phone. */
const NARROW = { width: 500, height: 844 };
const CHOSEN = "tr[aria-current=true]";
const rowOf = (index) => `tr[aria-rowindex="${index + 2}"]`;
/** The position of a row of How to solve it, for `alwaysWaiting`. */
const shelter = (row) => row * 49_999;

function indicesOf(page, selector) {
  const read = (selector) =>
    [...document.querySelectorAll(selector)].map((row) => row.getAttribute("aria-rowindex") - 2);
  return page.evaluate(read, selector);
}

const firstInSight = async (page) => (await indicesOf(page, "#rows-body tr"))[0];

async function pointOf(page, selector) {
  const { x, y, height } = await page.locator(selector).boundingBox();
  return [x + 40, y + height / 2];
}

/** Whether nothing clips or covers it. */
function isSeen(page, selector) {
  return page.evaluate((selector) => {
    const part = document.querySelector(selector);
    if (!part) return false;
    const { x, y, width, height } = part.getBoundingClientRect();
    return [y + 2, y + height - 2].every((y) => part.contains(document.elementFromPoint(x + width / 2, y)));
  }, selector);
}

async function open(page, text, tab) {
  await paste(page, text);
  await page.click(tab);
  await page.locator("#rows").evaluate((it) => it.scrollIntoView({ block: "center" }));
  await nextFrame(page);
}

async function scrollList(page, left, top) {
  await page.locator("#rows").evaluate((it, place) => it.scrollTo(...place), [left, top]);
  await nextFrame(page);
}

async function go(page, value) {
  await page.fill("#go-value", String(value));
  await page.press("#go-value", "Enter");
}

async function dragOver(page, from, to) {
  await page.mouse.move(...(await pointOf(page, rowOf(from))));
  await page.mouse.down();
  await page.mouse.move(...(await pointOf(page, rowOf(to))), { steps: 3 });
}

/** The cells that Ctrl+C hands to the clipboard, by line. */
async function copied(page) {
  await page.evaluate(() => {
    document.body.dataset.copied = "";
    const note = ({ clipboardData }) => {
      document.body.dataset.copied = clipboardData.getData("text/plain");
    };
    addEventListener("copy", note, { once: true });
  });
  await page.keyboard.press("ControlOrMeta+c");
  const read = () => page.evaluate(() => document.body.dataset.copied);
  await expect.poll(read).not.toBe("");
  return (await read()).split("\n").map((line) => line.split("\t"));
}

async function expectCopied(page, first, last) {
  const wanted = Array.from({ length: last - first + 1 }, (_, index) => [4, String(shelter(first + index))]);
  expect((await copied(page)).map((cells) => [cells.length, cells[0]])).toEqual(wanted);
}

inEachEngine((test) => {
  test("the itinerary is a timetable, and a row of it places the rover", async ({ app }) => {
    await open(app, SAMPLE_5, "#itinerary-tab");
    await dragOver(app, 2, 0);
    await app.mouse.up();
    expect(await copied(app)).toEqual([
      ["start", "0", "6", "0", "6"],
      ["33", "39", "1", "0", "40"],
      ["base", "72", "", "1", "172"],
    ]);
    await app.keyboard.press("ArrowUp");
    await expectOf(app, "#now").toContain("Time 39, position 33");
    await open(app, alwaysWaiting(50), "#itinerary-tab");
    await go(app, 125_000);
    expect(await indicesOf(app, CHOSEN)).toEqual([1]);
  });

  test("from 1280 px the itinerary fits whole", async ({ app }) => {
    const hidden = async (text) => {
      await open(app, text, "#itinerary-tab");
      return app.locator("#rows").evaluate((it) => it.scrollWidth - it.clientWidth);
    };
    const everyWaitLong = "9000000000 50000 50000 3 1000000001 2000000002 8000000003";
    for (const text of [SAMPLE_5, alwaysWaiting(30_000), everyWaitLong, LONGEST])
      expect(await hidden(text), text.slice(0, 40)).toBe(0);
  });

  test("columns hold still, and headings stay on top, while the rows scroll", async ({ app }) => {
    const widths = () =>
      app.locator("#rows-head tr").evaluate((it) => [...it.cells].map((it) => it.offsetWidth));
    for (const tab of TABS) {
      await open(app, alwaysWaiting(500), tab);
      const before = await widths();
      for (const top of [15, 9000]) {
        await scrollList(app, 0, top);
        expect(await widths()).toEqual(before);
        for (const column of [1, 3]) expect(await isSeen(app, `#rows th:nth-child(${column})`)).toBe(true);
      }
    }
  });

  test("a number that is cut has its mark at that side, and only then", async ({ app }) => {
    /** For the left and the right: whether a mark lies where the columns go out of sight. */
    const marks = (selector) =>
      app.locator(selector).evaluate((box) => {
        const cell = box.querySelector("tbody tr:nth-child(2) td:last-child");
        const { left, y, height } = cell.getBoundingClientRect();
        const edge = box.getBoundingClientRect().x + box.clientLeft;
        const isMark = (x, part) =>
          getComputedStyle(cell, part).content.includes("…") &&
          document.elementFromPoint(x, y + height / 2) === cell;
        return [isMark(edge + 4, "::before"), isMark(left - 4, "::after")];
      });
    await app.setViewportSize(NARROW);
    await open(app, SAMPLE_5, "#table-tab");
    expect(await marks("#rows")).toEqual([false, false]);
    await open(app, "1000000000000 3 999999 3 333333333332 666666666665 999999999998", "#table-tab");
    // As on the smallest phones, where even three columns are too many.
    await app.locator("#rows").evaluate((it) => it.style.setProperty("width", "280px"));
    await app.press("#rows", "End");
    await app.click("#as-text summary");
    await app.locator("#candidates").evaluate((it) => it.style.setProperty("width", "280px"));
    for (const box of ["#rows", "#candidates"]) {
      for (const [left, wanted] of [
        [0, [false, true]],
        [10, [true, true]],
        [1000, [true, false]],
      ]) {
        await app.locator(box).evaluate((it, left) => {
          it.scrollIntoView({ block: "end" });
          it.scrollTo(left, 0);
        }, left);
        await expect.poll(() => marks(box), { message: `${box} at ${left}` }).toEqual(wanted);
      }
    }
  });

  test("where a list is cut sideways, its last column stays whole", async ({ app }) => {
    const overhang = (box) =>
      box.querySelector("tbody td:last-child").getBoundingClientRect().right -
      box.getBoundingClientRect().right;
    await app.setViewportSize(NARROW);
    for (const tab of TABS) {
      await open(app, "1000000000000 3 999999 3 333333333332 666666666665 999999999998", tab);
      const rows = app.locator("#rows");
      await rows.evaluate((it) => it.style.setProperty("width", "240px"));
      await nextFrame(app);
      expect(await rows.evaluate((it) => it.scrollWidth - it.clientWidth)).toBeGreaterThan(50);
      expect(await rows.evaluate(overhang)).toBeLessThanOrEqual(0);
      expect(await isSeen(app, `${rowOf(0)} td:last-child`)).toBe(true);
    }
  });

  test("part of a number copies as its whole cell", async ({ app }) => {
    await open(app, longNumbers(9), "#table-tab");
    await app.locator(`${rowOf(1)} td:first-child`).evaluate(({ firstChild }) => {
      document.activeElement.blur();
      getSelection().setBaseAndExtent(firstChild, 2, firstChild, 5);
    });
    expect(await copied(app)).toEqual([["4999999937"]]);
  });

  test("phase and key are copied only while the spoiler shows them", async ({ app }) => {
    await open(app, SAMPLE_5, "#table-tab");
    await app.press("#rows", "End");
    expect(await copied(app)).toEqual([["33", "40", "14", "172"]]);
    await app.click("#fast summary");
    await expectOf(app, "#rows-head").toContain("phase");
    await app.press("#rows", "End");
    expect(await copied(app)).toEqual([["33", "7", "-200", "40", "14", "172"]]);
  });

  test("candidates are copied as plain numbers", async ({ app }) => {
    await open(app, alwaysWaiting(9), "#table-tab");
    await app.press("#rows", "End");
    await app.click("#as-text summary");
    await app.locator("#candidates tr.least").evaluate((row) => {
      document.activeElement.blur();
      getSelection().selectAllChildren(row);
    });
    expect(await copied(app)).toEqual([["399992", "400000", "1", "450000"]]);
  });

  test("a double click moves nothing, and selects one number", async ({ app }) => {
    for (const size of [{ width: 1366, height: 657 }, NARROW]) {
      await app.setViewportSize(size);
      await open(app, longNumbers(199), "#table-tab");
      await app.locator("#rows").evaluate((it) => it.scrollIntoView({ block: "end" }));
      await scrollList(app, 0, size.width);
      const row = (await firstInSight(app)) + 2;
      const boxes = async () => [await pointOf(app, rowOf(row)), await app.locator("#diagram").boundingBox()];
      const before = await boxes();
      await app.mouse.dblclick(...before[0]);
      await nextFrame(app);
      expect([await indicesOf(app, CHOSEN), await boxes()]).toEqual([[row], before]);
      expect(await copied(app)).toEqual([[String(row * 4_999_999_937)]]);
    }
  });

  test("a range starts at the row that Go found, by Shift and a click or the arrows", async ({ app }) => {
    await open(app, alwaysWaiting(100_000), "#table-tab");
    await go(app, shelter(20_000));
    await expectCopied(app, 20_000, 20_000);
    await app.mouse.move(...(await pointOf(app, CHOSEN)));
    await app.mouse.wheel(0, 19 * (await app.locator(CHOSEN).boundingBox()).height);
    await expect.poll(() => isSeen(app, `${rowOf(20_019)} td`)).toBe(true);
    await app.keyboard.down("Shift");
    await app.mouse.click(...(await pointOf(app, rowOf(20_019))));
    await app.keyboard.up("Shift");
    await expectCopied(app, 20_000, 20_019);
    await app.keyboard.press("Shift+ArrowUp");
    await expectCopied(app, 20_000, 20_018);
    await app.keyboard.press("ArrowDown");
    await expectCopied(app, 20_001, 20_001);
    for (const _ of [1, 2]) await app.keyboard.press("Shift+ArrowUp");
    await expectCopied(app, 19_999, 20_001);
  });

  test("a second drag selects its own rows, and a click elsewhere ends the range", async ({ app }) => {
    await open(app, alwaysWaiting(199), "#table-tab");
    for (const [from, to] of [
      [0, 2],
      [1, 4],
      [3, 2],
    ]) {
      await dragOver(app, from, to);
      await app.mouse.up();
      expect(await indicesOf(app, CHOSEN)).toEqual([from]);
      await expectCopied(app, Math.min(from, to), Math.max(from, to));
    }
    expect(await indicesOf(app, "tr.selected")).toEqual([2, 3]);
    await app.click("h1");
    expect(await indicesOf(app, "tr.selected")).toEqual([]);
  });

  test("rows that the wheel has turned out of sight in a drag are copied too", async ({ app }) => {
    for (const count of [199, 100_000]) {
      await open(app, alwaysWaiting(count), "#table-tab");
      await dragOver(app, 1, 4);
      await app.mouse.wheel(0, 7 * (await app.locator(rowOf(1)).boundingBox()).height);
      await expect.poll(async () => (await indicesOf(app, "tr.selected")).at(-1)).toBe(11);
      await app.mouse.up();
      await expectCopied(app, 1, 11);
    }
  });

  test("Go brings its row into sight, a second time too, and from behind the picture", async ({ app }) => {
    await app.setViewportSize(NARROW);
    for (const tab of TABS) {
      await open(app, alwaysWaiting(500), tab);
      for (const _ of ["first", "again"]) {
        await scrollList(app, 0, 0);
        await app.locator("#go").evaluate((it) => it.scrollIntoView({ block: "start" }));
        await go(app, shelter(400));
        await expect.poll(() => isSeen(app, `${CHOSEN} td`)).toBe(true);
        expect(await firstInSight(app)).toBeGreaterThan(380);
      }
    }
  });

  test("How to solve it goes by position, and the row that it finds is the chosen one", async ({ app }) => {
    await open(app, alwaysWaiting(500), "#table-tab");
    await app.mouse.click(...(await pointOf(app, rowOf(2))));
    for (const [position, row] of [
      [shelter(400), 400],
      [shelter(300) - 1, 300],
      [shelter(200) + 1, 200],
    ]) {
      await go(app, position);
      expect(await indicesOf(app, CHOSEN)).toEqual([row]);
      await expectOf(app, "#candidates").toContain(`of ${row} candidates`);
      await app.keyboard.press("ArrowDown");
      expect(await indicesOf(app, CHOSEN)).toEqual([row + 1]);
    }
    await go(app, "99999999999");
    await expectOf(app, "#go-result").toBe("The position must be from 0 to 24,999,510.");
  });

  test("each list keeps its place", async ({ app }) => {
    const places = [];
    for (const [index, tab] of TABS.entries()) {
      await open(app, alwaysWaiting(500), tab);
      await scrollList(app, 0, 3000 * (index + 1));
      places.push(await firstInSight(app));
    }
    expect(0 < places[0] && places[0] < places[1]).toBe(true);
    for (const [index, tab] of TABS.entries()) {
      await app.click(tab);
      await nextFrame(app);
      expect(await firstInSight(app)).toBe(places[index]);
    }
  });
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test("a tap chooses a row, and Go's row is in sight", async ({ app }) => {
    await open(app, alwaysWaiting(500), "#table-tab");
    await app.tap(rowOf(3));
    expect(await indicesOf(app, CHOSEN)).toEqual([3]);
    await app.fill("#go-value", String(shelter(400)));
    await app.press("#go-value", "Enter");
    await expect.poll(() => isSeen(app, `${rowOf(400)} td`)).toBe(true);
  });
});
