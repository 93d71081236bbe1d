// The itinerary and the Table as tables: their columns, their place, and what is copied from them.

import { alwaysWaiting, expect, longNumbers, nextFrame, pasteEvent, SAMPLE_5, test } from "./support.js";

const TABS = ["#itinerary-tab", "#table-tab"];
const firstRow = (page) => page.locator("tbody tr").first();
const rowOf = (page, index) => page.locator(`tr[aria-rowindex="${index + 2}"]`);

/** For the headings and for each row: where its cells begin and end, and the most lines that one has. */
async function shapes(page) {
  await nextFrame(page);
  return page.locator("#legs tr").evaluateAll((rows) =>
    rows.map(({ cells }) => {
      const linesIn = (cell) => {
        const range = new Range();
        range.selectNodeContents(cell);
        return new Set([...range.getClientRects()].map(({ bottom }) => Math.round(bottom))).size;
      };
      const edges = [...cells].map((cell) => [
        cell.offsetLeft,
        cell.offsetWidth,
        cell.offsetTop - cells[0].offsetTop,
      ]);
      return { edges, lines: Math.max(...[...cells].map(linesIn)) };
    }),
  );
}

function copied(page) {
  return page.evaluate(() => {
    const clipboardData = new DataTransfer();
    document.activeElement.dispatchEvent(new ClipboardEvent("copy", { clipboardData, bubbles: true }));
    return clipboardData.getData("text/plain");
  });
}

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

for (const width of [390, 1280, 1920]) {
  test(`at ${width} px every figure is under its heading${width > 390 ? ", and a row is one line" : ""}`, async ({
    app,
  }) => {
    await app.setViewportSize({ width, height: 900 });
    for (const text of [SAMPLE_5, longNumbers(199)]) {
      await pasteEvent(app, text);
      for (const tab of TABS) {
        await app.click(tab);
        const [head, ...rows] = await shapes(app);
        expect(rows.length).toBeGreaterThan(1);
        expect(rows.map((row) => row.edges)).toEqual(rows.map(() => head.edges));
        if (width > 390) expect(new Set([head, ...rows].map((row) => row.lines))).toEqual(new Set([1]));
      }
    }
  });
}

test("the list takes the width that it needs, up to half the window, and scrolls sideways past that", async ({
  app,
}) => {
  const sizeFor = async (text) => {
    await pasteEvent(app, text);
    await nextFrame(app);
    return app.locator("#legs").evaluate((it) => [it.offsetWidth, it.scrollWidth - it.clientWidth]);
  };
  await app.setViewportSize({ width: 1600, height: 800 });
  const [small, middling, large] = [
    await sizeFor(SAMPLE_5),
    await sizeFor(alwaysWaiting(9)),
    await sizeFor(`1000000000000 7 999999 2 3 999999999990`),
  ];
  expect([small[1], middling[1]]).toEqual([0, 0]);
  expect(small[0] < middling[0] && middling[0] < large[0] && large[0] <= 800).toBe(true);
  expect(large[1]).toBeGreaterThan(0);
});

test("a list says so when it has columns out of sight, and only then", async ({ app }) => {
  const hint = () => app.locator("#leg-count").evaluate((it) => getComputedStyle(it, "::after").content);
  await app.setViewportSize({ width: 390, height: 844 });
  await app.click("#table-tab");
  await pasteEvent(app, longNumbers(199));
  await expect.poll(hint).toContain("scroll sideways");
  await pasteEvent(app, SAMPLE_5);
  await expect.poll(hint).toBe("none");
});

for (const [width, height] of [
  [1366, 657],
  [390, 844],
]) {
  test(`nothing moves under a double click at ${width} × ${height}`, async ({ app }) => {
    await app.setViewportSize({ width, height });
    await pasteEvent(app, longNumbers(199));
    await app.click("#table-tab");
    await app.locator("#legs").evaluate((it) => {
      it.scrollIntoView({ block: "end" });
      it.scrollTo(0, 2000);
      scrollBy(0, -60);
    });
    await nextFrame(app);
    const row = await app.locator("tbody tr").nth(2).getAttribute("aria-rowindex");
    const cell = rowOf(app, row - 2)
      .locator("td")
      .first();
    const [before, diagram] = [await cell.boundingBox(), await app.locator("#diagram").boundingBox()];
    await app.mouse.dblclick(before.x + before.width - 14, before.y + before.height / 2);
    await expect(rowOf(app, row - 2)).toHaveAttribute("aria-current", "true");
    await nextFrame(app);
    expect([await cell.boundingBox(), await app.locator("#diagram").boundingBox()]).toEqual([
      before,
      diagram,
    ]);
    expect(await copied(app)).toBe(String((row - 2) * 4_999_999_937));
  });
}

test("rows that are dragged over copy as a line each, with tabs and plain digits", async ({ app }) => {
  await pasteEvent(app, alwaysWaiting(2));
  await app.mouse.move(...(await middleOf(rowOf(app, 2))));
  await app.mouse.down();
  await app.mouse.move(...(await middleOf(rowOf(app, 1))), { steps: 3 });
  await app.mouse.up();
  expect((await copied(app)).split("\n")).toEqual([
    "1 – 99999\tDrive from 0 to 99998\t99999\t1 sheltered",
    "99999 – 100000\tWait 1 s at shelter 99998\t100000\t1 sheltered",
  ]);
  await app.click("h1");
  await expect(app.locator("tr.selected")).toHaveCount(0);
});

for (const count of [199, 100_000]) {
  test(`of ${count} rows, those that the wheel has turned out of sight are copied too`, async ({ app }) => {
    await pasteEvent(app, alwaysWaiting(count));
    await app.click("#table-tab");
    await app.locator("#legs").scrollIntoViewIfNeeded();
    await app.mouse.move(...(await middleOf(rowOf(app, 1))));
    await app.mouse.down();
    await app.mouse.move(...(await middleOf(rowOf(app, 4))), { steps: 3 });
    await app.mouse.wheel(0, 40 * (await firstRow(app).boundingBox()).height);
    await expect(rowOf(app, 44)).toHaveClass(/selected/);
    await app.mouse.up();
    const lines = (await copied(app)).split("\n").map((line) => line.split("\t"));
    expect(lines.map((cells) => [cells.length, Number(cells[0])])).toEqual(
      Array.from({ length: 44 }, (_, index) => [5, (index + 1) * 49_999]),
    );
  });
}

test("each list keeps its place, and Go finds the Table's row", async ({ app }) => {
  await pasteEvent(app, alwaysWaiting(500));
  const places = [];
  for (const [index, tab] of TABS.entries()) {
    await app.click(tab);
    await app.locator("#legs").evaluate((it, top) => it.scrollTo(0, top), 3000 * (index + 1));
    await expect(firstRow(app)).not.toHaveAttribute("aria-rowindex", "2");
    places.push(await firstRow(app).getAttribute("aria-rowindex"));
  }
  for (const [index, tab] of TABS.entries()) {
    await app.click(tab);
    await expect(firstRow(app)).toHaveAttribute("aria-rowindex", places[index]);
  }
  await app.selectOption("#go-kind", "position");
  await app.fill("#go-value", String(400 * 49_999));
  await app.press("#go-value", "Enter");
  await expect(app.locator("tr[aria-current=true] td").first()).toHaveText(String(400 * 49_999));
});
