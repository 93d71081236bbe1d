// Writes the docs' figures, and a screenshot of the release file as it opens on a laptop.

import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { CHROMIUM } from "../../tests/browser/browsers.js";
import { DOCS, FIGURES } from "./figures.js";

for (const [name, svg] of Object.entries(FIGURES)) writeFileSync(new URL(name, DOCS), svg);

const browser = await chromium.launch(CHROMIUM);
const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, deviceScaleFactor: 1.5 });
await page.goto(new URL("../www/dist/index.html", DOCS).href);
await page.waitForSelector("#damage[data-value]");
await page.evaluate(() => new Promise(requestAnimationFrame));
await page.screenshot({ path: fileURLToPath(new URL("page.png", DOCS)) });
await browser.close();
