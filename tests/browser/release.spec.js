import { once } from "node:events";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { By, Key, until } from "selenium-webdriver";
import { inChromium, inFirefox, inWebKit } from "./browsers.js";
import {
  countInk,
  expect,
  expectDamage,
  FROM_DISK,
  INK,
  inCheckout,
  RELEASE,
  test,
  view,
} from "./support.js";

async function loadsSolvesAndDraws(page, url) {
  await page.goto(url);
  await expectDamage(page, 29);
  await expect(page.locator("#make-up")).toHaveText("= 19 s + 2 hits × 5");
  expect(await view(page)).toEqual([0, 19]);
  expect(await countInk(page, INK.hit)).toBeGreaterThan(100);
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

test("a copy that is saved as a single file says why it cannot run", async ({ app }, { outputDir }) => {
  const warning = (page) => page.getByText("save the page as HTML");
  await expect(warning(app)).toBeHidden();
  const { data } = await (await app.context().newCDPSession(app)).send("Page.captureSnapshot");
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/copy.mhtml`, data);
  const copy = await app.context().newPage();
  await copy.goto(pathToFileURL(`${outputDir}/copy.mhtml`).href);
  await expect(warning(copy)).toBeInViewport({ ratio: 1 });
});

test("has not swollen by accident", () => {
  expect(gzipSync(readFileSync(RELEASE)).length).toBeLessThanOrEqual(250_000);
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

const find = (driver, selector) => driver.wait(until.elementLocated(By.css(selector)), 20_000);
const evaluatorOf = (driver) => ({ evaluate: (script, argument) => driver.executeScript(script, argument) });

/** WebKit's driver may come back before the page's script has run. */
async function open(driver, url) {
  await driver.get(url);
  const isLoaded = (url) => location.href === url && document.readyState === "complete";
  await driver.wait(() => driver.executeScript(isLoaded, url), 20_000);
}

async function solvesAndDraws(driver, input, damage) {
  await find(driver, "#input").clear();
  await find(driver, "#input").sendKeys(input);
  await find(driver, `#damage[data-value="${damage}"]`);
  expect(await countInk(evaluatorOf(driver), INK.hit)).toBeGreaterThan(50);
  expect(await find(driver, "#make-up").getText()).toMatch(/^= \d+ s \+ \d+ hits? × \d+$/);
  expect(await find(driver, "#messages").getText()).toBe("");
}

/** Opens the release file from a host that sends these headers with it. */
async function openWithHeaders(driver, headers) {
  const server = createServer((_request, response) =>
    response.writeHead(200, { "content-type": "text/html", ...headers }).end(readFileSync(RELEASE)),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    await open(driver, `http://127.0.0.1:${server.address().port}/`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

async function worksWhereItIsHosted(driver) {
  await openWithHeaders(driver, { "content-type": "text/html; charset=ISO-8859-1" });
  await find(driver, '#damage[data-value="29"]');
  await solvesAndDraws(driver, "18 4 100 0", 418);

  const [, advised] = /^Content-Security-Policy: (.*)$/m.exec(
    readFileSync(inCheckout("docs/development.md")),
  );
  await openWithHeaders(driver, { "content-security-policy": advised });
  await find(driver, '#damage[data-value="29"]');
  await solvesAndDraws(driver, "18 4 100 0", 418);

  for (const [policy, words] of [
    ["default-src 'self'", /^The page’s script has not run.*Content-Security-Policy header/],
    ["script-src 'self'", /^The page’s script has not run.*Content-Security-Policy header/],
    ["script-src 'unsafe-inline'", /^The page’s host forbids its WebAssembly with a Content-Security-Policy/],
    ["style-src 'self'", /^The page’s host forbids its styles with a Content-Security-Policy/],
  ]) {
    await openWithHeaders(driver, { "content-security-policy": policy });
    await expect.poll(() => find(driver, "#messages").getText(), { message: policy }).toMatch(words);
  }
}

/** Save As writes the live document, with all that the views have done to it. */
async function worksAsASavedCopy(driver, folder) {
  const markup = () => driver.executeScript(() => document.documentElement.outerHTML);
  const controls = async () => (await driver.findElements(By.css("button, input, select, option"))).length;
  const showSample = async () => {
    await driver.executeScript(() => document.querySelector("#samples button").click());
    await find(driver, '#damage[data-value="29"]');
  };
  await open(driver, FROM_DISK);
  await find(driver, '#damage[data-value="29"]');
  const controlsAtFirst = await controls();
  for (const name of ["copy", "copy-of-copy"]) {
    await solvesAndDraws(driver, "65 20 100 3 14 25 33", 172);
    // No view clears this when the page starts.
    await driver.executeScript(() => document.querySelector("footer").append("Left over"));
    writeFileSync(`${folder}/${name}.html`, `<!doctype html>${await markup()}`);
    await open(driver, pathToFileURL(`${folder}/${name}.html`).href);
    await find(driver, "#damage[data-value]");
    await showSample();
    expect(await find(driver, "body").getText()).not.toContain("Left over");
    expect(await controls()).toBe(controlsAtFirst);
  }
  await solvesAndDraws(driver, "18 4 100 0", 418);
}

async function wantsPlainDigits(driver) {
  const expectFault = (written) =>
    expect
      .poll(() => find(driver, "#agreement").getText())
      .toContain(`“${written}”, has the right value, but must be plain digits`);
  await open(driver, FROM_DISK);
  await find(driver, "#damage[data-value]");
  await find(driver, "#input").clear();
  // WebKit's driver types no line break for "\n".
  const report = ["Input", "18 4 5 2", "8", "15", "Your output", "2.9E1", "Answer", "29"];
  await find(driver, "#input").sendKeys(report.join(Key.RETURN));
  await expectFault("2.9E1");
  await find(driver, "#check-tab").click();
  await find(driver, "#claim").sendKeys(Key.BACK_SPACE.repeat(5), "29.0");
  await expectFault("29.0");
}

for (const [engine, drive] of Object.entries({
  Chromium: inChromium,
  Firefox: inFirefox,
  WebKit: inWebKit,
})) {
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a test's needs from this pattern
  test(`works where it is put, or says why not, in ${engine}`, async ({}, { outputDir }) => {
    test.skip(engine === "WebKit" && process.platform !== "linux", "WebKitGTK's driver runs only on Linux.");
    test.slow();
    mkdirSync(outputDir, { recursive: true });
    await drive(async (driver) => {
      await driver.manage().window().setRect({ width: 1280, height: 900 });
      await test.step("a saved copy", () => worksAsASavedCopy(driver, outputDir));
      await test.step("a host's headers", () => worksWhereItIsHosted(driver));
      await test.step("a number that is not plain digits", () => wantsPlainDigits(driver));
    });
  });
}
