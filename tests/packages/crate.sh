#!/usr/bin/env bash
# Tries the commands that scripts/build wrote, then installs the crate as a user would.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export CARGO_TARGET_DIR=$checkout/target/install
# A git hook that runs the tests sets these, to the checkout's own repository.
unset TYCHO_CASES GIT_DIR GIT_INDEX_FILE GIT_WORK_TREE

expect() {
  if [[ $2 != "$3" ]]; then
    echo "FAILED: $1 gave '$2', not '$3'" >&2
    exit 1
  fi
  echo "ok: $1"
}

# try_commands ORIGIN FOLDER
try_commands() {
  expect "tycho from $1" "$(echo "18 4 5 2 8 15" | "$2/tycho")" 29
  expect "tycho-judge from $1" "$("$2/tycho-judge" --version)" "tycho-judge $version"
}

# install_crate NAME ARGUMENT...: in the tests' profile, whose dependencies are built already.
install_crate() {
  PATH=$scratch/bare cargo install --quiet --locked --profile test --root "$scratch/$1" "${@:2}"
  try_commands "cargo install of the $1" "$scratch/$1/bin"
}

# Without the user's hooks, signing and ignored files.
plain_git() {
  GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1 command git -c core.excludesFile=/dev/null \
    -c user.name=test -c user.email=test@example.invalid "$@"
}

# A PATH with Rust, a linker and git, and so without Node or any wasm tool.
mkdir "$scratch/bare"
for tool in cargo rustc cc as ld git; do ln -s "$(command -v $tool)" "$scratch/bare"; done

cd "$checkout"
version=$(sed -n 's/^version = "\(.*\)"$/\1/p' Cargo.toml)
try_commands scripts/build target/release
cargo package --quiet --locked --allow-dirty --no-verify
# A repository of the files as they are now, committed or not.
plain_git init --quiet --bare "$scratch/snapshot"
plain_git --git-dir "$scratch/snapshot" --work-tree . add --all
plain_git --git-dir "$scratch/snapshot" --work-tree . commit --quiet --message snapshot

cd "$scratch"
for autocrlf in true false; do plain_git clone --quiet --config core.autocrlf=$autocrlf snapshot autocrlf-$autocrlf; done
expect "a checkout with core.autocrlf" "$(diff --recursive --brief --exclude .git autocrlf-*)" ""

# With new times, or Cargo would take the last run's build for these files'.
tar -xzmf "$CARGO_TARGET_DIR/package/tycho-$version.crate"
# The core stage has run the tests. What is left to show is that the package has all that they need.
(cd "tycho-$version" && cargo fmt --check && cargo check --quiet --locked --all-targets)
for folder in .cargo docs src tests/fixtures; do
  expect "the package's $folder" \
    "$(diff --recursive --brief --exclude '*.png' --exclude '*.svg' "autocrlf-false/$folder" "tycho-$version/$folder")" ""
done
install_crate package --path "tycho-$version"
install_crate repository --git "file://$scratch/snapshot"
