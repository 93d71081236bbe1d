import { createHash } from "node:crypto";
import { defineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

/** Vite leaves the markup as it is written. No element of the body keeps its white space. */
function withoutIndents(html: string): string {
  return html.replace(/<body>.*/s, (body) => body.replace(/<!--.*?-->/gs, "").replace(/\n\s*/g, " "));
}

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
      page.source = withPolicy(withoutIndents(String(page.source)));
    },
  },
};

export default defineConfig({
  assetsInclude: ["**/*.gz"],
  // The oldest browsers that can run the module and unpack it. Scripts and styles are lowered to suit them.
  build: { target: ["chrome97", "firefox113", "safari16.4"], modulePreload: false },
  plugins: [viteSingleFile(), contentSecurityPolicy],
});
