"""Time of the searches, the repairs and the proofs for every n that the docs name.

usage: searches.py LOWBOUND
"""

import shlex
import sys

import measure

JOBS = [
    "search --problem diameter --model AL --claim connected --claim interval",
    "search --problem diameter --model AL --claim tree --hit 8.. --miss ..7",
    "search --problem connectivity --model AL --claim bipartite --claim 'max-degree 2'",
    "search --patterns 7",
    "search --patterns 8",
    "repair dense-diameter --as-printed",
    "verify windmill --all-n",
    "verify nonbipartite --patterns 6 --all-n",
    "verify two-nwo --patterns 6 --all-n",
]


def main() -> None:
    lowbound = sys.argv[1]
    costs = ((job, measure.run([lowbound, *shlex.split(job)])) for job in JOBS)
    rows = ([f"`{job}`", measure.duration(cost.seconds)] for job, cost in costs)
    print(measure.machine())
    measure.table(["job", "time"], rows)


if __name__ == "__main__":
    main()
