"""The manual's examples run as they stand."""

import doctest
import re
from pathlib import Path

import pytest

import lowbound

MANUAL = Path(__file__).parents[2] / "docs" / "python.md"


def test_the_code_blocks_run_in_order(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    blocks = re.findall(r"```python\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL)
    assert blocks
    monkeypatch.chdir(tmp_path)
    names: dict[str, object] = {}
    for block in blocks:
        exec(block, names)


def test_the_example_in_the_packages_help_is_right() -> None:
    assert tuple(doctest.testmod(lowbound)) == (0, 2)
