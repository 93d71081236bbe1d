// The npm package, installed into a project outside the checkout.

import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, expectDamage, inCheckout, SAMPLE_5, test } from "../browser/support.js";

let project;
const inPackage = (name) => join(project, "node_modules/tycho-wasm", name);
const write = (name, text) => writeFileSync(join(project, name), text);
const run = (command, ...args) => execFileSync(command, args, { cwd: project, encoding: "utf8" });
const readmeExample = () => /```js\n(.*?)```/s.exec(readFileSync(inPackage("README.md"), "utf8"))[1];
const pageThatImports = (path) =>
  `<script type="module">import { solve } from "${path}"; document.title = solve("18 4 5 2 8 15").damage;</script>`;

test.beforeAll(() => {
  project = realpathSync(mkdtempSync(join(tmpdir(), "tycho-")));
  cpSync(inCheckout("tests/packages/app"), project, { recursive: true });
  const tarball = readdirSync(inCheckout("target/npm")).find((name) => name.endsWith(".tgz"));
  const options = [
    "--include=optional",
    "--prefer-offline",
    "--ignore-scripts",
    "--no-audit",
    "--engine-strict",
  ];
  run("npm", "install", ...options, inCheckout("target/npm", tarball));
  write("index.html", pageThatImports("tycho-wasm"));
});

test.afterAll(() => rmSync(project, { recursive: true }));

test("the README's example runs in Node", () => {
  write("example.js", readmeExample());
  // Playwright's workers force colour on.
  expect(run("env", "-u", "FORCE_COLOR", "node", "example.js")).toBe(
    "29n [ { position: 15, from: 15, until: 16 } ]\n",
  );
});

test("the README's example passes the type checker", () => {
  write("example.ts", `${readmeExample()}export const exact: bigint = best.damage;\n`);
  const tsc = inCheckout("node_modules/.bin/tsc");
  expect(run(tsc, "--noEmit", "--strict", "--module", "nodenext", "example.ts")).toBe("");
});

test("the page opens from where the README says, and a program can find it", async ({ page }) => {
  const [path] = /node_modules\S+html/.exec(readFileSync(inPackage("README.md"), "utf8"));
  expect(run("node", "--print", 'require.resolve("tycho-wasm/index.html")')).toBe(`${join(project, path)}\n`);
  await page.goto(pathToFileURL(join(project, path)).href);
  await page.fill("#input", SAMPLE_5);
  await expectDamage(page, 172);
});

test("solves in a browser with no bundler", async ({ page, serve }) => {
  const files = readdirSync(inPackage("")).map((name) => [
    `/${name}`,
    ["text/javascript", readFileSync(inPackage(name))],
  ]);
  const { origin } = await serve({
    "/": ["text/html", pageThatImports("./browser.js")],
    ...Object.fromEntries(files),
  });
  await page.goto(origin);
  await expect(page).toHaveTitle("29");
});

for (const [version, home] of [
  [7, () => project],
  [8, inCheckout],
]) {
  test(`solves under Vite ${version}'s dev server, and in its build`, async ({ page }) => {
    const vite = await import(pathToFileURL(join(home(), "node_modules/vite/dist/node/index.js")));
    expect(Number.parseInt(vite.version, 10)).toBe(version);
    const address = { host: "127.0.0.1", port: 0 };
    const config = { root: project, cacheDir: `node_modules/.vite-${version}`, logLevel: "warn" };
    const solvesFrom = async (server) => {
      try {
        await page.goto(server.resolvedUrls.local[0]);
        await expect(page).toHaveTitle("29");
      } finally {
        await server.close();
      }
    };
    await solvesFrom(await (await vite.createServer({ ...config, server: address })).listen());
    await vite.build(config);
    await solvesFrom(await vite.preview({ ...config, preview: address }));
  });
}
