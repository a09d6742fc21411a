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
# The tool documents each crate in a project of its own. This lets them share their dependencies.
export CARGO_BUILD_BUILD_DIR=$checkout/target/semver-build
# By Cargo's rules a step from 0.1 to 0.2 may break anything, so it is judged as a smaller one.
status=0
cargo semver-checks --baseline-root "$old" --release-type minor --color never "${packages[@]}" |
    tee "$old/findings" || status=$?
# Status 100 means findings, and any other failure that the tool could not finish.
[[ $status == 0 || $status == 100 ]] || exit $status

# These moved to a lower crate and are re-exported at their old paths, where the tool cannot follow.
# The tests in release_0_1.rs hold them to their signatures.
moved='^  (struct lowbound_protocol::Floor|function lowbound_protocol::width), previously in '
if sed -n '/^Failed in:/,/^$/{/^  /p;}' "$old/findings" | grep -Ev "$moved"; then
    echo "the interface of $baseline is broken in the places above" >&2
    exit 1
fi

# The tool does not compare the types of parameters, results or fields. Code that uses them does.
rm -r "$old/crates" "$old/Cargo.toml"
ln -s "$checkout/crates" "$checkout/Cargo.toml" "$old"
cp Cargo.lock "$old/examples/extend"
CARGO_TARGET_DIR=target/outside cargo run --quiet --manifest-path "$old/examples/extend/Cargo.toml"
echo "the interface of $baseline is kept; only re-exported items were reported, if any"
