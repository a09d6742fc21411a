#!/usr/bin/env bash
# check-wheel.sh [GADGET…]: builds the wheel and the source archive in target/wheels, installs the
# wheel in a clean environment without Rust, and runs `report` there, on these gadgets or on all.
# It needs maturin. PROFILE=dev makes do with a debug build.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
wheels=$checkout/target/wheels
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cd "$checkout"
rm -f "$wheels"/lowbound-*
# This is the checkout's own target folder, so what cargo has built is not compiled again.
maturin build --quiet --locked --profile "${PROFILE:-release}" --out "$wheels"
maturin sdist --out "$wheels"

cd "$scratch"
tar -xzf "$wheels"/lowbound-*.tar.gz
(cd lowbound-*/ && cargo metadata --format-version 1 >/dev/null)
# The classics are behind a link, which an archive could lose.
diff -r "$checkout/reductions" lowbound-*/crates/script/classics
git -C "$checkout" ls-files crates python/lowbound | while read -r file; do
    cmp "$checkout/$file" lowbound-*/"$file" 2>/dev/null || [ -L "$checkout/$file" ] ||
        { echo "the source archive lacks $file" >&2 && exit 1; }
done

python3 -m venv clean
clean/bin/pip install --quiet --disable-pip-version-check "$wheels"/lowbound-*.whl
mkdir empty
cd empty
# With nothing on PATH, neither Rust nor another lowbound can be found.
alone() { env -i PATH=/nonexistent "$scratch/clean/bin/$1" "${@:2}"; }
alone lowbound report "$@" >/dev/null
test -s lowbound-report/index.html
alone python - <<'PYTHON'
from importlib.resources import files

import lowbound

assert (files("lowbound") / "py.typed").is_file()
assert lowbound.verify("windmill", n=4).verdict == "holds"
assert lowbound.solve(len, lowbound.build("connectivity", n=3, random="hit")).value == 5
PYTHON
echo "the wheel installs without Rust, and report runs in an empty folder"
