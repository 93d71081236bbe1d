// Through Selenium, because Playwright drives only its own build of Firefox.

import { Builder, By, until } from "selenium-webdriver";
import firefox from "selenium-webdriver/firefox.js";
import { alwaysWaiting, countInk, expect, FROM_DISK, INK, test } from "./support.js";

test("the release file loads, solves and draws in Firefox", async () => {
  const driver = await new Builder()
    .forBrowser("firefox")
    .setFirefoxOptions(new firefox.Options().setBinary(process.env.FIREFOX).addArguments("--headless"))
    .setFirefoxService(new firefox.ServiceBuilder(process.env.GECKODRIVER))
    .build();
  const page = { evaluate: (script, argument) => driver.executeScript(script, argument) };
  const find = (selector) => driver.wait(until.elementLocated(By.css(selector)), 20_000);
  try {
    await driver.get(FROM_DISK);
    await find('#damage[data-value="29"]');
    expect(await countInk(page, INK.hit)).toBeGreaterThan(200);

    await find("#input").clear();
    await find("#input").sendKeys("1000000000000 7 999999 3 3 10 500000000001");
    await find('#damage[data-value="142857999997857149"]');

    // Firefox has the lowest cap on an element's height, so the longest table is tried here too.
    await page.evaluate((value) => {
      Object.assign(document.querySelector("#input"), { value }).dispatchEvent(new Event("input"));
      document.querySelector("#legs").scrollTo(0, 2 ** 24);
    }, alwaysWaiting(400_000));
    expect(await find("tr.arrive").getText()).toContain("20,000,000,010 Arrive at the base");
    expect(await find("#messages").getText()).toMatch(/^Line 1: There are 400,000 shelters[^\n]*$/);
  } finally {
    await driver.quit();
  }
});
