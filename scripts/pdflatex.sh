# shellcheck shell=bash
# What check-tikz.sh and check-slides.sh share. Sourcing it moves into a scratch folder.

hostile=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../crates/report/tests/hostile.json")
export hostile
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cd "$scratch" || exit

fail() {
    echo "FAILED: $1" >&2
    exit 1
}

# Compiles $1.tex in its own folder.
compile() {
    (cd "$(dirname "$1")" && pdflatex -halt-on-error -interaction=nonstopmode -no-shell-escape "${1##*/}.tex") >"$1.terminal" ||
        fail "$1.tex does not compile: $(grep -A 3 '^!' "$1.terminal")"
    if grep 'Missing character' "$1.log"; then fail "$1.tex uses a character that TeX lacks"; fi
}

pages() {
    pdfinfo "$1" | awk '/^Pages:/ { print $2 }'
}
