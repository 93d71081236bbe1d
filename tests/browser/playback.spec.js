import { expect, expectDamage, FROM_DISK, LONGEST, test } from "./support.js";

// On a stopped clock, so that nothing here depends on the machine's speed.
test.beforeEach(async ({ page }) => {
  await page.clock.install({ time: 0 });
  await page.goto(FROM_DISK);
  await expectDamage(page, 29);
  await page.clock.pauseAt(3_600_000);
});

const roverTime = async (page) => Number(await page.inputValue("#scrub"));

test("plays the longest journey in seconds, up to exactly the answer", async ({ page }) => {
  await page.fill("#input", LONGEST);
  await page.click("#fit");
  await page.click("#play");
  await page.clock.runFor(6000);
  expect((await roverTime(page)) / 1e12).toBeCloseTo(0.5, 1);
  await page.selectOption("#speed", "4");
  await page.clock.runFor(1600);
  await expect(page.locator("#now")).toContainText("damage 1,000,000,999,999,000,000. Arrives at the base.");
  await expect(page.locator("#play")).toHaveText("Play");
});

test("plays a close-up to its edge, and says that this is not the whole journey", async ({ page }) => {
  await page.fill("#input", LONGEST);
  await page.click("#play");
  await expect(page.locator("#extent")).toContainText("Playing only 12 s of");
  await page.clock.runFor(6500);
  await expect(page.locator("#now")).toContainText("Play stopped at time 12, where the view ends.");
});

test("pauses, steps and scrubs", async ({ page }) => {
  await page.press("#diagram", "Space");
  await page.clock.runFor(1750);
  await page.press("#diagram", "Space");
  await page.clock.runFor(2000);
  expect(await roverTime(page)).toBe(3);
  await page.press("#diagram", ".");
  await expect(page.locator("#now")).toContainText("Time 4, position 4, damage 9. Drives in the open. Hit");
  for (const key of ",,.") await page.press("#diagram", key);
  expect(await roverTime(page)).toBe(3);
  await page.fill("#scrub", "16");
  await expect(page.locator("#now")).toContainText("Time 16, position 15, damage 26");
});

/** How many different pictures there are among the frames of a pulse at time 4. */
async function picturesAroundPulse(page) {
  await page.fill("#scrub", "3");
  await page.click("#play");
  const pictures = new Set();
  for (let frame = 0; frame < 16; frame++) {
    await page.clock.runFor(50);
    pictures.add(await page.locator("#diagram").evaluate((canvas) => canvas.toDataURL()));
  }
  await page.click("#play");
  return pictures.size;
}

test("the rover glides, and with reduced motion it only steps", async ({ page }) => {
  expect(await picturesAroundPulse(page)).toBe(16);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await picturesAroundPulse(page)).toBe(2);
});

test("the rover stands still while a row's picture hides it", async ({ page }) => {
  await page.press("#diagram", "s");
  await page.click("#play");
  await page.click("#table-tab");
  await page.clock.runFor(3000);
  await expect(page.locator("#back")).toBeVisible();
  expect(await roverTime(page)).toBe(0);
});

test("a row can be clicked while the rover plays on", async ({ page }) => {
  await page.click("#play");
  await page.locator("#rows-body tr").nth(1).hover();
  await page.mouse.down();
  await page.clock.runFor(8000);
  await page.mouse.up();
  expect(await roverTime(page)).toBe(15);
  await expect(page.locator("#play")).toHaveText("Play");
});
