// What the tests call of the page's model. `browser.js` bundles this, and runs it once for each tab.

export { coreLoaded, generate } from "../../www/src/base/core.ts";
export { titleOf } from "../../www/src/model/describing.ts";
export * from "../../www/src/model/editing.ts";
export * from "../../www/src/model/files.ts";
export * from "../../www/src/model/looking.ts";
export * from "../../www/src/model/opening.ts";
export * from "../../www/src/model/planning.ts";
export * from "../../www/src/model/preferring.ts";
export * from "../../www/src/model/recent.ts";
export * from "../../www/src/model/sharing.ts";
export { state } from "../../www/src/model/store.ts";
export { entries, rowsOf } from "../../www/src/work/recent.ts";
