# shellcheck shell=bash
# A wasm toolchain for machines where rustup cannot add the target: Debian's Rust, with the
# standard library built from its sources into a private sysroot. Part of setup.sh.

readonly DEBIAN_WASM_PACKAGES=(rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy)

debian_wasm_root() {
  echo "$TOOL_CACHE/debian-wasm-$(/usr/bin/rustc -vV | sed -n 's/^release: //p')"
}

debian_wasm_is_built() {
  [[ -x /usr/bin/rustc && -e $(debian_wasm_root)/complete ]]
}

build_debian_wasm() {
  local llvm root
  say "rustup has no $WASM_TARGET here, so it is built from Debian's Rust"
  apt_install "${DEBIAN_WASM_PACKAGES[@]}"
  # rust-lld is a dangling link until the lld of the compiler's own LLVM is there.
  llvm=$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  apt_install "lld-$llvm"

  root=$(debian_wasm_root)
  say "Building the standard library for wasm into $root (once; about a minute)"
  rm -rf "$root"
  build_wasm_sysroot "$root/sysroot"
  write_sysroot_wrappers "$root/bin" "$root/sysroot"
  touch "$root/complete"
}

build_wasm_sysroot() {
  local rustlib=$1/lib/rustlib crate=$1/empty-crate host
  host=$(/usr/bin/rustc -vV | sed -n 's/^host: //p')
  mkdir -p "$rustlib/$WASM_TARGET/lib" "$crate/src"
  printf '[package]\nname = "empty"\nedition = "2021"\n[workspace]\n' >"$crate/Cargo.toml"
  touch "$crate/src/lib.rs"
  PATH=/usr/bin:$PATH RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes $HIDE_CARGO_HOME" \
    /usr/bin/cargo build --quiet --release --manifest-path "$crate/Cargo.toml" --target-dir "$crate/target" \
    -Zbuild-std=std,panic_abort,test --target "$WASM_TARGET" ||
    fail "Could not build the standard library for $WASM_TARGET."
  find "$crate/target/$WASM_TARGET/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty-*' \
    -exec cp {} "$rustlib/$WASM_TARGET/lib" \;
  ln -s "$(/usr/bin/rustc --print sysroot)/lib/rustlib/$host" "$rustlib/$host"
  rm -rf "$crate"
}

write_sysroot_wrappers() {
  local bin=$1 sysroot=$2 tool
  mkdir -p "$bin"
  for tool in rustc rustdoc; do
    printf '#!/usr/bin/env bash\nexec /usr/bin/%s --sysroot %q "$@"\n' "$tool" "$sysroot" >"$bin/$tool"
  done
  printf '#!/usr/bin/env bash\nSYSROOT=%q exec /usr/bin/cargo-clippy "$@"\n' "$sysroot" >"$bin/cargo-clippy"
  chmod +x "$bin"/*
  ln -s /usr/bin/cargo "$bin/cargo"
}
