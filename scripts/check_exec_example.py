#!/usr/bin/env python3
"""Check that examples/components.py works as a streaming algorithm in all three models.

Usage: check_exec_example.py LOWBOUND
"""

import json
import shlex
import subprocess
import sys
from pathlib import Path
from typing import Any

EXAMPLE = Path(__file__).resolve().parent.parent / "examples" / "components.py"
ALGORITHM = "exec:" + shlex.join([sys.executable, str(EXAMPLE)])


def results(binary: str, status: int, arguments: str) -> list[dict[str, Any]]:
    command = [binary, *arguments.split(), "--algorithm", ALGORITHM, "--json"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != status:
        sys.exit(f"`{arguments}` ended with {done.returncode}, not {status}:\n{done.stderr}")
    return [json.loads(line) for line in done.stdout.splitlines()]


def main() -> None:
    binary = sys.argv[1]
    for model in ("EA", "VA", "AL"):
        summaries = results(binary, 0, f"sweep cycles --n 2,16 --trials 4 --model {model}")
        if [summary["correct"] for summary in summaries] != [4, 4]:
            sys.exit(f"wrong answers in the {model} model: {summaries}")
    (attempt,) = results(binary, 3, "fool split-conn --n 3")
    if attempt["tried"] != 8 or attempt["inputs"] is not None:
        sys.exit(f"the example was fooled: {attempt}")
    results(binary, 2, "run windmill --random hit")
    print("the example is right in every model, cannot be fooled, and refuses another problem")


if __name__ == "__main__":
    main()
