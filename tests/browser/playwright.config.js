import { defineConfig } from "@playwright/test";
import { CHROMIUM } from "./browsers.js";

export default defineConfig({
  outputDir: "../../target/playwright",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    viewport: { width: 1280, height: 900 },
    // Playwright pins the locale, the colour scheme and the pixel ratio by itself.
    timezoneId: "UTC",
    launchOptions: CHROMIUM,
  },
});
