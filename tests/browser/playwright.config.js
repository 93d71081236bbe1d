import { readFileSync } from "node:fs";
import { defineConfig } from "@playwright/test";

const { args } = JSON.parse(readFileSync(new URL("../../webdriver.json", import.meta.url)))[
  "goog:chromeOptions"
];
const chromium = { launchOptions: { executablePath: process.env.CHROMIUM, args } };

export default defineConfig({
  outputDir: "../../target/playwright",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: { viewport: { width: 1280, height: 900 } },
  projects: [
    { name: "chromium", use: chromium },
    {
      name: "firefox",
      testMatch: "release.spec.js",
      // This channel drives an ordinary Firefox rather than Playwright's own build.
      use: {
        browserName: "firefox",
        channel: "moz-firefox",
        launchOptions: { executablePath: process.env.FIREFOX },
      },
    },
  ],
});
