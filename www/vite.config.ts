import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { join } from "node:path";
import { promisify } from "node:util";
import { defineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import OLDEST from "./browsers.json" with { type: "json" };

const BYTE_ORDER_MARK = "\ufeff";

/** Allows the page its own inlined script and style, by their hashes, and nothing from the network. */
function withPolicy(html: string): string {
  const hashOf = (tag: string): string => {
    const content = new RegExp(`<${tag}[^>]*>(.*?)</${tag}>`, "s").exec(html)?.[1];
    if (!content) throw new Error(`The page has no inlined ${tag}.`);
    return `'sha256-${createHash("sha256").update(content).digest("base64")}'`;
  };
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf("script")} 'wasm-unsafe-eval'`,
    `style-src ${hashOf("style")}`,
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  return html.replace(
    /<meta charset[^>]*>/,
    `$&<meta http-equiv="Content-Security-Policy" content="${policy}">`,
  );
}

const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  enforce: "post",
  generateBundle: {
    order: "post",
    handler(_options, bundle): void {
      const page = bundle["index.html"];
      if (page?.type !== "asset") throw new Error("The build made no index.html.");
      // A host's `charset` overrules the page's own, and would change the hashed text. This mark overrules both.
      page.source = BYTE_ORDER_MARK + withPolicy(String(page.source));
    },
  },
};

/** For scripts/dev. Vite reloads the page once the new module is in www/pkg. */
const rebuildOnRustChange: Plugin = {
  name: "rebuild-on-rust-change",
  configureServer({ config: { root, logger }, watcher, hot }): void {
    const rebuild = (): Promise<void> =>
      promisify(execFile)(join(root, "../scripts/dev"), ["--module"]).then(
        ({ stderr }) => logger.info(stderr.trimEnd()),
        ({ message }: Error) => {
          logger.error(message);
          hot.send({ type: "error", err: { message, stack: "" } });
        },
      );
    // One build runs at a time, and one more covers all the changes that are made meanwhile.
    let [builds, isWaiting] = [Promise.resolve(), false];
    watcher.add(join(root, "../src")).on("change", (path) => {
      if (!path.endsWith(".rs") || isWaiting) return;
      isWaiting = true;
      builds = builds.then(() => {
        isWaiting = false;
        return rebuild();
      });
    });
  },
};

export default defineConfig({
  assetsInclude: ["**/*.gz"],
  // Scripts and styles are lowered to suit the oldest browsers that can run the module and unpack it.
  build: { target: Object.entries(OLDEST).map((browser) => browser.join("")), modulePreload: false },
  plugins: [viteSingleFile(), contentSecurityPolicy, rebuildOnRustChange],
});
