// The list of Recent: what its rows say, and deleting from it.

import AxeBuilder from "@axe-core/playwright";
import { expect, expectDamage, FROM_DISK, newTab, openTool, pasteEvent, pick, test } from "./support.js";

const rowsOf = (page) => page.locator("#entries > li > [data-open]");
const crossesOf = (page) => page.getByRole("button", { name: /^Delete \d/ });

async function listBases(page, bases) {
  for (const base of bases) await pasteEvent(page, `${base} 7 0 1\n5\n`);
  await page.click("#show-recent");
}

/** Each plan is typed over the one before, and so becomes a version. */
async function writePlans(page, plans) {
  await openTool(page, "Compare");
  await page.selectOption("#rival", "plan");
  for (const plan of plans) await page.fill("#plan", plan);
}

/** Where each of these words begins on the screen, if it is in sight within the element. */
function placesOf(locator, words) {
  return locator.evaluate((element, words) => {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    return words.map((word) => {
      const node = nodes.find(({ data }) => data.includes(word));
      const range = new Range();
      range.setStart(node, node.data.indexOf(word));
      range.setEnd(node, node.data.indexOf(word) + word.length);
      const { left, right, bottom } = range.getBoundingClientRect();
      const frame = element.getBoundingClientRect();
      return right <= frame.right + 1 && bottom <= frame.bottom + 1 ? left : "out of sight";
    });
  }, words);
}

test("a double click deletes one row, and Put back returns only the last", async ({ app }) => {
  await listBases(app, [21, 22, 23]);
  const news = app.locator("#recent").getByRole("status");
  await crossesOf(app).nth(2).dblclick();
  await expect(rowsOf(app)).toHaveText([/^23/, /^22/]);
  await crossesOf(app).nth(0).dblclick();
  await expect(rowsOf(app)).toHaveText([/^22/]);
  await expect(news).toHaveText("“23 7 0 1” is deleted. Put back");
  await app.keyboard.press("Escape");
  await app.click("#show-recent");
  await app.getByRole("button", { name: "Put back" }).click();
  await expect(rowsOf(app)).toHaveText([/^23 7 0 1 5 /, /^22/]);
  await expect(news).toHaveText("“23 7 0 1” is back.");
  await expect(rowsOf(app).first()).toBeFocused();
});

test("a held Enter deletes one row, and the next press another", async ({ app }) => {
  await listBases(app, [21, 22, 23]);
  await crossesOf(app).first().focus();
  for (const left of [2, 1, 0]) {
    for (let count = 0; count < 10; count++) await app.keyboard.down("Enter");
    await app.keyboard.up("Enter");
    await expect(rowsOf(app)).toHaveCount(left);
    await expect(app.locator("#recent")).toBeVisible();
  }
});

test("Delete all asks once, and then the tab is as on a first visit, while another keeps what it shows", async ({
  app,
}) => {
  const firstVisit = await app.locator("main").ariaSnapshot();
  await pick(app, "77 9 13 2 20 41", "secret.in");
  await expectDamage(app, 172);
  await writePlans(app, ["20 7"]);
  await app.click("#show-recent");
  const other = await newTab(app);
  await expect(other.locator("#plan")).toHaveValue("20 7");
  const questions = [];
  app.on("dialog", (dialog) => (questions.push(dialog.message()) === 1 ? dialog.dismiss() : dialog.accept()));

  await app.click("#delete-all");
  await expect(rowsOf(app)).toHaveCount(1);
  await app.click("#delete-all");
  expect(questions).toEqual(Array(2).fill(expect.stringContaining("Other open tabs keep what they show")));
  await expect(app.locator("#show-recent")).toBeFocused();
  await app.keyboard.press("ControlOrMeta+z");
  await expect.poll(() => app.locator("main").ariaSnapshot()).toBe(firstVisit);
  await expect(other.locator("#plan")).toHaveValue("20 7");
  await other.close();
  const traces = () => JSON.stringify([localStorage, sessionStorage, history.state, document.body.outerHTML]);
  expect(await app.evaluate(traces)).not.toMatch(/secret|77 9/);
  await app.reload();
  await expectDamage(app, 29);
  await expectDamage(await newTab(app), 29);
});

test("versions are told apart by where they differ, and stay unfolded while another row is deleted", async ({
  app,
}) => {
  await app.setViewportSize({ width: 390, height: 664 });
  await pasteEvent(app, "21 7 0 0");
  await pasteEvent(app, "900 7 5 0");
  const waits = Array.from({ length: 40 }, (_, index) => `${index + 100} 1\n`).join("");
  await writePlans(
    app,
    ["120 1", "120 77", "120 88"].map((wait) => waits.replace("120 1", wait)),
  );
  await app.click("#show-recent");
  await app.getByText("3 earlier versions").click();
  await crossesOf(app).nth(1).click();
  const versions = app.locator("#recent [data-open]");
  await expect(versions).toHaveText([/; 120 88;/, /; 120 77;/, /with a plan: 100 1;/, /answer 1,540 \d/]);
  await expect(versions.nth(1)).toBeVisible();
  expect(await placesOf(versions.nth(1), ["120 77"])).toEqual([expect.any(Number)]);
  expect((await new AxeBuilder({ page: app }).include("#recent").analyze()).violations).toEqual([]);
});

test("long names show their ends, and right-to-left words leave the numbers in order", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await page.goto(FROM_DISK);
  for (const base of [21, 22]) {
    await pick(page, `${base} 7 0 0`, `${"a-long-name-".repeat(8)}${base}.in`);
    await expectDamage(page, base);
  }
  await pasteEvent(page, "95 7 3 2 # שלום\n41\n68");
  await writePlans(page, ["41 12 # עולם\n68 34"]);
  await page.click("#show-recent");
  for (const [part, words] of [
    ["span", ["95", "שלום", "41", "68"]],
    ["small", ["41", "12", "עולם", "68", "34"]],
  ]) {
    const places = await placesOf(rowsOf(page).first().locator(part), words);
    expect(places).toEqual(places.map(Number).sort((first, second) => first - second));
  }
  for (const [row, end] of [
    [1, "22.in"],
    [2, "21.in"],
  ])
    expect(await placesOf(rowsOf(page).nth(row).locator("span"), [end])).toEqual([expect.any(Number)]);
});
