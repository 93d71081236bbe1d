import { readFileSync } from "node:fs";
import {
  countInk,
  expect,
  expectDamage,
  expectNoAnswer,
  FROM_DISK,
  INK,
  inCheckout,
  nextFrame,
  openSlowly,
  openTool,
  RELEASE,
  SAMPLE_5,
  test,
  view,
} from "./support.js";

test("a failure to load shows on the page, and the input stays", async ({ page }) => {
  await page.addInitScript(() => {
    WebAssembly.instantiate = () => Promise.reject(new Error("no wasm today"));
  });
  await page.goto(FROM_DISK);
  await expect(page.locator("#messages")).toContainText(/could not be loaded.*no wasm today/);
  await page.fill("#input", SAMPLE_5);
  await page.reload();
  await expect(page.locator("#input")).toHaveValue(SAMPLE_5);
  await expectNoAnswer(page);
});

for (const [lack, script] of Object.entries({
  "cannot unpack the solver": "delete window.DecompressionStream",
  "has no WebAssembly": "delete window.WebAssembly",
  "cannot compile the solver":
    "WebAssembly.instantiate = async () => { throw new WebAssembly.CompileError('SIMD') }",
})) {
  test(`a browser that ${lack} is told that it is too old`, async ({ page }) => {
    await page.addInitScript(script);
    await page.goto(FROM_DISK);
    await expect(page.locator("#messages p")).toHaveText([
      /too old.*Chrome 97, Firefox 113 and Safari 16.4/s,
    ]);
    await expect(page.locator("#messages p")).toBeVisible();
  });
}

test("so is a browser that cannot run the script at all", async ({ page, serve }) => {
  const { origin } = await serve({
    "/": ["text/html", readFileSync(RELEASE, "utf8").replace('type="module"', 'type="unknown"')],
  });
  await page.goto(origin);
  await expect(page.getByText("too old")).toBeVisible();
});

test("the answer has its commas where a browser knows no alternative text for them", async ({ app }) => {
  await app.fill("#input", "1234567 2 0 0");
  const comma = await app.evaluate(() => {
    const [sheet] = document.styleSheets;
    for (const [index, rule] of [...[...sheet.cssRules].entries()].reverse())
      if (/content: ?"," ?\//.test(rule.cssText)) sheet.deleteRule(index);
    return getComputedStyle(document.querySelector("#damage .digits > :last-child"), "::before").content;
  });
  expect(comma).toBe('","');
});

test("a file picked while the solver is loading is not lost", async ({ page }) => {
  const release = await openSlowly(page);
  await page.setInputFiles("#file", inCheckout("tests/fixtures/samples/5.in"));
  await release();
  await expectDamage(page, 172);
  await expect(page.locator("#messages")).toBeEmpty();
});

test("no control fails while the solver is loading, and Generate waits for it", async ({ page }) => {
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("dialog", (dialog) => dialog.dismiss());
  await page.addInitScript(() => {
    Object.assign(navigator.clipboard, { write: async () => {} });
  });
  const release = await openSlowly(page);
  await expect(page.locator("#input")).not.toHaveValue("");
  await page.evaluate(() => {
    for (const control of document.querySelectorAll("input, select, textarea"))
      for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
    for (const control of document.querySelectorAll("button, summary, canvas")) control.click();
    document.querySelector("#go").requestSubmit();
  });
  for (const key of ["+", "0", "ArrowLeft", "Space", ".", "n", "s", "w", "ArrowUp", "Escape"])
    await page.press("#diagram", key);
  await page.click("#diagram");
  await release();
  await expect(page.locator("#name")).toHaveText("group-7-small-1.in");
  await expect(page.locator("#damage")).toHaveAttribute("data-value");
  await expect(page.locator("#messages")).toBeEmpty();
  expect(errors).toEqual([]);
});

test("a crash in the solver shows on the page, and the input stays", async ({ page }) => {
  await page.goto(FROM_DISK);
  await expectDamage(page, 29);
  // Lying about its length makes the module's copy of the text fail.
  await page.evaluate(() => {
    const { encode } = TextEncoder.prototype;
    window.mend = () => Object.assign(TextEncoder.prototype, { encode });
    TextEncoder.prototype.encode = () => {
      let calls = 0;
      return Object.defineProperty(new Uint8Array(1), "length", {
        get: () => (calls++ === 0 ? 1 : 2 ** 31 + 5),
      });
    };
  });
  await page.fill("#input", "18 4 0 0");
  await expect(page.locator("#messages")).toContainText(/Something went wrong.*panicked/s);
  await expect(page.locator("#input")).toHaveValue("18 4 0 0");
  await expectNoAnswer(page);
  await page.evaluate(() => window.mend());
  await page.fill("#input", "18 4 100 0");
  await expectDamage(page, 418);
});

async function failNextPaint(page) {
  await nextFrame(page);
  await page.evaluate(() => {
    const { prototype } = CanvasRenderingContext2D;
    const { beginPath } = prototype;
    prototype.beginPath = () => {
      prototype.beginPath = beginPath;
      throw new Error("just once");
    };
  });
}

test("after an exception inside the core, the page draws and solves on", async ({ page }) => {
  await page.goto(FROM_DISK);
  await expectDamage(page, 29);
  for (const [text, damage] of [
    [SAMPLE_5, 172],
    ["18 4 100 0", 418],
  ]) {
    await failNextPaint(page);
    await page.click("#fit");
    await expect(page.locator("#messages")).toContainText("just once");
    await expect.poll(() => countInk(page, INK.hit)).toBeGreaterThan(50);
    await page.fill("#input", text);
    await expectDamage(page, damage);
    await expect(page.locator("#messages")).toBeEmpty();
  }
});

test("the view and d outlast an exception inside the core", async ({ page }) => {
  await page.goto(FROM_DISK);
  await openTool(page, "Compare");
  await page.fill("#d-value", "100");
  await failNextPaint(page);
  await page.click("#zoom-in");
  await expect(page.locator("#messages")).toContainText("just once");
  await expectDamage(page, 219);
  expect(await view(page)).toEqual([5, 15]);
});

test("a failure outside the core leaves the view alone, and one that repeats does not loop", async ({
  page,
}) => {
  await page.goto(FROM_DISK);
  await expectDamage(page, 29);
  await page.click("#zoom-in");
  const zoomed = await view(page);
  await page.evaluate(() => reportError(new Error("elsewhere")));
  await expect(page.locator("#messages")).toContainText("elsewhere");
  await nextFrame(page);
  expect(await view(page)).toEqual(zoomed);

  await page.evaluate(() => {
    CanvasRenderingContext2D.prototype.beginPath = () => {
      window.failures = (window.failures ?? 0) + 1;
      throw new Error("always");
    };
  });
  await page.click("#fit");
  for (let frame = 0; frame < 5; frame++) await nextFrame(page);
  expect(await page.evaluate(() => window.failures)).toBe(1);
});

test("work that was left before the solver had loaded gets its answer and its problem's row later", async ({
  page,
}) => {
  await openSlowly(page);
  await expect(page.locator("#input")).not.toHaveValue("");
  await page.fill("#input", "65 20 100 3 14 25 33");
  await page.reload();
  await expect(page.locator("#input")).toHaveValue("65 20 100 3 14 25 33");
  await page.evaluate(() => window.release());
  await expectDamage(page, 172);
  await page.fill("#input", `${SAMPLE_5}# mine`);
  await page.click("#show-recent");
  await expect(page.locator("#entries > li")).toHaveCount(1);
  await expect(page.locator("#recent [data-open]")).toHaveText([/answer 172/, /answer 172/]);
});
