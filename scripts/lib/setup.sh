# shellcheck shell=bash
# The tools that a script needs. It names them with `want_…`, which changes nothing on the machine,
# and then calls `install_wanted` once. Sourced from the repository's root.

readonly WASM_TARGET=wasm32-unknown-unknown
readonly TOOL_CACHE=${TYCHO_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/tycho}
# Panic messages name source files, and the page must not carry the builder's folders.
readonly HIDE_CARGO_HOME=--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}/registry/src=crates

source scripts/lib/install.sh
source scripts/lib/debian-wasm.sh
source scripts/lib/browsers.sh

# What `install_wanted` does once apt is done: functions, each with its arguments.
steps=()
later() { is_among "$*" "${steps[@]:-}" || steps+=("$*"); }

install_wanted() {
  local step
  ask_once
  if ((${#apt_packages[@]} > 0)); then apt_install "${apt_packages[@]}"; fi
  for step in ${steps[@]+"${steps[@]}"}; do $step; done
}

# is_at_least VERSION LEAST: compares the first two numbers of each.
is_at_least() {
  local major minor least_major least_minor
  IFS=. read -r major minor _ <<<"$1"
  IFS=. read -r least_major least_minor _ <<<"$2"
  ((major > least_major || (major == least_major && minor >= least_minor)))
}

locked_version() {
  grep -A1 -x "name = \"$1\"" Cargo.lock | sed -n 's/^version = "\(.*\)"$/\1/p'
}

want_rust() {
  if have cargo; then
    check_rust
  else
    want_packages "Install Rust from https://rustup.rs." rustc-web cargo-web
    later check_rust
  fi
  want_command cc build-essential
}

check_rust() {
  local least version
  least=$(sed -n 's/^rust-version = "\(.*\)"$/\1/p' Cargo.toml)
  version=$(rustc -vV | sed -n 's/^release: //p')
  is_at_least "$version" "$least" ||
    fail "Rust $version is too old." "Install $least or later from https://rustup.rs, or run: rustup update"
}

want_rust_linters() {
  want_rust
  if cargo clippy --version &>/dev/null && cargo fmt --version &>/dev/null; then return; fi
  if have rustup; then
    plan_change "with rustup: clippy rustfmt" "Run: rustup component add clippy rustfmt"
    later rustup component add clippy rustfmt
  else
    want_packages "Install clippy and rustfmt." rust-web-clippy rustfmt-web
  fi
}

# want_crate CRATE VERSION COMMAND: puts exactly that version first on PATH.
want_crate() {
  want_rust
  if have "$3" && [[ $("$3" --version) == *" $2"* ]]; then return; fi
  PATH=$TOOL_CACHE/$1-$2/bin:$PATH
  [[ -x $TOOL_CACHE/$1-$2/bin/$3 ]] || later build_crate "$@"
}

build_crate() {
  local root=$TOOL_CACHE/$1-$2
  say "Building $1 $2 into $root (once; a minute or two)"
  # A debug build is ready in a third of the time, and these tools do little work.
  CARGO_PROFILE_DEV_DEBUG=0 cargo install --quiet --locked --debug --root "$root" "$1@$2" ||
    fail "Could not build $1." "Install version $2 and put $3 on PATH."
  # Bash remembers where it found the other version.
  hash -r
}

want_wasm() {
  want_rust
  has_wasm_target || debian_wasm_is_built || want_wasm_target
  # The command and the crate share an unstable format, so their versions must be equal.
  want_crate wasm-bindgen-cli "$(locked_version wasm-bindgen)" wasm-bindgen
  # For the page's tools, and the wasm-opt that wasm-pack calls.
  want_node_modules
}

has_wasm_target() { [[ -d $(rustc --print target-libdir --target $WASM_TARGET 2>/dev/null) ]]; }

want_wasm_target() {
  local advice="Install Rust's wasm target: rustup target add $WASM_TARGET" ways=
  if have rustup; then ways="with rustup: $WASM_TARGET"; fi
  if can_use_apt; then ways+="${ways:+; or, if that fails, }with apt: ${DEBIAN_WASM_PACKAGES[*]} and their lld"; fi
  [[ -n $ways ]] || fail "This Rust cannot build for wasm." "$advice"
  plan_change "$ways" "$advice"
  later add_wasm_target
}

add_wasm_target() {
  if have rustup; then
    RUST_BACKTRACE=0 RUSTUP_MAX_RETRIES=0 RUSTUP_DOWNLOAD_TIMEOUT=30 rustup target add $WASM_TARGET && return
    can_use_apt || fail "rustup could not add $WASM_TARGET."
  fi
  build_debian_wasm
}

# with_wasm COMMAND...: runs it with a Rust that builds for wasm.
with_wasm() {
  local path=$PATH
  has_wasm_target || path=$(debian_wasm_root)/bin:$PATH
  # The user's flags are meant for native code, and would replace those in .cargo/config.toml.
  env -u RUSTFLAGS -u CARGO_ENCODED_RUSTFLAGS PATH="$path" CARGO_BUILD_TARGET=$WASM_TARGET "$@"
}

want_node_modules() {
  local advice="Install Node.js 20.19 or a later 20, or 22.12 or later, with npm, from https://nodejs.org." version
  { have node && have npm; } || fail "Node.js or npm is missing." "$advice"
  version=$(node --version)
  [[ $version == v20.* ]] && is_at_least "${version#v}" 20.19 || is_at_least "${version#v}" 22.12 ||
    fail "The build tools do not run on Node.js $version." "$advice"
  PATH=$PWD/node_modules/.bin:$PATH
  later install_node_modules
}

install_node_modules() {
  # npm picks native code for the Node that it runs on, so another Node needs another install.
  local stamp=node_modules/.installed-for wanted
  wanted="$(node --print '[process.version, process.platform, process.arch].join()') $(cksum <package-lock.json)"
  if [[ -f $stamp && $(<$stamp) == "$wanted" ]]; then return; fi
  say "Installing the page's build tools with npm"
  npm ci --include=dev --include=optional --no-audit --no-fund --loglevel=error ||
    fail "npm could not install the packages in package-lock.json."
  echo "$wanted" >$stamp
}
