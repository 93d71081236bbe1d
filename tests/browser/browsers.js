// How each browser is started. Playwright drives only its own builds of Firefox and WebKit, so Selenium drives those.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Capabilities, WebDriver } from "selenium-webdriver";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { DriverService } from "selenium-webdriver/remote/index.js";

const { args } = JSON.parse(readFileSync(new URL("../../webdriver.json", import.meta.url)))[
  "goog:chromeOptions"
];

/** Playwright's launch options. */
export const CHROMIUM = { executablePath: process.env.CHROMIUM, args };

/** Without a window or a sandbox here, since wasm-pack adds those arguments itself. */
export const CAPABILITIES = {
  chrome: { "goog:chromeOptions": { binary: process.env.CHROMIUM, args } },
  firefox: {
    "moz:firefoxOptions": {
      binary: process.env.FIREFOX,
      // Light, one device pixel to a CSS pixel, and no proxy, whatever the desktop says.
      prefs: {
        "layout.css.prefers-color-scheme.content-override": 1,
        "layout.css.devPixelsPerPx": "1",
        "network.proxy.type": 0,
      },
    },
  },
};

async function drive(command, capabilities, environment, use) {
  const service = new DriverService.Builder(command).setLoopback(true).setEnvironment(environment).build();
  try {
    const executor = new Executor(new HttpClient(await service.start()));
    const driver = WebDriver.createSession(executor, new Capabilities(capabilities));
    await driver.getSession();
    try {
      await use(driver);
    } finally {
      await driver.quit();
    }
  } finally {
    await service.kill();
  }
}

export function inChromium(use) {
  const options = CAPABILITIES.chrome["goog:chromeOptions"];
  const headless = { ...options, args: [...args, "--headless", "--no-sandbox", "--disable-dev-shm-usage"] };
  return drive("chromedriver", { "goog:chromeOptions": headless }, process.env, use);
}

export function inFirefox(use) {
  return drive("geckodriver", CAPABILITIES.firefox, { ...process.env, MOZ_HEADLESS: "1" }, use);
}

/** WebKitGTK has no headless mode. It gets a display of its own, and none of the desktop's settings. */
export async function inWebKit(use) {
  const xvfb = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "2000x1200x24", "-nolisten", "tcp"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  try {
    const display = await Promise.race([
      once(xvfb.stdout, "data"),
      once(xvfb, "exit").then(() => Promise.reject(new Error("Xvfb did not start."))),
    ]);
    const { PATH, HOME } = process.env;
    const DISPLAY = `:${Number(display)}`;
    await drive(
      "WebKitWebDriver",
      {},
      { PATH, HOME, DISPLAY, GDK_BACKEND: "x11", GTK_THEME: "Adwaita" },
      use,
    );
  } finally {
    xvfb.kill();
  }
}
