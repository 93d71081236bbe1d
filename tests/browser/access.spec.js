import AxeBuilder from "@axe-core/playwright";
import { alwaysWaiting, countInk, expect, expectDamage, INK, LONGEST, pick, test } from "./support.js";

for (const colorScheme of ["light", "dark"]) {
  for (const width of [1280, 360]) {
    test(`axe-core finds nothing in the ${colorScheme} theme at ${width} px, and nothing sticks out`, async ({
      app,
    }) => {
      const check = async () => {
        const { violations } = await new AxeBuilder({ page: app }).analyze();
        expect(violations.map(({ id, nodes }) => [id, nodes.map((node) => node.html)])).toEqual([]);
        expect(await app.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      };
      await app.emulateMedia({ colorScheme });
      await app.setViewportSize({ width, height: 800 });
      await check();

      for (const summary of await app.locator("summary").all()) await summary.click();
      await app.getByLabel("Your own plan").check();
      await app.fill("#claim", "33");
      await pick(app, `${alwaysWaiting(5000)}7\nOutput\n12`);
      await expectDamage(app, 250_000_010);
      await app.click("#next-event");
      await check();

      await app.fill("#input", LONGEST);
      await app.fill("#input", "18 4 x");
      await check();
    });
  }
}

test("the longest numbers fit the table on a phone", async ({ app }) => {
  await app.setViewportSize({ width: 360, height: 800 });
  for (const text of [LONGEST, "1000000000000 7 999999 3 3 10 500000000001", "999000 7 0 1 7"]) {
    await app.fill("#input", text);
    expect(await app.locator("#legs").evaluate((rows) => rows.scrollWidth - rows.clientWidth), text).toBe(0);
  }
});

test("the keyboard reaches the diagram, the table and the tools", async ({ app }) => {
  const reached = [];
  for (let count = 0; count < 32; count++) {
    await app.keyboard.press("Tab");
    reached.push(
      await app.evaluate(() => document.activeElement.id || document.activeElement.textContent.trim()),
    );
  }
  expect(reached).toEqual(
    expect.arrayContaining(["input", "file", "diagram", "play", "scrub", "legs", "Keys and gestures"]),
  );
});

test("redraws on a change of size, pixel ratio or theme", async ({ app }) => {
  const ratio = () =>
    app.locator("#diagram").evaluate((canvas) => (canvas.width / canvas.clientWidth).toFixed(2));
  await app.setViewportSize({ width: 700, height: 900 });
  await expect.poll(ratio).toBe("1.00");
  await app.emulateMedia({ colorScheme: "dark" });
  await expect.poll(() => countInk(app, INK.darkPaper)).toBeGreaterThan(100_000);
  const browser = await app.context().newCDPSession(app);
  await browser.send("Emulation.setDeviceMetricsOverride", {
    width: 700,
    height: 901,
    deviceScaleFactor: 2,
    mobile: false,
  });
  await expect.poll(ratio).toBe("2.00");
});
