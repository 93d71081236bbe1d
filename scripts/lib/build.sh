# shellcheck shell=bash
# The steps of a build. Sourced by the scripts, from the repository's root.

# shellcheck source=scripts/lib/setup.sh
source scripts/lib/setup.sh

# Set, so that the paths below hold whatever the user's Cargo configuration says.
export CARGO_TARGET_DIR=$PWD/target

# Writes www/pkg: the module, its JavaScript glue and its types.
build_wasm() {
  need_wasm
  need_node_modules
  say "Building the wasm module"
  # With the rlib built beside it, the module would not get link-time optimisation.
  with_wasm cargo rustc --quiet --locked --release --lib --crate-type cdylib --no-default-features \
    --target "$WASM_TARGET" --config "target.$WASM_TARGET.rustflags=['$HIDE_CARGO_HOME']"
  rm -rf www/pkg
  wasm-bindgen --target web --omit-default-module-path --out-dir www/pkg "target/$WASM_TARGET/release/tycho.wasm"
  wasm-opt -Os --enable-simd --enable-bulk-memory --enable-nontrapping-float-to-int --strip-producers \
    www/pkg/tycho_bg.wasm -o www/pkg/tycho_bg.wasm
  # Base64 hides repeats from a server's gzip, so the module is compressed before it is inlined.
  gzip -9 --no-name --keep www/pkg/tycho_bg.wasm
}

build_page() {
  build_wasm
  say "Building www/dist/index.html"
  vite build www --logLevel warn
}

build_command() {
  need_rust
  say "Building target/release/tycho"
  local linking=()
  # Loading shared libraries is a seventh of a run on a contest input.
  if [[ $(uname) == Linux && -f $(cc -print-file-name=libc.a) ]]; then linking=(-Ctarget-feature=+crt-static); fi
  cargo rustc --quiet --locked --release --bin tycho -- ${linking[@]+"${linking[@]}"}
}

# Writes target/npm/tycho-wasm-VERSION.tgz from www/pkg.
pack_for_npm() {
  local folder=target/npm/package
  say "Packing for npm into target/npm"
  rm -rf target/npm
  mkdir -p $folder
  cp www/npm/* www/pkg/{tycho.js,tycho_bg.wasm} src/web/types/solution.d.ts LICENSE $folder
  npm pkg set --prefix $folder version="$(locked_version tycho)"
  npm pack --silent --pack-destination target/npm ./$folder >/dev/null
}
