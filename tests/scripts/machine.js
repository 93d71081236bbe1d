// A pretended machine: a copy of the scripts, and a PATH on which every tool that matters is a stand-in.

import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const COPIED = [".ci", "scripts", "Cargo.toml", "Cargo.lock", "package-lock.json"];
const REAL = "bash cksum dirname env grep mkdir readlink script sed uname".split(" ");
const realPaths = execFileSync("bash", ["-c", `type -P ${REAL.join(" ")}`], { encoding: "utf8" }).split("\n");

export const node = (version) => `[[ $1 == *probe.js ]] || echo v${version}`;
export const rustc = (version, wasmLibraries = "/") =>
  `[[ $1 == -vV ]] && echo "release: ${version}" || echo ${wasmLibraries}`;

/** A machine that lacks nothing. Its linter and compiler fail, which ends a script once it is set up. */
const TOOLS = {
  ...Object.fromEntries(
    "apt-get c++ cc chromedriver chromium firefox git javac ps pypy3 python3 rustup shfmt WebKitWebDriver Xvfb"
      .split(" ")
      .map((name) => [name, ""]),
  ),
  cargo: '[[ $1 == install || $2 == --version ]] || { echo "building with cases=$TYCHO_CASES"; exit 1; }',
  shellcheck: "exit 1",
  node: node("22.12.0"),
  npm: "mkdir -p node_modules",
  rustc: rustc("1.91.0"),
  sudo: '"$@"',
};

/** `changes` gives a tool another Bash body, or takes it away with `null`. */
export function machine(context, changes = {}) {
  const home = mkdtempSync(join(tmpdir(), "tycho-"));
  context.after(() => rmSync(home, { recursive: true }));
  const [bin, checkout, log] = ["bin", "checkout", "log"].map((name) => join(home, name));
  for (const path of COPIED)
    cpSync(new URL(`../../${path}`, import.meta.url), join(checkout, path), { recursive: true });
  mkdirSync(bin);
  for (const [index, name] of REAL.entries()) symlinkSync(realPaths[index], join(bin, name));

  const install = (name, body) =>
    writeFileSync(join(bin, name), `#!${bin}/bash\necho "${name} $*" >>~/log\n${body}\n`, { mode: 0o755 });
  for (const [name, body] of Object.entries({ ...TOOLS, ...changes })) if (body !== null) install(name, body);

  /** With `typed`, the command runs on a terminal. */
  function run(command, typed) {
    writeFileSync(log, "");
    const [program, ...args] =
      typed === undefined ? ["bash", "-c", command] : ["script", "-qec", command, "/dev/null"];
    const env = { PATH: bin, HOME: home, SHELL: join(bin, "bash") };
    const options = { cwd: checkout, env, input: typed, encoding: "utf8", timeout: 60_000 };
    const { status, stdout, stderr } = spawnSync(program, args, options);
    const lines = readFileSync(log, "utf8").split("\n");
    return {
      status,
      output: stdout + stderr,
      calls: (pattern) => lines.filter((line) => pattern.test(line)),
    };
  }
  return { home, install, run };
}
