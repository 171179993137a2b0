"""Measuring, and the form of a result."""

import re
import time
import tracemalloc
from collections.abc import Callable
from typing import Any, NamedTuple


class Result(NamedTuple):
    title: str
    header: list[str]
    rows: list[list[str]]

    def markdown(self) -> str:
        lines = [self.header, ["---"] * len(self.header), *self.rows]
        table = "".join(f"| {' | '.join(line)} |\n" for line in lines)
        return f"**{self.title}**\n\n{unbroken(table)}"


def unbroken(text: str) -> str:
    """Keep each number on one line with its exponent and its unit."""
    text = re.sub(r"(?<=\d)e-0?", "e\N{NON-BREAKING HYPHEN}", text)
    return re.sub(r"(?<=\d) (?=(s|ms|MB)\b)", "\N{NO-BREAK SPACE}", text)


def timed(work: Callable[[], Any], repeats: int = 3) -> tuple[float, Any]:
    """Return the least of several wall-clock times, and what the work returned."""
    seconds = []
    for _ in range(repeats):
        began = time.perf_counter()
        value = work()
        seconds.append(time.perf_counter() - began)
    return min(seconds), value


def peak_bytes(work: Callable[[], Any]) -> int:
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak
