#!/usr/bin/env bash
# Compiles the Beamer decks that `report --slides` writes. Every frame of the course must fit as it
# is, and a hostile gadget's text must come out as plain text.
#
#   scripts/check-slides.sh BINARY [GADGET…]
#
# The gadgets get a deck too. Needs pdflatex with Beamer, and pdftotext and pdfinfo.
set -euo pipefail

binary=$(realpath "${1:?usage: scripts/check-slides.sh BINARY [GADGET…]}")
shift
[[ $# -gt 0 ]] || set -- windmill-perm clique-gap min-cut reachability
# shellcheck source=scripts/pdflatex.sh
source "$(dirname "$0")/pdflatex.sh"

# Writes and compiles a deck in the folder $1, from the other words of the command.
deck() {
    "$binary" report "${@:2}" --slides --out "$1" --json >/dev/null
    compile "$1/slides"
    [[ $(pages "$1/slides.pdf") == $(grep -c '^\\begin{frame}' "$1/slides.tex") ]] ||
        fail "the deck of $1 has not one page to a frame"
}

misfits() {
    grep -E '^Overfull|is scaled down' "$1/slides.log"
}

deck course --course
if misfits course; then fail "a frame of the course does not fit"; fi
frames=$(pages course/slides.pdf)

deck gadgets "$@"

deck hostile "$hostile"
text=$(pdftotext hostile/slides.pdf - | tr -d ' \n')
[[ $text == *"Alice</script><b>&\"_%\\:"* ]] || fail "the hostile label is not shown as it is: $text"

sed -i 's/^\\end{body}/\\rule{1pt}{20cm}&/' hostile/slides.tex
compile hostile/slides
misfits hostile >/dev/null || fail "a planted frame that is too tall goes unnoticed"
echo "ok: the $frames frames of the course compile and fit; decks of $# gadgets and of a hostile one compile"
