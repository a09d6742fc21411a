#!/usr/bin/env bash
# Compiles figures with pdflatex, on their own and through \input, and checks that a hostile label
# comes out as plain text there and in the PDF that `draw` writes.
#
#   scripts/check-tikz.sh BINARY
#
# Needs pdflatex with TikZ, and pdftotext and pdfinfo.
set -euo pipefail

binary=$(realpath "${1:?usage: scripts/check-tikz.sh BINARY}")
hostile=$(realpath "$(dirname "$0")/../crates/report/tests/hostile.json")
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cd "$scratch"

fail() {
    echo "FAILED: $1" >&2
    exit 1
}

draw() {
    "$binary" draw "$@" --json >/dev/null
}

compile() {
    pdflatex -halt-on-error -interaction=nonstopmode -no-shell-escape "$1.tex" >"$1.out" ||
        fail "$1.tex does not compile: $(grep -A 3 '^!' "$1.out")"
    if grep 'Missing character' "$1.log"; then fail "$1.tex uses a character that TeX lacks"; fi
}

pages() {
    pdfinfo "$1" | awk '/^Pages:/ { print $2 }'
}

shows_the_label() {
    local text
    text=$(pdftotext "$1" - | tr -d ' ')
    [[ $text == *"</script><b>&\"_%\\"* ]] || fail "$1 does not show the hostile label: $text"
}

draw "$hostile" -o direct.pdf
shows_the_label direct.pdf

draw "$hostile" -o figure-hostile.tex
draw windmill --random hit -o figure-witness.tex
for figure in figure-hostile figure-witness; do
    compile "$figure"
    [[ $(pages "$figure.pdf") == 1 ]] || fail "$figure.tex is not one page"
done
shows_the_label figure-hostile.pdf

for id in $("$binary" list --json | sed -E 's/^\{"id":"([^"]+)".*/\1/'); do
    draw "$id" -o "figure-$id.tex"
done
figures=(figure-*.tex)
{
    printf '%s\n' '\documentclass{article}\usepackage{tikz}\begin{document}'
    printf '\\noindent\\resizebox{!}{5cm}{\\input{%s}}\\newpage\n' "${figures[@]}"
    printf '%s\n' '\noindent\input{figure-hostile}\end{document}'
} >all.tex
compile all
[[ $(pages all.pdf) == $((${#figures[@]} + 1)) ]] || fail "an \\input figure ended the document"
shows_the_label all.pdf
echo "ok: ${#figures[@]} TikZ figures compile"
