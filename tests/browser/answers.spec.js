import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  expect,
  expectDamage,
  expectNoAnswer,
  FROM_DISK,
  inCheckout,
  SAMPLE_5,
  test,
  view,
} from "./support.js";

test("the first screen has the input, the answer and the picture", async ({ app }) => {
  await app.setViewportSize({ width: 1280, height: 720 });
  for (const part of ["#input", "#damage", "#diagram"])
    await expect(app.locator(part)).toBeInViewport({ ratio: 1 });
  await expect(app.locator("tbody td:nth-child(2)")).toHaveText([
    "Drive from 0 to 15",
    "Wait 1 s at shelter 15",
    "Drive from 15 to 18",
    "Arrive at the base",
  ]);
  await expect(app.locator("tbody td:nth-child(3)")).toHaveText(["25", "26", "29", "29"]);
});

test("each sample is a click away", async ({ app }) => {
  for (const [sample, damage] of [
    [5, 172],
    [4, 418],
    [3, 20],
    [2, 18],
    [1, 29],
  ]) {
    await app.getByRole("button", { name: `Sample ${sample}` }).click();
    await expectDamage(app, damage);
  }
});

for (const folder of [inCheckout("tests/fixtures/samples"), process.env.TYCHO_CASES].filter(Boolean)) {
  test(`every case in ${folder}`, async ({ app }) => {
    const inputs = readdirSync(folder).filter((name) => name.endsWith(".in"));
    expect(inputs).not.toEqual([]);
    for (const name of inputs) {
      const answer = readFileSync(join(folder, name.replace(/in$/, "ans")), "utf8").trim();
      // Neighbouring cases can share an answer.
      await app.fill("#input", "?");
      await app.setInputFiles("#file", join(folder, name));
      await expectDamage(app, answer);
      await expect(app.locator("tbody tr").first()).toBeVisible();
    }
  });
}

test("every paste has its outcome", async ({ app }) => {
  const rows = readFileSync(inCheckout("tests/fixtures/pastes/cases.tsv"), "utf8").split("\n").slice(1, -1);
  expect(rows).toHaveLength(37);
  for (const [file, outcome, answer, gist] of rows.map((row) => row.split("\t"))) {
    await app.fill("#input", "7 1 0 0");
    await app.setInputFiles("#file", inCheckout("tests/fixtures/pastes", file));
    await (outcome === "refuse" ? expectNoAnswer(app) : expectDamage(app, answer));
    await expect(app.locator(outcome === "ok" ? "main" : "#messages"), file).toContainText(gist);
  }
});

test("says whether an expected answer agrees", async ({ app }) => {
  await app.fill("#input", `${SAMPLE_5}Output\n172`);
  await expect(app.locator("#agreement")).toHaveText("Agrees with the expected answer");
  await app.fill("#input", `${SAMPLE_5}Output\n171`);
  await expect(app.locator("#agreement")).toHaveText("Differs from the expected answer, 171");
});

test("half-typed input keeps the last picture, marked as out of date", async ({ app }) => {
  await app.locator("#input").clear();
  await app.locator("#input").pressSequentially("65 20 100 3\n14\n25\n");
  await expectNoAnswer(app);
  await expect(app.locator(".stage .out-of-date")).toBeVisible();
  expect(await view(app)).toEqual([0, 19]);
  await app.locator("#input").pressSequentially("33");
  await expectDamage(app, 172);
  await expect(app.locator(".stage .out-of-date")).toBeHidden();
});

test("an error points at its line", async ({ app }) => {
  await app.fill("#input", "65 20 100 3\n14\n2x5\n33");
  await expect(app.locator("#input")).toHaveAttribute("aria-invalid", "true");
  await app.getByRole("button", { name: "Line 3" }).click();
  expect(
    await app.locator("#input").evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd)),
  ).toBe("2x5");
});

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

test("a file picked while the solver is loading is not lost", async ({ page }) => {
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    const released = new Promise((release) => Object.assign(window, { release }));
    WebAssembly.instantiate = (...module) => released.then(() => instantiate(...module));
  });
  await page.goto(FROM_DISK);
  await page.setInputFiles("#file", inCheckout("tests/fixtures/samples/5.in"));
  await page.evaluate(() => window.release());
  await expectDamage(page, 172);
  await expect(page.locator("#messages")).toBeEmpty();
});

test("a crash in the solver shows on the page, and the input stays", async ({ page }) => {
  await page.goto(FROM_DISK);
  await expectDamage(page, 29);
  // Lying about its length makes the module's copy of the text fail.
  await page.evaluate(() => {
    let calls = 0;
    const length = { get: () => (calls++ === 0 ? 1 : 2 ** 31 + 5) };
    TextEncoder.prototype.encode = () => Object.defineProperty(new Uint8Array(1), "length", length);
  });
  await page.fill("#input", SAMPLE_5);
  await expect(page.locator("#messages")).toContainText(/Something went wrong.*panicked/s);
  await expect(page.locator("#input")).toHaveValue(SAMPLE_5);
  await expectNoAnswer(page);
});
