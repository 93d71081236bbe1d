import { initSync } from "./tycho.js";
import wasm from "./wasm.js";

initSync({ module: wasm });

export { solve } from "./tycho.js";
