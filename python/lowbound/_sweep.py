"""The rows of a sweep."""

import csv
import io
from pathlib import Path
from typing import TYPE_CHECKING

from . import _html as html
from ._picture import PathName

if TYPE_CHECKING:
    import pandas

_SHOWN_ROWS = 20
_SHOWN_COLUMNS = (
    "algorithm n vertices passes budget trial expected answer outcome passes_used "
    "peak_state_bits peak_exact transcript_bits"
)


class Sweep:
    """A row for each run, in the `csv` that the command writes and `plot` reads."""

    def __init__(self, csv: str) -> None:
        self.csv = csv

    def to_pandas(self) -> "pandas.DataFrame":
        """The rows as a data frame. `plot` takes it back, or any selection of its rows."""
        import pandas

        # Nullable columns keep whole numbers whole where a run has left a cell empty.
        return pandas.read_csv(io.StringIO(self.csv), dtype_backend="numpy_nullable")

    def save(self, path: PathName) -> Path:
        """Writes the CSV."""
        Path(path).write_text(self.csv, encoding="utf-8")
        return Path(path)

    def _rows(self) -> list[dict[str, str | None]]:
        rows = csv.DictReader(io.StringIO(self.csv))
        return [{column: cell or None for column, cell in row.items()} for row in rows]

    def __len__(self) -> int:
        return len(self._rows())

    def __repr__(self) -> str:
        return f"<Sweep of {len(self)} runs>"

    def _repr_html_(self) -> str:
        rows = self._rows()
        table = html.records(rows[:_SHOWN_ROWS], _SHOWN_COLUMNS.split())
        count = f"{min(len(rows), _SHOWN_ROWS)} of {len(rows)} runs"
        return html.block(table, f"<p>{count}; <code>to_pandas()</code> has every column.</p>")


def csv_of(frame: "pandas.DataFrame") -> str:
    """A data frame of a sweep's rows, as the command would have written it."""
    frame = frame.convert_dtypes()
    for column in frame.select_dtypes("boolean"):
        frame[column] = frame[column].astype("string").str.lower()
    return frame.to_csv(index=False)
