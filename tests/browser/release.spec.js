import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { countInk, expect, expectDamage, INK, RELEASE, test, view } from "./support.js";

async function loadsSolvesAndDraws(page, url) {
  await page.goto(url);
  await expectDamage(page, 29);
  await expect(page.locator("#make-up")).toHaveText("= 19 s + 2 hits × 5");
  expect(await view(page)).toEqual([0, 19]);
  expect(await countInk(page, INK.hit)).toBeGreaterThan(200);
  await page.fill("#input", "1000000000000 7 999999 3\n3\n10\n500000000001");
  await expectDamage(page, "142857999997857149");
  await expect(page.locator("#damage")).toHaveText("142857999997857149");
  await expect(page.locator("#messages")).toBeEmpty();
}

test("works alone in an empty folder", async ({ page }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  copyFileSync(RELEASE, `${outputDir}/alone.html`);
  await loadsSolvesAndDraws(page, pathToFileURL(`${outputDir}/alone.html`).href);
});

test("works under a sub-path, asks for nothing more, and may not", async ({ page, serve }) => {
  const { origin, requests } = await serve({ "/tools/tycho/": ["text/html", readFileSync(RELEASE)] });
  await loadsSolvesAndDraws(page, `${origin}/tools/tycho/`);
  expect(
    await page.evaluate(() =>
      fetch("/tools/tycho/").then(
        () => "fetched",
        () => "forbidden",
      ),
    ),
  ).toBe("forbidden");
  expect(requests).toEqual(["/tools/tycho/"]);
});

test("stays within its size", () => {
  expect(gzipSync(readFileSync(RELEASE)).length).toBeLessThanOrEqual(136_000);
});

test("has no nested rules or range queries, which the oldest browsers would drop", async ({ app }) => {
  const rules = await app.evaluate(() => {
    const within = ({ cssRules = [] }) => [...cssRules].flatMap((rule) => [rule, ...within(rule)]);
    return [...document.styleSheets].flatMap(within).map((rule) => ({
      head: rule.selectorText ?? rule.conditionText,
      isTooNew: rule instanceof CSSStyleRule ? rule.cssRules.length > 0 : /[<>=]/.test(rule.conditionText),
    }));
  });
  expect(rules.length).toBeGreaterThan(50);
  expect(rules.filter((rule) => rule.isTooNew)).toEqual([]);
});
