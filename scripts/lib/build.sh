# shellcheck shell=bash
# The steps of a build. Sourced by the scripts, from the repository's root.

source scripts/lib/setup.sh

# Set, so that the paths below hold whatever the user's Cargo configuration says.
export CARGO_TARGET_DIR=$PWD/target
unset "${!CARGO_PROFILE_@}" CARGO_BUILD_TARGET

# Writes www/pkg: the module, its JavaScript glue and its types.
build_wasm() {
  say "Building the wasm module"
  # With the rlib built beside it, the module would not get link-time optimisation.
  # At level s it solves in about twice the native time. Level z is 15 KB less, and a tenth slower.
  with_wasm cargo rustc --quiet --locked --release --lib --crate-type cdylib --no-default-features \
    --config 'profile.release.opt-level="s"' --config "target.$WASM_TARGET.rustflags=['$HIDE_CARGO_HOME']"
  rm -rf www/pkg
  wasm-bindgen --target web --omit-default-module-path --out-dir www/pkg "target/$WASM_TARGET/release/tycho.wasm"
  # Base64 hides repeats from a server's gzip, so the module is compressed before it is inlined.
  # Zopfli writes the same format as gzip, a twentieth smaller.
  node --input-type=module --eval '
    import { readFileSync, writeFileSync } from "node:fs";
    import { gzipAsync } from "@gfx/zopfli";
    writeFileSync("www/pkg/tycho_bg.wasm.gz", await gzipAsync(readFileSync("www/pkg/tycho_bg.wasm"), {}))'
}

# The same files as build_wasm, unoptimised. They are moved in together, so that a page never gets half of them.
build_quick_wasm() {
  local folder=target/quick-pkg
  say "Building an unoptimised wasm module"
  with_wasm cargo rustc --quiet --locked --profile quick --lib --crate-type cdylib --no-default-features
  wasm-bindgen --target web --omit-default-module-path --out-dir $folder "target/$WASM_TARGET/quick/tycho.wasm"
  gzip --fast --keep --force $folder/tycho_bg.wasm
  mkdir -p www/pkg
  mv $folder/* www/pkg
}

# Writes www/dist/index.html from www/pkg.
build_page() {
  say "Building www/dist/index.html"
  NODE_ENV=production vite build www --logLevel warn
}

build_commands() {
  local host linking=()
  say "Building target/release/tycho and target/release/tycho-judge"
  # Named, since a target in the user's Cargo configuration would move the output.
  host=$(rustc --print host-tuple)
  # Loading shared libraries is a seventh of a run on a contest input.
  if [[ $(uname) == Linux && -f $(cc -print-file-name=libc.a) ]]; then linking=(-Ctarget-feature=+crt-static); fi
  cargo rustc --quiet --locked --release --target "$host" --bin tycho -- ${linking[@]+"${linking[@]}"}
  cargo build --quiet --locked --release --target "$host" --bin tycho-judge
  mkdir -p target/release
  install "target/$host"/release/{tycho,tycho-judge} target/release
}

# Writes target/npm/tycho-wasm-VERSION.tgz from www/pkg.
pack_for_npm() {
  local folder=target/npm/package
  build_page
  say "Packing for npm into target/npm"
  rm -rf target/npm
  mkdir -p $folder
  cp www/npm/* www/pkg/tycho.js www/dist/index.html LICENSE $folder
  # The rest of the module's types are the page's own, and need a browser's.
  awk -v RS= -v ORS='\n\n' '/export interface (Note|Refusal|RefusalDetails|Solution|Wait) /' www/pkg/tycho.d.ts \
    >$folder/solution.d.ts
  # As a script, because bundlers move scripts and leave a .wasm file behind.
  printf 'export default Uint8Array.from(atob("%s"), (byte) => byte.charCodeAt(0));\n' \
    "$(base64 <www/pkg/tycho_bg.wasm | tr -d '\n')" >$folder/wasm.js
  npm pkg set --prefix $folder version="$(locked_version tycho)"
  npm pack --silent --pack-destination target/npm ./$folder >/dev/null
}
