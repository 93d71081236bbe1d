// The release file in the engines of Firefox and Safari.

import { By, until } from "selenium-webdriver";
import { inFirefox, inWebKit } from "./browsers.js";
import { alwaysWaiting, countInk, expect, FROM_DISK, INK, nextFrame, test } from "./support.js";

/** A row can have its text and yet be clipped, or left behind by the scroll. */
function isArrivalInSight() {
  const row = document.querySelector("tr.arrive");
  const [box, frame] = [row, document.querySelector("#rows")].map((it) => it.getBoundingClientRect());
  // Near its top, since WebKit lays a scroll bar over the rest.
  const found = document.elementFromPoint(frame.left + frame.width / 2, box.top + 3);
  return box.top >= frame.top && box.bottom <= frame.bottom + 1 && row.contains(found);
}

async function loadsSolvesAndDraws(driver) {
  const page = { evaluate: (script, argument) => driver.executeScript(script, argument) };
  const find = (selector) => driver.wait(until.elementLocated(By.css(selector)), 20_000);
  await driver.manage().window().setRect({ width: 1280, height: 900 });
  await driver.get(FROM_DISK);
  await find('#damage[data-value="29"]');
  expect(await countInk(page, INK.hit)).toBeGreaterThan(100);

  await find("#input").clear();
  await find("#input").sendKeys("1000000000000 7 999999 3 3 10 500000000001");
  await find('#damage[data-value="142857999997857149"]');

  // Each engine has its own cap on an element's height, so the longest table is tried here too.
  await page.evaluate((value) => {
    Object.assign(document.querySelector("#input"), { value }).dispatchEvent(new Event("input"));
  }, alwaysWaiting(400_000));
  await find('#damage[data-value="20000000010"]');
  // The note on so many shelters takes room from the list, which then measures itself anew.
  for (const _ of [1, 2]) await nextFrame(page);
  await page.evaluate(() => {
    const rows = document.querySelector("#rows");
    rows.scrollIntoView({ block: "center" });
    rows.scrollTo(0, rows.scrollHeight);
  });
  expect(await find("tr.arrive").getText()).toMatch(/base\s*20,000,000,010\s*0\s*20,000,000,010/);
  await driver.wait(() => page.evaluate(isArrivalInSight), 20_000, "The last row is out of sight.");
  expect(await find("#messages").getText()).toMatch(/^Line 1: There are 400,000 shelters[^\n]*$/);
}

test("loads, solves and draws in Firefox", () => inFirefox(loadsSolvesAndDraws));

test("loads, solves and draws in WebKit", () => {
  test.skip(process.platform !== "linux", "WebKitGTK's driver runs only on Linux.");
  return inWebKit(loadsSolvesAndDraws);
});
