"""Communication-complexity lower bounds for graph streams that you can run.

>>> import lowbound
>>> lowbound.verify("windmill", n=4).verdict
'holds'

Each function runs the `lowbound` command of the same name, and its keywords are that command's
flags. Python only describes gadgets and shows results: the command decides everything.
"""

from ._algorithm import Algorithm, Public, pack, unpack
from ._binary import binary
from ._commands import (
    algorithms,
    build,
    catalogue,
    classify,
    draw,
    errata,
    fool,
    plot,
    repair,
    report,
    run,
    search,
    show,
    solve,
    sweep,
    verify,
)
from ._errors import LowboundError
from ._family import Family, family, require
from ._gadget import ALICE, BOB, Gadget, at_least, at_most, between
from ._games import Game, disj, index, multi_disj, perm
from ._guards import (
    Guard,
    all_of,
    any_of,
    asks,
    asks_column,
    asks_row,
    holds,
    known,
    maps,
    odd_of,
    slot,
    x,
    y,
)
from ._picture import Picture
from ._results import Found, Result, Script, Table, Verification
from ._sweep import Sweep

__all__ = [
    "ALICE",
    "BOB",
    "Algorithm",
    "Family",
    "Found",
    "Gadget",
    "Game",
    "Guard",
    "LowboundError",
    "Picture",
    "Public",
    "Result",
    "Script",
    "Sweep",
    "Table",
    "Verification",
    "algorithms",
    "all_of",
    "any_of",
    "asks",
    "asks_column",
    "asks_row",
    "at_least",
    "at_most",
    "between",
    "binary",
    "build",
    "catalogue",
    "classify",
    "disj",
    "draw",
    "errata",
    "family",
    "fool",
    "holds",
    "index",
    "known",
    "maps",
    "multi_disj",
    "odd_of",
    "pack",
    "perm",
    "plot",
    "repair",
    "report",
    "require",
    "run",
    "search",
    "show",
    "slot",
    "solve",
    "sweep",
    "unpack",
    "verify",
    "x",
    "y",
]
