// The one verdict, which is about the user's number.

import {
  expect,
  expectDamage,
  FROM_DISK,
  fixture,
  newTab,
  openTool,
  pasteEvent,
  pick,
  test,
} from "./support.js";

const REPORT = fixture("judge-report-1.txt");
const verdict = (page) => page.locator("#agreement");

for (const [width, height] of [
  [1366, 600],
  [390, 844],
]) {
  test(`a report's wrong number is judged in sight at ${width} × ${height}, with nothing against it`, async ({
    app,
  }) => {
    await app.setViewportSize({ width, height });
    await pasteEvent(app, REPORT);
    await expect(verdict(app)).toHaveText("The pasted output, 7, is 1 too high");
    await expect(verdict(app)).toHaveClass("error");
    await expect(verdict(app)).toBeInViewport({ ratio: 1 });
    await expect(app.locator("#messages")).toBeEmpty();
    await expect(app.locator("#gutter"), "the box shows the input").toHaveText(/^11\s/);
    await expect(app.locator("#slips p")).toHaveText([/on every run, matches waiting only at the start/]);
    await expect(app.locator("#judge-advice")).toBeHidden();
    await expect(app.getByText("Agrees")).toHaveCount(0);
  });
}

test("the verdict and the slip stand under the number, and the test groups apart from them", async ({
  app,
}) => {
  await pasteEvent(app, REPORT);
  await expect(app.locator("#check")).toContainText(
    /My program printed\s*The pasted output, 7, is 1 too high\s*Every number.*This input is in test groups 2,/s,
  );
});

test("where the report names no slip, neither does the page", async ({ app }) => {
  await pasteEvent(app, REPORT.replace(/Every number.*\n/, ""));
  await expect(verdict(app)).toContainText("1 too high");
  await expect(app.locator("#slips")).toHaveText(/^No common slip fits/);
});

test("a report can be pasted into the field for a number, and emptying that keeps its verdict", async ({
  app,
}) => {
  await openTool(app, "Check my program");
  await app.focus("#claim");
  await pasteEvent(app, REPORT);
  await expect(app.locator("#claim")).toHaveValue("7");
  await app.fill("#claim", "");
  await expect(verdict(app)).toHaveText("The pasted output, 7, is 1 too high");
  await expect(app.locator("#claim")).toHaveValue("");
});

test("a report asks for its input's file, which then gets the report's number", async ({ app }) => {
  const filed = "The failing input has 30 shelters, so it is in a file: /tmp/tycho-7.in\n";
  const report = REPORT.replace("Input\n5 2 2 2\n2\n3\n", filed);
  await pasteEvent(app, report);
  await expect(app.locator("#messages")).toContainText(
    "input is in the file “/tmp/tycho-7.in”. Open that file.",
  );
  await pick(app, "5 2 2 2\n2\n3\n", "tycho-7.in");
  await expect(verdict(app)).toHaveText("The pasted output, 7, is 1 too high");

  await app.fill("#input", "7 1 0 0");
  await pick(app, "5 2 2 2\n2\n3\n", "tycho-7.in");
  await expectDamage(app, 6);
  await pasteEvent(app, report);
  await expect(verdict(app), "in either order").toHaveText("The pasted output, 7, is 1 too high");
});

test("a typed number is judged, with what may have printed it", async ({ app }) => {
  await openTool(app, "Check my program");
  for (const [claim, sentence, slip] of [
    ["29", "Your output, 29, is right", /^$/],
    ["27", "is 2 too low", /^No common slip fits/],
    ["29.0", "must be plain digits", /^$/],
    ["33", "is 4 too high", /One way to get this number is never waiting.*may be chance/],
    ["-5", "is 34 too low", /a number that overflows/],
    ["1000000000000000000", "too high", /often stands for infinity/],
    ["3x", "is not a number", /^$/],
  ]) {
    await app.fill("#claim", claim);
    await expect(verdict(app)).toContainText(sentence);
    await expect(app.locator("#slips")).toHaveText(slip);
  }
  await expect(app.locator("#judge-advice")).toBeVisible();
  await app.fill("#claim", "29");
  await openTool(app, "Compare");
  await app.fill("#d-value", "100");
  await expect(verdict(app), "the number was not meant for this d").toHaveText(/^With d = 100\. Back to/);
  await expect(app.locator("#verdict")).toHaveText(
    "This is for the input’s d = 5, not the picture’s 100. Your output, 29, is right",
  );
});

test("the stored link and the stored work with a number still open", async ({ app }) => {
  await app.evaluate((work) => localStorage.setItem("tycho.work", work), fixture("work-1-claim.json"));
  await app.goto(FROM_DISK + fixture("link-1-claim.txt"));
  for (const page of [app, await newTab(app)])
    await expect(verdict(page)).toHaveText("Your output, 173, is 1 too high");
});
