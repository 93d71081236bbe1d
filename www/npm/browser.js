import init from "./tycho.js";
import wasm from "./wasm.js";

await init({ module_or_path: wasm });

export { solve } from "./tycho.js";
