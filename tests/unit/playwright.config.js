import { defineConfig } from "@playwright/test";

// No test here asks for a page, so no browser is started.
export default defineConfig({
  outputDir: "../../target/playwright-unit",
  forbidOnly: true,
  workers: 1,
  timeout: 120_000,
  reporter: "list",
});
