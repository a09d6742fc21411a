"""Gadgets and an algorithm that several tests use."""

import lowbound
from lowbound import ALICE, BOB, Gadget, x, y


def ladder(n: int, tied: bool = True, *, oracle: object = None) -> Gadget:
    """Disconnected exactly when the sets intersect, provided that a is tied to b."""
    g = Gadget(lowbound.disj(n), "AL", oracle or "connectivity", hit=False, miss=True)
    a, b = g.vertex(ALICE, "a"), g.vertex(BOB, "b")
    g.edge(a, b, when=tied)
    for i in range(1, n + 1):
        u, v = g.vertex(ALICE, "u", i), g.vertex(BOB, "v", i)
        g.edge(u, v)
        g.edge(a, u, when=~x[i])
        g.edge(b, v, when=~y[i])
    return g


class Components(lowbound.Algorithm):
    """Connectivity, from the name of each vertex's component."""

    def __init__(self, public: lowbound.Public) -> None:
        self.width = public.vertices.bit_length()
        self.names = list(range(public.vertices))

    def edge(self, u: int, v: int) -> None:
        old, new = self.names[u - 1], self.names[v - 1]
        self.names = [new if name == old else name for name in self.names]

    def encode(self) -> str:
        return lowbound.pack(self.names, self.width)

    def decode(self, bits: str) -> None:
        self.names = lowbound.unpack(bits, self.width)

    def answer(self) -> bool:
        return len(set(self.names)) == 1
