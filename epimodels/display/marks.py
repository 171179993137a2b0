"""What a panel is made of: two axes and the marks drawn between them.

Every label is plain Unicode text, in which ``_{...}`` is a subscript and ``^{...}`` a superscript.
Every colour is a name from `epimodels.display.palette`. Coordinates are copied into arrays when a
mark is made, and a single number stands for that number at every point.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from epimodels.display.palette import check_colour

MAX_CELLS = 200  # along each side of a map


@dataclass(frozen=True)
class Axis:
    """An axis. Without `limits` it spans the data of all frames, so that it holds still."""

    label: str
    limits: tuple[float, float] | None = None
    log: bool = False

    def __post_init__(self) -> None:
        if self.limits is None:
            return
        floor = 0 if self.log else -math.inf
        if np.shape(self.limits) != (2,) or not floor < self.limits[0] < self.limits[1] < math.inf:
            raise ValueError(
                f"limits of axis {self.label!r} must be two {'positive' if self.log else 'finite'} "
                f"numbers in increasing order; got {self.limits!r}"
            )
        object.__setattr__(self, "limits", (float(self.limits[0]), float(self.limits[1])))


@dataclass(frozen=True, eq=False)
class Line:
    """A curve, broken at NaN and infinity. `arrow` shows the direction of travel."""

    x: ArrayLike
    y: ArrayLike
    label: str = ""
    colour: str = "ink"
    dashed: bool = False
    faint: bool = False
    arrow: bool = False

    def __post_init__(self) -> None:
        check_colour(self.colour)
        _store_arrays(self, "x", "y")


@dataclass(frozen=True, eq=False)
class Points:
    """One dot or many."""

    x: ArrayLike
    y: ArrayLike
    label: str = ""
    colour: str = "ink"
    hollow: bool = False

    def __post_init__(self) -> None:
        check_colour(self.colour)
        _store_arrays(self, "x", "y")


@dataclass(frozen=True)
class Rule:
    """A threshold: an upright line at `x` or a level one at `y`, labelled in place."""

    x: float | None = None
    y: float | None = None
    label: str = ""
    colour: str = "muted"

    def __post_init__(self) -> None:
        check_colour(self.colour)
        if (self.x is None) == (self.y is None):
            raise ValueError(f"Rule needs exactly one of x and y; got x={self.x}, y={self.y}")
        _require_number(self, "y" if self.x is None else "x")


@dataclass(frozen=True, eq=False)
class Area:
    """A lightly filled polygon. An infinite corner lies beyond the edge of the panel."""

    x: ArrayLike
    y: ArrayLike
    label: str = ""
    colour: str = "muted"

    def __post_init__(self) -> None:
        check_colour(self.colour)
        _store_arrays(self, "x", "y")


@dataclass(frozen=True, eq=False)
class Arrows:
    """A direction field: arrows of equal length on the screen, along (dx, dy) at (x, y)."""

    x: ArrayLike
    y: ArrayLike
    dx: ArrayLike
    dy: ArrayLike
    colour: str = "muted"

    def __post_init__(self) -> None:
        check_colour(self.colour)
        _store_arrays(self, "x", "y", "dx", "dy", grid=True)


@dataclass(frozen=True)
class Text:
    """Words centred on a point, and moved only as far as keeps them inside the panel."""

    x: float
    y: float
    text: str
    colour: str = "ink"

    def __post_init__(self) -> None:
        check_colour(self.colour)
        _require_number(self, "x")
        _require_number(self, "y")


@dataclass(frozen=True, eq=False)
class Regions:
    """A map of categories: ``colours[j][i]`` is the palette name at ``(x[i], y[j])``.

    The legend shows each name that occurs, or its entry in `labels`; an empty entry hides it.
    """

    x: ArrayLike
    y: ArrayLike
    colours: Sequence[Sequence[str]] | NDArray[np.str_]
    labels: Mapping[str, str] | None = None

    def __post_init__(self) -> None:
        for name in ("x", "y"):
            _store_arrays(self, name)
            grid = getattr(self, name)
            if not (2 <= len(grid) <= MAX_CELLS and is_increasing(grid)):
                raise ValueError(
                    f"Regions {name} must be 2 to {MAX_CELLS} finite numbers in increasing order; "
                    f"got {len(grid)}: {np.array2string(grid, threshold=6)}"
                )
        rows, columns = np.size(self.y), np.size(self.x)
        colours = np.array(self.colours, dtype=object)
        if colours.shape != (rows, columns):
            raise ValueError(
                f"Regions colours must have len(y) = {rows} rows of len(x) = {columns} names; "
                f"got shape {colours.shape}"
            )
        for name in {*colours.flat, *(self.labels or ())}:
            check_colour(name, "each name in Regions")
        object.__setattr__(self, "colours", colours.astype(str))


Mark = Line | Points | Rule | Area | Arrows | Text | Regions


@dataclass(frozen=True)
class Panel:
    """One plot. Labelled marks make its legend, which stands above the data."""

    x: Axis
    y: Axis
    marks: Sequence[Mark]
    title: str = ""

    def __post_init__(self) -> None:
        for name, axis in (("x", self.x), ("y", self.y)):
            if not isinstance(axis, Axis):
                raise TypeError(f"Panel {name} must be an Axis; got {axis!r}")
        object.__setattr__(self, "marks", tuple(self.marks))
        for mark in self.marks:
            if not isinstance(mark, Mark):
                raise TypeError(f"Panel marks must be marks, such as Line; got {mark!r}")


def is_increasing(values: NDArray[np.float64]) -> bool:
    """Whether the values are finite and each is greater than the one before."""
    return bool(np.isfinite(values).all() and (np.diff(values) > 0).all())


def _store_arrays(mark: object, *names: str, grid: bool = False) -> None:
    """Replace the named fields by flat float arrays of one length."""
    kind = type(mark).__name__
    arrays = {name: np.asarray(getattr(mark, name)) for name in names}
    for name, array in arrays.items():
        if array.dtype.kind not in "biuf":
            raise TypeError(f"{kind} {name} must be real numbers; got {array!r}")
        if array.ndim > 1 and not grid:
            raise ValueError(f"{kind} {name} must be one-dimensional; got shape {array.shape}")
    if len({array.shape for array in arrays.values() if array.ndim}) > 1:
        shapes = ", ".join(f"{name} {array.shape}" for name, array in arrays.items())
        raise ValueError(f"{kind} coordinates must have the same length; got {shapes}")
    for name, array in zip(names, np.broadcast_arrays(*arrays.values()), strict=True):
        object.__setattr__(mark, name, array.astype(float).ravel())


def _require_number(mark: object, name: str) -> None:
    value = np.asarray(getattr(mark, name))
    if value.ndim or value.dtype.kind not in "iuf":
        raise TypeError(f"{type(mark).__name__} {name} must be one real number; got {value!r}")
