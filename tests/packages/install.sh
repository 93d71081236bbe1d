#!/usr/bin/env bash
# Installs the crate and the npm package as a user would, and solves sample 1 with each.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export CARGO_TARGET_DIR=$checkout/target/install

expect() {
  if [[ $2 != "$3" ]]; then
    echo "FAILED: $1 gave '$2', not '$3'" >&2
    exit 1
  fi
  echo "ok: $1"
}

# A PATH with Rust, a linker and git, and so without Node or any wasm tool.
mkdir "$scratch/bare"
for tool in cargo rustc cc as ld git; do ln -s "$(command -v $tool)" "$scratch/bare"; done

# install_crate NAME ARGUMENT...
install_crate() {
  PATH=$scratch/bare cargo install --quiet --locked --root "$scratch/$1" "${@:2}"
  expect "cargo install from $1" "$(echo "18 4 5 2 8 15" | "$scratch/$1/bin/tycho")" 29
}

cd "$checkout"
rm -rf "$CARGO_TARGET_DIR/package"
cargo package --quiet --locked --allow-dirty --no-verify
# A repository of the files as they are now, committed or not.
git init --quiet "$scratch/repository"
git --git-dir "$scratch/repository/.git" --work-tree . add --all
cd "$scratch"
git -C repository -c user.name=test -c user.email=test@example.invalid commit --quiet --no-gpg-sign --message snapshot
tar -xzf "$CARGO_TARGET_DIR"/package/tycho-*.crate
install_crate package --path tycho-*/
install_crate git --git "file://$scratch/repository"

mkdir app
cd app
echo '{ "type": "module" }' >package.json
npm install --silent --offline "$checkout"/target/npm/tycho-wasm-*.tgz
# The example in the package's own README, which must also pass the type checker.
awk '/^```$/ { inside = 0 } inside; /^```js$/ { inside = 1 }' node_modules/tycho-wasm/README.md | tee example.js >example.ts
expect "the npm package's example" "$(node example.js)" "29n [ { position: 15, from: 15, until: 16 } ]"
echo 'export const exact: bigint = best.damage;' >>example.ts
expect "its types" "$("$checkout/node_modules/.bin/tsc" --noEmit --strict --module nodenext example.ts 2>&1)" ""
