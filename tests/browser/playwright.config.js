import { readFileSync } from "node:fs";
import { defineConfig } from "@playwright/test";

const { args } = JSON.parse(readFileSync(new URL("../../webdriver.json", import.meta.url)))[
  "goog:chromeOptions"
];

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
    launchOptions: { executablePath: process.env.CHROMIUM, args },
  },
});
