# shellcheck shell=bash
# Installs what a script needs, when it needs it. Sourced by the scripts, from the repository's root.

readonly WASM_TARGET=wasm32-unknown-unknown
readonly WASM_PACK_VERSION=0.15.1
readonly GECKODRIVER_VERSION=0.37.1
readonly TOOL_CACHE=${TYCHO_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/tycho}
# Panic messages name source files, and the page must not carry the builder's folders.
readonly HIDE_CARGO_HOME=--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}/registry/src=crates

# shellcheck source=scripts/lib/debian-wasm.sh
source scripts/lib/debian-wasm.sh

say() { printf '==> %s\n' "$*" >&2; }
have() { command -v "$1" >/dev/null; }
fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

# apt_install ADVICE PACKAGE...: ADVICE is what to do by hand where apt cannot help.
apt_install() {
  local advice=$1 as_root=(env)
  shift
  have apt-get || fail "$advice"
  if ((EUID != 0)); then
    have sudo || fail "$advice (as root: apt-get install $*)"
    as_root=(sudo env)
  fi
  say "Installing with apt: $*"
  "${as_root[@]}" apt-get update -qq || fail "apt could not fetch its package lists. $advice"
  "${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null ||
    fail "apt could not install $*. $advice"
}

# need_command COMMAND PACKAGE
need_command() {
  have "$1" || apt_install "Install $1 and put it on PATH." "$2"
}

# need_crate CRATE VERSION COMMAND: puts exactly that version first on PATH.
need_crate() {
  local crate=$1 version=$2 command=$3 root=$TOOL_CACHE/$1-$2
  if have "$command" && [[ $("$command" --version) == *" $version"* ]]; then return; fi
  if [[ ! -x $root/bin/$command ]]; then
    say "Building $crate $version into $root (once; a minute or two)"
    # A debug build is ready in a third of the time, and these tools do little work.
    CARGO_PROFILE_DEV_DEBUG=0 cargo install --quiet --locked --debug --root "$root" "$crate@$version" ||
      fail "Could not build $crate. Install version $version and put $command on PATH."
  fi
  PATH=$root/bin:$PATH
}

need_rust() {
  have cargo || apt_install "Install Rust from https://rustup.rs." rustc-web cargo-web
  need_command cc build-essential
}

need_rust_linters() {
  if cargo clippy --version &>/dev/null && cargo fmt --version &>/dev/null; then return; fi
  if have rustup; then
    say "Adding clippy and rustfmt with rustup"
    rustup component add clippy rustfmt || fail "Install clippy and rustfmt."
  else
    apt_install "Install clippy and rustfmt." rust-web-clippy rustfmt-web
  fi
}

# Where the wasm-capable toolchain is, as a prefix for PATH; empty if it is the default one.
wasm_path=

need_wasm() {
  need_rust
  if [[ ! -d $(rustc --print target-libdir --target $WASM_TARGET) ]]; then
    debian_wasm_is_built || add_rustup_target || build_debian_wasm
    if debian_wasm_is_built; then wasm_path=$(debian_wasm_root)/bin:; fi
  fi
  # The command and the crate share an unstable format, so their versions must be equal.
  need_crate wasm-bindgen-cli "$(locked_version wasm-bindgen)" wasm-bindgen
}

add_rustup_target() {
  have rustup || return 1
  say "Adding $WASM_TARGET with rustup"
  RUST_BACKTRACE=0 RUSTUP_MAX_RETRIES=0 RUSTUP_DOWNLOAD_TIMEOUT=30 rustup target add $WASM_TARGET
}

locked_version() {
  grep -A1 -x "name = \"$1\"" Cargo.lock | sed -n 's/^version = "\(.*\)"$/\1/p'
}

# with_wasm COMMAND...: runs it with a Rust that can build for wasm.
with_wasm() { PATH=$wasm_path$PATH "$@"; }

need_node_modules() {
  have npm || fail "Install Node.js 20.19 or later, with npm, from https://nodejs.org."
  node -e 'const [major, minor] = process.versions.node.split("."); process.exit(major * 100 + +minor < 2019 ? 1 : 0)' ||
    fail "Node.js $(node --version) is too old. Install 20.19 or later from https://nodejs.org."
  if [[ ! node_modules/.package-lock.json -nt package-lock.json ]]; then
    say "Installing the page's build tools with npm"
    npm ci --loglevel=error || fail "npm could not install the packages in package-lock.json."
  fi
  PATH=$PWD/node_modules/.bin:$PATH
}

# find_browser VARIABLE PACKAGE COMMAND...: exports the browser's path, unless VARIABLE has one.
find_browser() {
  local variable=$1 package=$2 command
  shift 2
  if [[ -n ${!variable:-} ]]; then return; fi
  for command in "$@"; do
    if have "$command"; then
      export "$variable=$(command -v "$command")"
      return
    fi
  done
  apt_install "Install $package, or set $variable to its path." "$package"
  export "$variable=$(command -v "$package")"
}

need_chromium() { find_browser CHROMIUM chromium chromium chromium-browser google-chrome; }
need_firefox() { find_browser FIREFOX firefox-esr firefox firefox-esr; }

need_wasm_test_tools() {
  need_chromium
  need_firefox
  need_command chromedriver chromium-driver
  need_crate geckodriver $GECKODRIVER_VERSION geckodriver
  GECKODRIVER=$(command -v geckodriver)
  export GECKODRIVER
  need_crate wasm-pack $WASM_PACK_VERSION wasm-pack
}
