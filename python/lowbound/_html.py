"""Values as HTML for a notebook. All text passes through `escape` here, and nowhere else."""

from collections.abc import Iterable, Mapping, Sequence
from html import escape

_LEFT = ' style="text-align:left;vertical-align:top"'
_COLOURS = {"holds": "#1a7f37", "found": "#1a7f37", "refuted": "#cf222e", "none": "#cf222e"}


def value(item: object) -> str:
    """Any JSON value."""
    if isinstance(item, Mapping):
        return facts(item)
    if isinstance(item, list) and item:
        if all(isinstance(row, Mapping) for row in item):
            return records(item)
        if all(isinstance(line, str) and " " in line for line in item):
            return "<br>".join(map(escape, item))
    return "" if item is None else escape(str(item))


def facts(keys: Mapping[str, object]) -> str:
    """A row for each key that says something."""
    rows = [
        f"<tr><th{_LEFT}>{escape(key)}</th><td{_LEFT}>{value(item)}</td></tr>"
        for key, item in keys.items()
        if item not in (None, [], {}, "")
    ]
    return f"<table>{''.join(rows)}</table>"


def records(rows: Sequence[Mapping[str, object]], columns: Iterable[str] = ()) -> str:
    """A table with these columns, or else all, but none that is empty."""
    wanted = list(columns) or dict.fromkeys(key for row in rows for key in row)
    shown = [key for key in wanted if any(row.get(key) is not None for row in rows)]
    head = "".join(f"<th{_LEFT}>{escape(key)}</th>" for key in shown)
    body = ["".join(_cell(key, row.get(key)) for key in shown) for row in rows]
    lines = "".join(f"<tr>{cells}</tr>" for cells in body)
    return f"<table><thead><tr>{head}</tr></thead><tbody>{lines}</tbody></table>"


def _cell(column: str, item: object) -> str:
    return f"<td{_LEFT}>{status(str(item)) if column == 'verdict' else value(item)}</td>"


def status(word: str) -> str:
    """A verdict, in its colour."""
    return f'<b style="color:{_COLOURS.get(word, "#9a6700")}">{escape(word)}</b>'


def headline(word: str, rest: str) -> str:
    return f"<p>{status(word)}: {escape(rest)}</p>"


def code(text: str) -> str:
    return f"<pre>{escape(text)}</pre>"


def block(*parts: str) -> str:
    """The parts as one output, in which a `$` is not taken for mathematics."""
    return f'<div class="tex2jax_ignore mathjax_ignore">{"".join(parts)}</div>'
