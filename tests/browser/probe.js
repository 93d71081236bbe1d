// node probe.js BROWSER: starts it as the tests will. If it cannot be driven, says what to do.

import { chromium } from "@playwright/test";
import { CHROMIUM, inChromium, inFirefox, inWebKit } from "./browsers.js";

const SECONDS = 30;
const openBlank = (driver) => driver.get("about:blank");
const instead = (name, variable) =>
  `Set ${variable} to a ${name} that is not a snap or a flatpak, such as its maker's own build.`;

const [name, start, advice] = {
  chromium: [
    process.env.CHROMIUM,
    async () => (await chromium.launch(CHROMIUM)).close(),
    instead("Chromium or Chrome", "CHROMIUM"),
  ],
  chromedriver: [
    process.env.CHROMIUM,
    () => inChromium(openBlank),
    "Put the chromedriver of the same version first on PATH.",
  ],
  firefox: [process.env.FIREFOX, () => inFirefox(openBlank), instead("Firefox", "FIREFOX")],
  webkit: [
    "WebKit",
    () => inWebKit(openBlank),
    "Install WebKitGTK's WebKitWebDriver, its MiniBrowser and Xvfb.",
  ],
}[process.argv[2]];

function fail(reason) {
  console.error(`error: ${name} cannot be driven: ${reason}\n  ${advice}`);
  console.error("  `scripts/test lint core` needs no browser.");
  process.exit(1);
}

setTimeout(() => fail(`no answer in ${SECONDS} seconds.`), SECONDS * 1000).unref();
await start().catch((error) => fail(error.message.split("\n").slice(0, 2).join(" ")));
