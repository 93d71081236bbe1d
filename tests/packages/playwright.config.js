import browser from "../browser/playwright.config.js";

// One worker, so that the package is installed once.
export default { ...browser, workers: 1 };
