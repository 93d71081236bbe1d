import { readFileSync } from "node:fs";
import { initSync } from "./tycho.js";

initSync({ module: readFileSync(new URL("./tycho_bg.wasm", import.meta.url)) });

export { solve } from "./tycho.js";
