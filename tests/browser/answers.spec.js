import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  expect,
  expectDamage,
  expectNoAnswer,
  inCheckout,
  pasteEvent,
  pick,
  pickAll,
  SAMPLE_5,
  test,
  view,
} from "./support.js";

test("the first screen has the input, the answer and the picture", async ({ app }) => {
  await app.setViewportSize({ width: 1280, height: 720 });
  for (const part of ["#input", "#damage", "#diagram"])
    await expect(app.locator(part)).toBeInViewport({ ratio: 1 });
  await expect(app.locator("#rows-body td:first-child")).toHaveText(["start", "15", "base"]);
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
    const places = new Set();
    for (const name of inputs) {
      const answer = readFileSync(join(folder, name.replace(/in$/, "ans")), "utf8").trim();
      // Neighbouring cases can share an answer.
      await app.fill("#input", "?");
      await app.setInputFiles("#file", join(folder, name));
      await expectDamage(app, answer);
      await expect(app.locator("#rows-body tr").first()).toBeVisible();
      await expect(app.locator("#close-up"), `${name} opens on its pulses`).toBeHidden();
      places.add(JSON.stringify(await app.locator("#diagram").boundingBox()));
    }
    expect([...places]).toHaveLength(1);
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

test("every report has its answer, and an archive leaves the input alone", async ({ app }) => {
  const rows = readFileSync(inCheckout("tests/fixtures/reports/cases.tsv"), "utf8").split("\n").slice(1, -1);
  expect(rows).toHaveLength(readdirSync(inCheckout("tests/fixtures/reports")).length - 1);
  for (const [file, outcome, answer, gist] of rows.map((row) => row.split("\t"))) {
    await app.fill("#input", "7 1 0 0");
    await app.setInputFiles("#file", inCheckout("tests/fixtures/reports", file));
    await expect(app.locator("main"), file).toContainText(gist);
    await expectDamage(app, outcome === "refuse" ? 7 : answer);
  }
});

test("says how a number that came with the input stands, and checks the user's own", async ({ app }) => {
  for (const [ending, remark, claim] of [
    ["Output\n172", "Agrees with the expected answer", ""],
    ["Answer\n171", "Differs from the expected answer, 171", ""],
    ["Output\n176", "The pasted output, 176, is 4 too high", ""],
    ["Your output\n-7\nAnswer\n172", "The pasted output, −7, is 179 too low", "-7"],
    [
      "Your output\n172\nAnswer\n171",
      "The pasted output, 172, is right. The expected answer, 171, differs from ours",
      "172",
    ],
    ["", "", ""],
  ]) {
    await pasteEvent(app, SAMPLE_5 + ending);
    await expect(app.locator("#agreement")).toHaveText(remark);
    await expect(app.locator("#claim")).toHaveValue(claim);
  }
});

test("an input and its answer file open together, or one after the other, in either order", async ({
  app,
}) => {
  const [input, answer] = [{ "5.in": SAMPLE_5 }, { "5.ans": "172\r\n" }];
  for (const picks of [
    [{ ...input, ...answer }],
    [{ ...answer, ...input }],
    [input, answer],
    [answer, input],
  ]) {
    await pick(app, "18 4 100 0", "other.in");
    await expectDamage(app, 418);
    for (const files of picks) {
      await pickAll(app, files);
      await expect(app.locator("#file")).toHaveValue("");
    }
    await expect(app.locator("#agreement")).toHaveText("Agrees with the expected answer in “5.ans”");
    await expect(app.locator("#input")).toHaveValue(SAMPLE_5);
  }
  await pickAll(app, { "5.ans": "171" });
  await expect(app.locator("#agreement")).toHaveText("Differs from the expected answer in “5.ans”, 171");
  await pickAll(app, { "5.out": "271\n", ...input });
  await expect(app.locator("#agreement")).toContainText("“5.out”, 271, is 99 too high");
  await expect(app.locator("#slips")).toContainText("waiting only at the start");
  await pickAll(app, { "5.out": "173", ...answer, ...input });
  await expect(app.locator("#claim")).toHaveValue("173");
  await app.reload();
  await expect(app.locator("#agreement")).toHaveText("“5.out”, 173, is 1 too high");

  await pickAll(app, { "b.ans": "172", "a.in": "18 4 0 0" });
  await expect(app.locator("#messages")).toContainText("only “a.in” was opened");
  await expect(app.locator("#agreement")).toBeEmpty();
  await pickAll(app, { "output.txt": "172", "input.txt": SAMPLE_5 });
  await expect(app.locator("#agreement")).toHaveText("“output.txt”, 172, is right");
  await pickAll(app, { "gen.out": "18 4 100 0" });
  await expectDamage(app, 418);
});

test("an answer file alone is held against a typed input, but not against a sample", async ({ app }) => {
  await pick(app, "172", "5.ans");
  await expect(app.locator("#messages")).toHaveText("“5.ans” is an answer. Open its input to check it.");
  await expect(app.locator("#agreement")).toBeEmpty();
  await app.fill("#input", "50 7 0 0");
  await pick(app, "172", "5.ans");
  await expect(app.locator("#agreement")).toContainText("Differs");
  await app.reload();
  await expectDamage(app, 50);
  await pick(app, SAMPLE_5, "5.in");
  await expect(app.locator("#agreement")).toHaveText("Agrees with the expected answer in “5.ans”");
  await pickAll(app, { "a.in": "18 4 0 0", "a.ans": "18", "b.in": SAMPLE_5, "b.ans": "172" });
  await expect(app.locator("#messages")).toContainText("one input at a time");
});

test("what is wrong with a paste or a file comes into sight", async ({ app }) => {
  await app.setViewportSize({ width: 390, height: 844 });
  for (const [bring, message] of [
    [
      () => app.setInputFiles("#file", inCheckout("tests/fixtures/reports/case.in.gz")),
      "could not be opened",
    ],
    [() => pick(app, "172", "5.ans"), "is an answer"],
    [() => pasteEvent(app, "#v1.AAAAAAAAAAAA"), "cut off"],
    [() => pasteEvent(app, "18 4 5 2\n8\n1S"), "not a number"],
  ]) {
    await app.locator("footer").scrollIntoViewIfNeeded();
    await expect(app.locator("#samples")).not.toBeInViewport();
    await bring();
    await expect(app.locator("#messages").getByText(message)).toBeInViewport();
  }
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
