import { deepEqual, doesNotMatch, equal, match, ok } from "node:assert/strict";
import { describe, test } from "node:test";
import { machine, node, rustc } from "./machine.js";

const APT_INSTALL = /^apt-get .*install/;
const ANY_CHANGE = /^(apt-get|rustup|npm|cargo install)/;
const BARE = { shfmt: null, chromium: null, firefox: null, Xvfb: null };
const NO_WASM = { rustc: rustc("1.91.0", "/absent"), rustup: "exit 1" };
const packagesOf = ({ calls }) => calls(APT_INSTALL).map((call) => call.replace(/.* --\S+ /, ""));

describe("installing", { skip: process.platform !== "linux" && "apt and this `script` are Linux's" }, () => {
  test("on a terminal, one question names everything", (t) => {
    const result = machine(t, { ...BARE, ...NO_WASM, rustup: "" }).run("scripts/test", "y\n");
    equal(result.output.match(/Go ahead\?/g).length, 1);
    match(result.output, /wasm32.*rustc-web.*shfmt.*chromium.*firefox-esr.*xvfb.*Go ahead/s);
    deepEqual(packagesOf(result), ["shfmt chromium firefox-esr xvfb"]);
    deepEqual(result.calls(/^rustup/), ["rustup target add wasm32-unknown-unknown"]);
  });

  test("any answer but yes changes nothing, and says what to do by hand", (t) => {
    const { run } = machine(t, { ...BARE, ...NO_WASM });
    for (const typed of ["n\n", "\n", "\x04"]) {
      const { status, output, calls } = run("scripts/test", typed);
      deepEqual([status, calls(ANY_CHANGE)], [1, []]);
      match(output, /Install shfmt and put it on PATH/);
    }
  });

  test("nobody is asked when unattended, or when nothing is missing", (t) => {
    const { run } = machine(t, BARE);
    for (const result of [run("scripts/test lint"), run("CI=true scripts/test lint", "")]) {
      doesNotMatch(result.output, /Go ahead/);
      deepEqual(packagesOf(result), ["shfmt"]);
    }
    match(run("scripts/test core", "").output, /building/);
  });

  test("a packaged Rust is not removed when rustup fails", (t) => {
    const conflicting = "[[ $* != *rustc-web* ]] || { [[ $* != *--no-remove* ]] && echo removed >>~/log; }";
    const { status, output, calls } = machine(t, { ...NO_WASM, "apt-get": conflicting }).run("scripts/build");
    deepEqual([status, calls(/^removed/), calls(APT_INSTALL).length], [1, [], 1]);
    match(output, /without removing a package.*rustup target add/s);
  });

  test("without apt, everything missing is named at once", (t) => {
    const { status, output, calls } = machine(t, { ...BARE, "apt-get": null }).run("scripts/test");
    deepEqual([status, calls(ANY_CHANGE)], [1, []]);
    match(output, /Install shfmt.*Install chromium.*Install firefox-esr.*Install Xvfb/s);
  });

  test("the stage that tries the judge installs its languages", (t) => {
    const { run } = machine(t, { javac: null, python3: null, pypy3: null });
    deepEqual(packagesOf(run("scripts/test core")), ["default-jdk-headless python3 pypy3"]);
  });

  test("a stage installs only what it needs", (t) => {
    const { run } = machine(t, BARE);
    for (const [stage, packages, crates] of [
      ["lint", "shfmt", "wasm-bindgen-cli"],
      ["unit", "", "wasm-bindgen-cli"],
      ["core", "", ""],
      ["wasm", "chromium firefox-esr", "geckodriver wasm-bindgen-cli wasm-pack"],
      ["packages", "chromium", "wasm-bindgen-cli"],
      ["page", "chromium firefox-esr xvfb", "geckodriver wasm-bindgen-cli"],
    ]) {
      const result = run(`scripts/test ${stage}`);
      const built = result.calls(/^cargo install/).map((call) => /(\S+)@[\d.]+$/.exec(call)[1]);
      deepEqual([packagesOf(result).join(), built.join(" ")], [packages, crates], stage);
    }
  });
});

describe("versions", () => {
  test("Node is held to the build tools' range before anything is installed", (t) => {
    const { run, install } = machine(t);
    for (const version of ["18.20.8", "20.9.0", "20.18.3", "21.7.3", "22.0.0", "22.11.0"]) {
      install("node", node(version));
      const { status, output, calls } = run("scripts/build");
      deepEqual([status, calls(ANY_CHANGE)], [1, []], version);
      match(output, /20\.19.*22\.12/);
    }
    // Each is a switch of Node, so none may trust the last one's node_modules.
    for (const version of ["20.19.0", "20.20.2", "22.12.0", "23.0.0", "24.1.0"]) {
      install("node", node(version));
      equal(run("scripts/build").calls(/^npm ci/).length, 1, version);
    }
    deepEqual(run("scripts/build").calls(/^npm/), []);
    equal(run("echo >>package-lock.json; scripts/build").calls(/^npm ci/).length, 1);
  });

  test("Rust is held to Cargo.toml's version", (t) => {
    const { run, install } = machine(t, { rustc: rustc("1.90.0") });
    match(run("scripts/test core").output, /Rust 1\.90\.0 is too old.*1\.91/s);
    install("rustc", rustc("1.100.0-nightly"));
    match(run("scripts/test core").output, /building/);
  });
});

describe("browsers", () => {
  const firefox = 'exec /snap/bin/firefox "$@"';
  const probed = ({ calls }) => calls(/^probed firefox/).map((call) => call.replace(/.*\//, ""));
  const probing = '[[ $1 == *probe.js ]] && echo "probed $2 $FIREFOX" >>~/log || echo v22.12.0';

  test("a snap is refused at once, unless another Firefox is there or is named", (t) => {
    const { run, install } = machine(t, { firefox, node: probing, mine: "" });
    const { status, output, calls } = run("scripts/test wasm");
    deepEqual([status, calls(ANY_CHANGE)], [1, []]);
    match(output, /firefox is a snap.*set FIREFOX/s);
    deepEqual(probed(run("FIREFOX=mine scripts/test wasm")), ["mine"]);
    match(run("FIREFOX=/absent scripts/test wasm").output, /FIREFOX is \/absent, which is not a program/);
    install("firefox-esr", "");
    deepEqual(probed(run("scripts/test wasm")), ["firefox-esr"]);
  });

  test("one that cannot be driven ends the run before anything is built", (t) => {
    const { status, output } = machine(t, { node: "[[ $2 != firefox ]] && echo v22.12.0" }).run(
      "scripts/test page",
    );
    equal(status, 1);
    doesNotMatch(output, /building/);
  });
});

describe("arguments", () => {
  test("only a folder that is named gives more cases", (t) => {
    const { run, home } = machine(t);
    match(run("TYCHO_CASES=/stray scripts/test core").output, /cases=\n/);
    ok(
      run("cd ..; mkdir page; >page/1.in; checkout/scripts/test page core").output.includes(
        `=${home}/page\n`,
      ),
    );
    const { status, output } = run("scripts/test cor");
    equal(status, 1);
    match(output, /cor is not a stage.*lint unit core wasm packages page/s);
  });

  test("a filter goes to the runner of one stage", (t) => {
    const { run } = machine(t, { cargo: "", rm: "", "wasm-bindgen": "", playwright: "" });
    deepEqual(run("scripts/test core -- reader").calls(/^cargo test/), ["cargo test --locked reader"]);
    deepEqual(run("scripts/test unit -- -g page").calls(/^playwright/), [
      "playwright test --config tests/unit -g page",
    ]);
    for (const stages of ["", "lint", "unit core"]) {
      const { status, output, calls } = run(`scripts/test ${stages} -- reader`);
      deepEqual([status, calls(/./)], [1, []], stages);
      match(output, /needs exactly one stage/);
    }
  });

  test("CI says when the official cases are absent, and goes on", (t) => {
    const { run } = machine(t, { shellcheck: 'echo "linting with cases=$TYCHO_CASES" >&2; exit 1' });
    match(run(".ci/run").output, /official cases are absent.*linting with cases=\n/s);
    const { output } = run("mkdir -p ../shared/boi2023/cases; .ci/run");
    match(output, /linting with cases=.*\/shared\/boi2023\/cases\n/);
    doesNotMatch(output, /absent/);
  });
});
