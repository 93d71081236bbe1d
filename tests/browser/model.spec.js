// One owner for the state: what follows from that, as a user sees it.

import { pathToFileURL } from "node:url";
import { build } from "vite";
import {
  expect,
  expectDamage,
  fixture,
  inCheckout,
  nextFrame,
  openTool,
  pasteEvent,
  pointAt,
  SAMPLE_5,
  test,
} from "./support.js";

/** Shuffles the parts by the seed in the address, and records their order. */
const shuffler = {
  name: "shuffle-parts",
  transform: (code, path) =>
    path.endsWith("views/parts.ts")
      ? `${code}
        const usual = [...PARTS];
        for (let seed = Number(location.search.slice(1)), last = PARTS.length - 1; seed && last > 0; last--) {
          seed = (seed * 48271) % 2147483647;
          PARTS.push(...PARTS.splice(seed % (last + 1), 1));
        }
        window.order = PARTS.map((part) => usual.indexOf(part)).join();`
      : undefined,
};

/** All that can be seen after each step of an errand that touches every part. */
async function errand(page, url) {
  const seen = [];
  for (const step of [
    () => page.goto(url + fixture("link-1.txt")).then(() => expectDamage(page, 122)),
    () => pasteEvent(page, fixture("judge-report-1.txt")),
    () => page.fill("#input", "18 4 x"),
    () => page.getByRole("button", { name: "Sample 5" }).click(),
    () => page.press("#diagram", "s"),
    () => page.click("#table-tab"),
    () => page.press("#diagram", "ArrowUp"),
    () => page.click("#undo"),
  ]) {
    await step();
    await expect(page.locator("#d-range")).not.toContainText("…");
    await page.mouse.move(0, 0);
    await nextFrame(page);
    await nextFrame(page);
    seen.push([
      await page.locator("main").ariaSnapshot(),
      await page.locator("#diagram").evaluate((it) => it.toDataURL()),
    ]);
  }
  return seen;
}

test("the parts can be mounted in any order", async ({ browser }, { outputDir }) => {
  await build({
    root: inCheckout("www"),
    logLevel: "error",
    plugins: [shuffler],
    build: { outDir: outputDir },
  });
  const [orders, errors] = [new Set(), []];
  let usual;
  for (const seed of [0, 7919, 104_729, 1_299_709, 15_485_863]) {
    const page = await browser.newPage();
    page.on("pageerror", (error) => errors.push(error.message));
    const seen = await errand(page, `${pathToFileURL(`${outputDir}/index.html`)}?${seed}`);
    usual ??= seen;
    expect(seen, `seed ${seed}`).toEqual(usual);
    orders.add(await page.evaluate(() => window.order));
    await page.close();
  }
  expect([orders.size, errors]).toEqual([5, []]);
});

for (const [field, panel] of [
  ["#seed", "Check"],
  ["#d-value", "Compare"],
  ["#d-slider", "Compare"],
]) {
  test(`Ctrl+Z in ${field} leaves the input alone`, async ({ app }) => {
    await openTool(app, panel);
    await app.press("#input", "ControlOrMeta+End");
    await app.keyboard.type("# typed");
    await app.focus(field);
    await app.keyboard.type("1");
    for (let count = 0; count < 3; count++) await app.keyboard.press("ControlOrMeta+Z");
    await expect(app.locator("#input")).toHaveValue("18 4 5 2\n8\n15\n# typed");
    await expectDamage(app, 29);
  });
}

test("a message stays until it is outdated", async ({ app }) => {
  await app.fill("#input", SAMPLE_5);
  const [x, y] = await pointAt(app, 25, 65, 0.2);
  await app.mouse.click(x, y);
  for (const wiggle of [
    () => app.mouse.move(x + 2, y),
    () => app.mouse.move(5, 5),
    () => app.click("#zoom-in"),
    () => app.click("#compare-tab"),
  ]) {
    await wiggle();
    await expect(app.locator("#now")).toContainText("sheltered at 25 waits 9 s");
  }
  await app.press("#diagram", ".");
  await expect(app.locator("#now")).toContainText("Time 19,");
});

test("a click away from every mark chooses nothing, and no click moves the page", async ({ app }) => {
  await app.setViewportSize({ width: 1366, height: 657 });
  await openTool(app, "Check");
  await app.selectOption("#size", "full");
  await app.getByRole("button", { name: "Generate" }).click();
  await app.click("#fit");
  await app.evaluate(() => scrollTo(0, 0));
  let chosen = 0;
  for (let step = 1; step < 20; step++) {
    await app.mouse.click(...(await pointAt(app, step, 20, 0.25 + 0.025 * step)));
    if (await app.isVisible("#versus")) chosen++;
    await app.keyboard.press("Escape");
  }
  expect(chosen).toBeLessThan(5);
  expect(await app.evaluate(() => scrollY)).toBe(0);
  await expect(app.getByRole("tab", { selected: true })).toHaveText("Check");
});
