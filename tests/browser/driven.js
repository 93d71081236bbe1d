// As much of Playwright's `page` as the tests of every engine use, on top of a Selenium driver.

import { randomUUID } from "node:crypto";
import { By, Key, Origin } from "selenium-webdriver";

/** `ArrowUp` is Selenium's `ARROW_UP`. Selenium drives only Linux's WebKit, but Firefox on a Mac too. */
function keyNamed(name) {
  if (name === "ControlOrMeta") return process.platform === "darwin" ? Key.META : Key.CONTROL;
  return name.length === 1 ? name : Key[name.replace(/\B[A-Z]/g, "_$&").toUpperCase()];
}

/** A driver acts on one tab at a time, so a test with several brings each to the front before it uses it. */
export function pageOf(driver, handle) {
  const act = (add) => add(driver.actions({ async: true })).perform();
  const evaluate = (script, ...values) => driver.executeScript(script, ...values);
  const find = (selector) => driver.findElement(By.css(selector));
  const locator = (selector) => ({
    evaluate: async (script, value) => evaluate(script, await find(selector), value),
    boundingBox: () =>
      locator(selector).evaluate((it) => {
        const { x, y, width, height } = it.getBoundingClientRect();
        return { x, y, width, height };
      }),
  });

  let at = { x: 0, y: 0 };
  const mouse = {
    async move(x, y, { steps = 1 } = {}) {
      const from = at;
      for (let step = 1; step <= steps; step++) {
        const between = (start, end) => Math.round(start + ((end - start) * step) / steps);
        at = { x: between(from.x, x), y: between(from.y, y) };
        await act((it) => it.move({ ...at, duration: 0 }));
      }
    },
    down: () => act((it) => it.press()),
    up: () => act((it) => it.release()),
    click: (x, y) => mouse.move(x, y).then(() => act((it) => it.click())),
    dblclick: (x, y) => mouse.move(x, y).then(() => act((it) => it.doubleClick())),
    wheel(across, down) {
      // WebKit's driver takes a wheel's last turn away from its next, so each turn has a wheel of its own.
      const Wheel = driver.actions().wheel().constructor;
      const wheel = new Wheel(randomUUID());
      return act((it) =>
        it.insert(wheel, wheel.scroll(at.x, at.y, across, Math.round(down), Origin.VIEWPORT, 0)),
      );
    },
  };

  const keyboard = {
    down: (name) => act((it) => it.keyDown(keyNamed(name))),
    up: (name) => act((it) => it.keyUp(keyNamed(name))),
    type: (text) => act((it) => it.sendKeys(text.replaceAll("\n", Key.RETURN))),
    async press(chord) {
      for (const name of chord.split("+")) await keyboard.down(name);
      for (const name of chord.split("+").toReversed()) await keyboard.up(name);
    },
  };

  const focus = (selector) => locator(selector).evaluate((it) => it.focus());
  const setValue = (selector, value) =>
    locator(selector).evaluate((field, value) => {
      field.focus();
      field.value = value;
      for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
    }, value);

  return {
    evaluate,
    locator,
    mouse,
    keyboard,
    focus,
    fill: setValue,
    selectOption: setValue,
    goto: (url) => driver.get(url),
    reload: () => driver.navigate().refresh(),
    bringToFront: () => driver.switchTo().window(handle),
    close: () => driver.close(),
    context: () => ({
      async newPage() {
        // WebKit's driver never finishes a click in a second tab of one window.
        await driver.switchTo().newWindow("window");
        return pageOf(driver, await driver.getWindowHandle());
      },
    }),
    async click(selector) {
      // The drivers' own scrolling would leave it behind the picture of a narrow page.
      await locator(selector).evaluate((it) => it.scrollIntoView({ block: "nearest" }));
      const { x, y, width, height } = await locator(selector).boundingBox();
      await mouse.click(x + width / 2, y + height / 2);
    },
    press: (selector, chord) => focus(selector).then(() => keyboard.press(chord)),
    async setViewportSize({ width, height }) {
      const window = driver.manage().window();
      const [outer, inner] = [await window.getRect(), await evaluate(() => [innerWidth, innerHeight])];
      await window.setRect({
        width: width + outer.width - inner[0],
        height: height + outer.height - inner[1],
      });
      const hasSize = (width, height) => innerWidth === width && innerHeight === height;
      await driver.wait(() => evaluate(hasSize, width, height), 20_000, "The window did not take its size.");
    },
  };
}
