"""Numbers and small tables as a reader sees them."""

import math
from collections.abc import Iterable, Sequence
from html import escape
from typing import Any


def number(value: complex, digits: int = 5) -> str:
    """Round a number for display."""
    if value.imag:
        sign = "+" if value.imag > 0 else "−"
        return f"{number(value.real, digits)} {sign} {number(abs(value.imag), digits)}i"
    if math.isnan(value.real):
        return "undefined"
    text = f"{value.real + 0.0:.{digits}g}"
    if "e+" in text and abs(float(text)) < 1e5:
        text = f"{float(text):.0f}"
    return text.replace("inf", "∞").replace("-", "−")


class Table:
    """A small table that shows as HTML in a notebook and as aligned text elsewhere."""

    def __init__(self, header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
        self.header = list(header)
        self.rows = [[_cell(value) for value in row] for row in rows]

    def __repr__(self) -> str:
        lines = [[cell.replace("\n", " ") for cell in row] for row in [self.header, *self.rows]]
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        return "\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)

    def _repr_html_(self) -> str:
        body = "\n".join(_row("td", row) for row in self.rows)
        return (
            f'<div class="epi-table" style="overflow-x:auto" tabindex="0"><table>\n'
            f"<thead>{_row('th', self.header)}</thead>\n<tbody>\n{body}\n</tbody></table></div>"
        )


class ShownAsTable:
    """Gives a result the look of its `_table` in a notebook, and leaves its exact `repr` alone."""

    def __init_subclass__(cls) -> None:
        # IPython prefers a class's own __repr__, such as a dataclass's, to an inherited method.
        cls._repr_pretty_ = ShownAsTable._repr_pretty_  # type: ignore[method-assign]

    def _table(self) -> Table:
        raise NotImplementedError

    def _repr_html_(self) -> str:
        return self._table()._repr_html_()

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self._table()))


def _cell(value: Any) -> str:
    if isinstance(value, str):
        return value
    return number(value) if isinstance(value, float | complex) else str(value)


def _row(tag: str, cells: Sequence[str]) -> str:
    styles = [' class="prose"' * (max(map(len, cell.split("\n"))) > 36) for cell in cells]
    html = "".join(f"<{tag}{s}>{escape(c)}</{tag}>" for s, c in zip(styles, cells, strict=True))
    return "<tr>" + html.replace("\n", "<br>") + "</tr>"
