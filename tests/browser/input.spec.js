import { mkdirSync, truncateSync, writeFileSync } from "node:fs";
import {
  alwaysWaiting,
  downloadFrom,
  drop,
  expect,
  expectDamage,
  expectNoAnswer,
  FROM_DISK,
  inCheckout,
  openTool,
  pasteEvent,
  pick,
  SAMPLE_5,
  test,
} from "./support.js";

const LARGE = alwaysWaiting(100_000);
const LARGE_DAMAGE = 5_000_000_010;

async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+V");
}

// The tests share one clipboard.
test.describe("the clipboard", () => {
  test.describe.configure({ mode: "default" });

  test("pastes anywhere on the page", async ({ app }) => {
    await paste(app, SAMPLE_5);
    await expectDamage(app, 172);
    await expect(app.locator("#input")).toHaveValue(SAMPLE_5);
  });

  test("replaces a sample in the box, and adds to the user's own text", async ({ app }) => {
    await app.click("#input");
    await paste(app, "65 20 100 3\n14\n");
    await expect(app.locator("#input")).toHaveValue("65 20 100 3\n14\n");
    await paste(app, "25\n33\n# mine\n");
    await expectDamage(app, 172);
    await paste(app, "18 4 100 0\n");
    await expect(app.locator("#input"), "a second whole input replaces the first").toHaveValue(
      "18 4 100 0\n",
    );
    await app.keyboard.press("ControlOrMeta+Z");
    await expect(app.locator("#input")).toHaveValue(`${SAMPLE_5}# mine\n`);
  });

  test("replaces a half-typed input with a whole one", async ({ app }) => {
    await app.fill("#input", "65 20 100 3\n14\n25\n");
    await paste(app, SAMPLE_5);
    await expect(app.locator("#input")).toHaveValue(SAMPLE_5);
  });

  test("takes a whole input for one, even at the menu of second routes", async ({ app }) => {
    await openTool(app, "Compare");
    await app.selectOption("#rival", "plan");
    await app.focus("#rival");
    await paste(app, "15 1");
    await app.focus("#rival");
    await paste(app, SAMPLE_5);
    await expectDamage(app, 172);
    await app.click("#undo");
    await expect(app.locator("#plan")).toHaveValue("15 1");
  });

  test("keeps a large plan out of its box, whether pasted or made by a key", async ({ app }) => {
    await pick(app, LARGE);
    await expectDamage(app, LARGE_DAMAGE);
    await app.press("#diagram", "ArrowUp");
    await openTool(app, "Compare");
    await expect(app.locator("#large-plan")).toContainText("100,000 lines");
    expect(String(await downloadFrom(app, "Download it"))).toMatch(/^0 2\n99998 1\n/);
    await app.focus("#plan");
    await paste(app, "7 1\n".repeat(5000));
    await expect(app.locator("#large-plan")).toContainText("5,000 lines");
    await expect(app.locator("#plan")).toHaveValue("");
  });

  test("goes into the tool that was just opened", async ({ app }) => {
    await openTool(app, "Check my program");
    await paste(app, "33");
    await expect(app.locator("#agreement")).toHaveText("Your output, 33, is 4 too high");
  });

  test("keeps a large input out of the box, also after a typed header", async ({ app }) => {
    const split = LARGE.indexOf("\n") + 1;
    await app.fill("#input", LARGE.slice(0, split));
    await paste(app, LARGE.slice(split));
    await expectDamage(app, LARGE_DAMAGE);
    await expect(app.locator("#input")).toHaveValue("");
    await expect(app.locator("#large")).toContainText(/100,001 lines.*49999.*99998/s);
  });

  test("leaves a paste into another field alone", async ({ app }) => {
    await openTool(app, "Check");
    await app.fill("#seed", "");
    await paste(app, "12");
    await expect(app.locator("#seed")).toHaveValue("12");
    await expectDamage(app, 29);
  });
});

test("takes a dropped file or text, and refuses a dropped folder", async ({ app }) => {
  await drop(app, { files: [inCheckout("tests/fixtures/pastes/utf16-le.txt")] });
  await expectDamage(app, 172);
  await drop(app, { text: "18 4 100 0" });
  await expectDamage(app, 418);
  await drop(app, { files: [inCheckout("tests/fixtures")] });
  await expect(app.locator("#messages")).toContainText("could not be opened");
  await expectDamage(app, 418);
});

test("a large input can be downloaded, edited, typed over and brought back", async ({ app }) => {
  const text = alwaysWaiting(5000);
  await pick(app, text);
  expect(String(await downloadFrom(app, "Download"))).toBe(text);
  await app.press("#input", "1");
  await expectNoAnswer(app);
  await app.click("#undo");
  await app.click("#edit");
  await expect(app.locator("#input")).toHaveValue(text);
  await app.keyboard.type("249995010 50000 0 5000");
  await expectDamage(app, 249_995_010);
  await expect(app.locator("#large")).toBeHidden();
});

test("a file that is dropped on the plan's box is a plan", async ({ app }) => {
  await pick(app, SAMPLE_5);
  await openTool(app, "Compare");
  await app.selectOption("#rival", "plan");
  await app.locator("#plan").scrollIntoViewIfNeeded();
  const { x, y } = await app.locator("#plan").boundingBox();
  await drop(app, { files: [inCheckout("tests/fixtures/formats/plan-1.txt")] }, [x + 30, y + 20]);
  await expect(app.locator("#plan")).toHaveValue(/^position seconds/);
  await expectDamage(app, 172);
});

test("typing goes on past the size at which a paste would stay out of the box", async ({ app }) => {
  const text = alwaysWaiting(2499);
  await pick(app, text);
  await expect(app.locator("#input")).toHaveValue(text);
  await app.press("#input", "ControlOrMeta+End");
  await app.keyboard.type("# one\n# two");
  await expect(app.locator("#input")).toHaveValue(`${text}# one\n# two`);
});

test("an error deep in a large input shows its line", async ({ app }) => {
  await pick(app, LARGE.replace("\n2499950000\n", "\n24999S0000\n"));
  await expect(app.locator("#large-preview mark")).toHaveText("50001  24999S0000");
});

test("an input and its output are found however much text stands before and between them", async ({
  app,
}) => {
  for (const text of [
    "# a remark on the test, of some length\n".repeat(4000) + SAMPLE_5,
    `${"dp[3] = 21\n".repeat(6000)}Input\n${SAMPLE_5}`,
    `${SAMPLE_5}${"a line that a program printed\n".repeat(150_000)}Your output: 173\n`,
  ]) {
    for (const bring of [pick, pasteEvent]) {
      await app.click("#sample-1");
      await bring(app, text);
      await expectDamage(app, 172);
    }
  }
  await expect(app.locator("#verdict")).toHaveText("The pasted output, 173, is 1 too high");
});

test("a file past the limit is refused unread", async ({ app }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/huge.in`, SAMPLE_5);
  truncateSync(`${outputDir}/huge.in`, 2 ** 26 + 1);
  await app.setInputFiles("#file", `${outputDir}/huge.in`);
  await expect(app.locator("#messages")).toContainText("64 MiB");
  await expectNoAnswer(app);
});

test("the user's text survives a tour of samples and seeds, and a reload", async ({ app }) => {
  await app.fill("#input", "30 4 5 1 7");
  for (const sample of [3, 2]) await app.getByRole("button", { name: `Sample ${sample}` }).click();
  await openTool(app, "Check my program");
  for (const seed of ["1", "2"]) {
    await app.fill("#seed", seed);
    await app.press("#seed", "Enter");
  }
  await app.getByRole("button", { name: "Sample 2" }).click();
  await app.reload();
  await app.click("#show-recent");
  await app.click("#recent li:only-child [data-open]");
  await expect(app.locator("#input")).toHaveValue("30 4 5 1 7");
});

test("markup in the input or a file name shows as text", async ({ app }) => {
  const markup = "<img src=x onerror=alert(1)>";
  await pick(app, `${markup}\n${LARGE}`, `${markup}.in`);
  await expect(app.locator("#name")).toContainText(markup);
  await expect(app.locator("#large-preview")).toContainText(markup);
  await expect(app.locator("#messages")).toContainText(markup);
  await app.click("#show-recent");
  await expect(app.locator("#recent")).toContainText(markup);
  await expect(app.locator("img")).toHaveCount(0);
});

test("small, broken and large inputs survive a reload", async ({ app }) => {
  await app.fill("#input", "65 20 1OO");
  await app.reload();
  await expect(app.locator("#input")).toHaveValue("65 20 1OO");
  await pick(app, LARGE, "mine.in");
  await expectDamage(app, LARGE_DAMAGE);
  await app.reload();
  await expectDamage(app, LARGE_DAMAGE);
  await expect(app.locator("#name")).toContainText("mine.in");
});

test("works in a browser that denies storage", async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Denied", "SecurityError");
        },
      });
    }
  });
  await page.goto(FROM_DISK);
  await expectDamage(page, 29);
  await pick(page, LARGE);
  await expectDamage(page, LARGE_DAMAGE);
  await expect(page.locator("#messages")).toHaveText(
    /^This input could not be saved in Recent, so a reload will lose it/,
  );
});
