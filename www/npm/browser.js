import init from "./tycho.js";

await init({ module_or_path: new URL("./tycho_bg.wasm", import.meta.url) });

export { solve } from "./tycho.js";
