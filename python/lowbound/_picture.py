"""Figures and plots."""

import base64
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TypeAlias

from ._call import Argument, call
from ._errors import LowboundError

PathName: TypeAlias = str | os.PathLike[str]


class Picture:
    """A figure or a plot. A notebook shows it, and `save` writes it in any format."""

    def __init__(
        self, command: str, arguments: Sequence[object], options: Mapping[str, object]
    ) -> None:
        self._command = command
        self._arguments = arguments
        self._options = options
        self.svg = self._render(output="-")

    def _render(self, **flags: object) -> str:
        return call(self._command, self._arguments, {**self._options, **flags})

    def save(self, path: PathName) -> Path:
        """Writes .svg, .png or .pdf by the file's extension, or for a figure .tex."""
        # With `json` the command reports the file as a result, and not in a note.
        self._render(output=Path(path).absolute(), json=True)
        return Path(path)

    def _repr_svg_(self) -> str:
        return self.svg

    def _repr_html_(self) -> str:
        # Unlike a bare SVG, this shrinks to the width of the notebook.
        data = base64.b64encode(self.svg.encode()).decode()
        source = f"data:image/svg+xml;base64,{data}"
        return f'<img alt="A figure from lowbound" style="max-width:100%" src="{source}">'

    def __repr__(self) -> str:
        return "<Picture: save(path) writes it>"


class ShownAsFigure(Argument):
    """A gadget, which a notebook shows as its figure."""

    def _repr_svg_(self) -> str | None:
        try:
            return Picture("draw", [self], {}).svg
        except LowboundError as error:
            print(f"not drawn: {error}")
            return None
