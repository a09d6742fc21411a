#!/usr/bin/env bash
# Checks that the libraries keep the public interface of release 0.1, or of another commit.
#
#   scripts/check-semver.sh [COMMIT]
#
# It installs cargo-semver-checks under target/ if it is missing.
set -euo pipefail
cd "$(dirname "$0")/.."
baseline=${1:-d43d236}
checkout=$PWD

PATH=$PATH:$checkout/target/tools/bin
command -v cargo-semver-checks >/dev/null ||
    cargo install --locked cargo-semver-checks --root target/tools

old=$(mktemp -d)
trap 'rm -rf "$old"' EXIT
git archive "$baseline" | tar -x -C "$old"

packages=()
for library in "$old"/crates/*/src/lib.rs; do
    packages+=(--package "lowbound-$(basename "${library%/src/lib.rs}")")
done
# By Cargo's rules a step from 0.1 to 0.2 may break anything, so it is judged as a smaller one.
cargo semver-checks --baseline-root "$old" --release-type minor "${packages[@]}"

# The tool does not compare the types of parameters, results or fields. Code that uses them does.
rm -r "$old/crates" "$old/Cargo.toml"
ln -s "$checkout/crates" "$checkout/Cargo.toml" "$old"
cp Cargo.lock "$old/examples/extend"
CARGO_TARGET_DIR=target/outside cargo run --quiet --manifest-path "$old/examples/extend/Cargo.toml"
