#!/usr/bin/env bash
# Compiles figures with pdflatex, on their own and through \input, and checks that a hostile label
# comes out as plain text there and in the PDF that `draw` writes.
#
#   scripts/check-tikz.sh BINARY
#
# Needs pdflatex with TikZ, and pdftotext and pdfinfo.
set -euo pipefail

binary=$(realpath "${1:?usage: scripts/check-tikz.sh BINARY}")
# shellcheck source=scripts/pdflatex.sh
source "$(dirname "$0")/pdflatex.sh"

draw() {
    "$binary" draw "$@" --json >/dev/null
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
