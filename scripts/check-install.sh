#!/usr/bin/env bash
# Installs the committed source from git and from the package archives, deletes the source, and runs
# each binary in an empty folder: the course, and a page for each kind of gadget that is built in.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# Both installs share their compiled dependencies with the checkout's own release build.
export CARGO_TARGET_DIR=$scratch/target
mkdir "$CARGO_TARGET_DIR"
[ ! -d "$checkout/target/release" ] || cp -a "$checkout/target/release" "$CARGO_TARGET_DIR"
cd "$scratch"
# What is checked is that no file is missing, so our own crates need not be optimised.
install=(cargo install --quiet --locked)
for manifest in "$checkout"/crates/*/Cargo.toml; do
    name=$(sed -n '0,/^name/s/^name = "\(.*\)"/\1/p' "$manifest")
    install+=(--config "profile.release.package.$name.opt-level=0")
done

git clone --quiet "$checkout" lowbound-source
"${install[@]}" --git "file://$scratch/lowbound-source" lowbound --root from-git

(cd lowbound-source && cargo package --quiet --workspace --no-verify)
mkdir unpacked
for archive in target/package/*.crate; do
    tar -xzf "$archive" -C unpacked
done
# The libraries are in no registry, so the binary's archive is pointed at theirs.
patches=()
for folder in unpacked/lowbound-[a-z]*; do
    name=$(basename "${folder%-*}")
    patches+=(--config "patch.crates-io.$name.path='$scratch/$folder'")
done
cp lowbound-source/Cargo.lock unpacked/lowbound-[0-9]*/
"${install[@]}" --path unpacked/lowbound-[0-9]* --root from-archives "${patches[@]}"

rm -rf lowbound-source unpacked target "${CARGO_HOME:-$HOME/.cargo}"/git/{checkouts,db}/lowbound-source-*
for origin in from-git from-archives; do
    mkdir "$origin/empty"
    cd "$origin/empty"
    ../bin/lowbound new mine >/dev/null
    ../bin/lowbound report --course --out course >/dev/null
    ../bin/lowbound report simple-va connectivity tree-diameter >/dev/null
    test -s lowbound-report/index.html
    cd "$scratch"
    echo "$origin: report runs in an empty folder"
done
diff -r from-git/empty from-archives/empty
