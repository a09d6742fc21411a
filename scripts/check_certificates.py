#!/usr/bin/env python3
"""Check the certificates of some proofs with drup, a verified checker that shares no code with us.

Usage: check_certificates.py LOWBOUND
"""

import subprocess
import sys
import tempfile
from pathlib import Path

import drup  # type: ignore[import-untyped, unused-ignore]

GADGETS = [
    "windmill --n 3",
    "cycles --n 4",
    "cycles-perm --n 2",
    "two-nwo --n 3",
    "clique-gap --n 2 --param m=60",
    "bit-vertex-cover",
    "dominating-set",
    "planarity --n 4",
    "turnstile-min-cut",
    "matching-size",
]


def is_valid(formula: Path, refutation: Path) -> bool:
    result = drup.check_proof_from_files(str(formula), str(refutation))
    return bool(result.outcome == drup.Outcome.VALID)


def is_corruption_noticed(formula: Path, scratch: Path) -> bool:
    """Whether a refutation without its steps is rejected, and so is one of a formula cut short."""
    refutation = formula.with_suffix(".drat")
    bare, short = scratch / "bare.drat", scratch / "short.cnf"
    bare.write_text("0\n")
    header, *clauses = formula.read_text().splitlines()
    kept = clauses[: len(clauses) // 4]
    short.write_text("\n".join([f"p cnf {header.split()[2]} {len(kept)}", *kept, ""]))
    return not is_valid(formula, bare) and not is_valid(short, refutation)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        for number, gadget in enumerate(GADGETS):
            folder = scratch / str(number)
            prove = ["verify", *gadget.split(), "--prove", "--certificate", str(folder)]
            subprocess.run([sys.argv[1], *prove], check=True, capture_output=True)
            if not list(folder.glob("gap-*.cnf")):
                sys.exit(f"{gadget}: no certificate was written")
            for formula in sorted(folder.glob("*.cnf")):
                if not is_valid(formula, formula.with_suffix(".drat")):
                    sys.exit(f"{gadget}: {formula.stem} is rejected")
        if not is_corruption_noticed(scratch / "0" / "gap-miss-above.cnf", scratch):
            sys.exit("a corrupted certificate was accepted")
        count = len(list(scratch.glob("*/*.cnf")))
    print(f"{count} certificates are valid, and two corrupted ones are rejected")


if __name__ == "__main__":
    main()
