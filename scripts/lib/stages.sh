# shellcheck shell=bash
# The stages of scripts/test: what each wants installed, and what it runs. Its arguments are the filter.

source scripts/lib/build.sh

readonly WASM_PACK_VERSION=0.15.1

# Settings that would colour the output that tests compare, or change what is checked, or in which browser.
unset FORCE_COLOR CLICOLOR_FORCE SHELLCHECK_OPTS NO_HEADLESS "${!PROPTEST_@}" "${!SELENIUM_@}" "${!WASM_BINDGEN_@}" \
  {CHROME,GECKO,MSEDGE,SAFARI}DRIVER{,_REMOTE}
# The drivers and the test servers are on loopback, which a proxy cannot reach.
export no_proxy=127.0.0.1,localhost,${no_proxy:-${NO_PROXY:-}}
export NO_PROXY=$no_proxy

build_wasm_once() {
  [[ -n $is_wasm_built ]] || build_wasm
  is_wasm_built=yes
}
is_wasm_built=

want_for_lint() {
  want_wasm
  want_rust_linters
  want_command shellcheck shellcheck
  want_command shfmt shfmt
  want_command script bsdutils
}

run_lint() {
  say "Formatters, linters and types"
  local script shell_scripts=(.ci/run tests/packages/*.sh scripts/lib/*.sh)
  for script in scripts/*; do [[ -d $script ]] || shell_scripts+=("$script"); done
  shellcheck --norc --external-sources "${shell_scripts[@]}"
  shfmt --diff --indent 2 "${shell_scripts[@]}"
  cargo fmt --check
  biome ci --colors=off --error-on-warnings
  cargo clippy --quiet --locked --all-targets -- --deny warnings
  # Called directly, since `cargo clippy` would find rustup's before the wasm toolchain's.
  with_wasm cargo-clippy clippy --quiet --locked --lib --tests -- --deny warnings
  RUSTDOCFLAGS="--deny warnings" cargo doc --quiet --locked --no-deps
  # The page's types come from the module's.
  build_wasm_once
  tsc --project www
  tsc --project benches --noEmit
  build_page
  say "The built styles, against the oldest browsers"
  node --test --test-reporter spec tests/styles/styles.test.js
  say "The scripts, on pretended machines"
  node --test --test-reporter spec tests/scripts/setup.test.js
}

want_for_unit() { want_wasm; }

run_unit() {
  build_wasm_once
  say "The page's model, without a browser"
  playwright test --config tests/unit "$@"
}

want_for_core() {
  want_rust
  want_command c++ g++
  # The judge is tried on programs in every language that it builds.
  want_command javac default-jdk-headless
  want_command python3 python3
  want_command pypy3 pypy3
  want_command ps procps
}

run_core() {
  say "The core and the commands"
  cargo test --locked "$@"
}

want_for_wasm() {
  want_chromedriver
  want_firefox
  want_wasm
  want_crate wasm-pack $WASM_PACK_VERSION wasm-pack
}

run_wasm() {
  say "The core and the wasm exports, in Chromium and in Firefox"
  mkdir -p target
  node --input-type=module --eval '
    import { CAPABILITIES } from "./tests/browser/browsers.js";
    console.log(JSON.stringify({ ...CAPABILITIES.chrome, ...CAPABILITIES.firefox }))' >target/webdriver.json
  local -x WASM_BINDGEN_TEST_WEBDRIVER_JSON=$PWD/target/webdriver.json
  # This and the build below are as the README gives them.
  with_wasm wasm-pack test --headless --chrome "$@"
  with_wasm wasm-pack test --headless --firefox "$@"
  say "A plain wasm-pack build"
  rm -rf pkg
  with_wasm wasm-pack build
  node --experimental-wasm-modules --no-warnings --input-type=module --eval '
    import { equal } from "node:assert/strict";
    import { solve } from "./pkg/tycho.js";
    equal(solve("18 4 5 2 8 15").damage, 29n)'
}

want_for_packages() {
  want_chromium
  want_wasm
  want_rust_linters
  want_command git git
}

run_packages() {
  build_commands
  say "The commands, and the crate outside the checkout"
  tests/packages/crate.sh
  build_wasm_once
  pack_for_npm
  playwright test --config tests/packages "$@"
}

want_for_page() {
  want_chromium
  want_firefox
  want_webkit
  want_wasm
}

run_page() {
  build_wasm_once
  build_page
  say "The release file"
  playwright test --config tests/browser "$@"
}
