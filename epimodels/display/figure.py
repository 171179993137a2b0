"""A figure with sliders that needs no kernel.

Every frame is computed when the figure is made, reduced to what a screen can show, and packed
with its renderer (``figure.js``) into one ``<epi-figure>`` element.
"""

import html
import itertools
import json
import math
import re
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib.resources import files
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from epimodels.display.marks import (
    Area,
    Arrows,
    Axis,
    Line,
    Mark,
    Panel,
    Regions,
    Rule,
    is_increasing,
)
from epimodels.display.palette import COLOURS, check_colour, css_variables

Array = NDArray[np.float64]
Json = dict[str, Any]

GRID = 2000  # positions are whole numbers from 0 to GRID along each side of a panel
TOLERANCE = 0.95  # how far thinning may move a curve, in those units: a fraction of a pixel
FAR = 1e12  # stands in for anything further outside the panel, in the same units
MARGIN = 0.04  # the share of an automatic axis added at each end


@dataclass(frozen=True, eq=False)
class Slider:
    """A parameter that the reader moves through `values`, which are evenly spaced on the track.

    It opens at the value nearest to `start`, or at the first. `marks` maps thresholds to the text
    shown at their places along the track.
    """

    label: str
    values: ArrayLike
    start: float | None = None
    marks: Mapping[float, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        require_text(self.label, "Slider label")
        values = np.asarray(self.values, dtype=float)
        if values.ndim != 1 or len(values) < 2 or not is_increasing(values):
            raise ValueError(
                f"values of slider {self.label!r} must be two or more finite numbers in "
                f"increasing order, without repeats; got {np.array2string(values, threshold=6)}"
            )
        if self.start is not None and not math.isfinite(self.start):
            raise ValueError(f"start of slider {self.label!r} must be finite; got {self.start}")
        slack = 1e-9 * (values[-1] - values[0])
        for value, text in self.marks.items():
            if not values[0] - slack <= value <= values[-1] + slack:
                raise ValueError(
                    f"mark {text!r} of slider {self.label!r} must lie between {values[0]:g} and "
                    f"{values[-1]:g}; got {value:g}"
                )
        object.__setattr__(self, "values", tuple(np.asarray(self.values).tolist()))


@dataclass(frozen=True)
class Frame:
    """What a figure shows at one setting: panels, a line of text, and a regime's coloured chip."""

    panels: Sequence[Panel]
    status: str = ""
    regime: str | None = None

    def __post_init__(self) -> None:
        if isinstance(self.panels, Panel):
            raise TypeError("Frame panels must be a list of Panel; write [panel] for just one")
        object.__setattr__(self, "panels", tuple(self.panels))
        if not self.panels:
            raise ValueError("Frame panels must hold at least one Panel")
        for panel in self.panels:
            if not isinstance(panel, Panel):
                raise TypeError(f"Frame panels must each be a Panel; got {panel!r}")
        if self.regime is not None:
            check_colour(self.regime, "regime")


class Figure:
    """A figure for a notebook or the book: live with sliders, static without.

    Parameters
    ----------
    draw
        Takes one value for each slider and returns a `Frame`. It is called now, once for each
        combination of values.
    caption, alt
        The text under the figure, and a description for readers who cannot see it.

    Attributes
    ----------
    frames
        The `Frame` for each tuple of slider values.
    """

    def __init__(
        self, draw: Callable[..., Frame], *sliders: Slider, caption: str, alt: str
    ) -> None:
        require_text(caption, "caption")
        require_text(alt, "alt")
        for slider in sliders:
            if not isinstance(slider, Slider):
                raise TypeError(f"sliders must each be a Slider; got {slider!r}")
        self.sliders, self.caption, self.alt = sliders, caption, alt
        self.frames: dict[tuple[float, ...], Frame] = {}
        for values in itertools.product(*(np.asarray(s.values).tolist() for s in sliders)):
            frame = draw(*values)
            if not isinstance(frame, Frame):
                raise TypeError(f"draw must return a Frame; got {type(frame).__name__}")
            self.frames[values] = frame
        if len(counts := {len(frame.panels) for frame in self.frames.values()}) > 1:
            raise ValueError(f"every frame must have as many panels; got {sorted(counts)}")
        # Packed now, so that a fault raises here: IPython only prints errors from _repr_html_.
        self._data = {
            "caption": caption,
            "alt": alt,
            "sliders": [_pack_slider(slider) for slider in sliders],
            **_pack_frames(list(self.frames.values())),
        }

    def __repr__(self) -> str:
        count = len(self.frames)
        return f"<Figure: {self.alt} ({count} frame{'s' * (count != 1)})>"

    def _repr_html_(self) -> str:
        data = json.dumps(self._data, separators=(",", ":"), ensure_ascii=False, allow_nan=False)
        data = data.replace("<", "\\u003c")  # no label can close the script element
        return (
            '<epi-figure class="tex2jax_ignore mathjax_ignore">'
            f'<script type="application/json">{data}</script>'
            f'<p class="epi-fallback">{html.escape(self.alt)}</p>'
            f"{renderer()}</epi-figure>"
        )


@cache
def renderer() -> str:
    """The style and script that draw every ``<epi-figure>`` of a page. Safe to repeat."""

    def read(name: str) -> str:
        return (files("epimodels.display") / name).read_text(encoding="utf-8")

    def shrink(source: str) -> str:
        """Drop indentation, blank lines and comments that stand alone."""
        return re.sub(r"(?ms)^\s*(/\*.*?\*/\s*|//.*?\n\s*)*", "", source)

    style = read("figure.css")
    style = style.replace("/* light palette */", css_variables(dark=False) + ";")
    style = style.replace("/* dark palette */", css_variables(dark=True) + ";")
    return f"<style>{shrink(style)}</style><script>{shrink(read('figure.js'))}</script>"


def require_text(text: object, argument: str) -> None:
    """Raise a ValueError unless `text` is a string with something in it."""
    if not isinstance(text, str) or not text.strip():
        raise ValueError(f"{argument} must be some text; got {text!r}")


# Packing: from frames to the JSON that figure.js reads.


def _pack_slider(slider: Slider) -> Json:
    values = np.asarray(slider.values, dtype=float)
    steps = np.arange(len(values))
    return {
        "label": slider.label,
        "values": [float(f"{value:.12g}") for value in values],
        "start": 0 if slider.start is None else int(np.argmin(abs(values - slider.start))),
        "marks": [
            [round(float(np.interp(value, values, steps / steps[-1])), 4), text]
            for value, text in sorted(slider.marks.items())
        ],
    }


class _Pool:
    """A list that holds each distinct item once."""

    def __init__(self) -> None:
        self.items: list[Json] = []
        self._places: dict[str, int] = {}

    def add(self, item: Json) -> int:
        place = self._places.setdefault(json.dumps(item), len(self.items))
        if place == len(self.items):
            self.items.append(item)
        return place


@dataclass(frozen=True)
class _Scale:
    """An axis with its ends settled. On a log axis they are powers of ten."""

    label: str
    log: bool
    low: float
    high: float

    def place(self, values: ArrayLike) -> Array:
        """Positions from 0 to GRID. NaN and infinities are kept."""
        straight = _straighten(values, self.log)
        with np.errstate(over="ignore"):
            places = (straight - self.low) / (self.high - self.low) * GRID
        return np.where(np.isfinite(straight), places.clip(-FAR, FAR), straight)

    def speed(self, values: ArrayLike, rates: ArrayLike) -> Array:
        """How fast positions change, in panel sides, when `values` change at `rates`."""
        stretch = np.asarray(values, dtype=float) * math.log(10) if self.log else 1.0
        return np.asarray(rates, dtype=float) / stretch / (self.high - self.low)


def _straighten(values: ArrayLike, log: bool) -> Array:
    array = np.atleast_1d(np.asarray(values, dtype=float))
    with np.errstate(divide="ignore"):
        return np.log10(np.maximum(array, 0)) if log else array


def _scale(axis: Axis, side: str, marks: Sequence[Mark]) -> _Scale:
    """Settle the ends of an axis: its limits, or else a little beyond all that it must show."""
    if axis.limits is not None:
        return _Scale(axis.label, axis.log, *_straighten(axis.limits, axis.log).tolist())

    def extent(chosen: Sequence[Mark]) -> tuple[float, float]:
        given = [getattr(mark, side) for mark in chosen if getattr(mark, side) is not None]
        values = np.concatenate([[], *(_straighten(each, axis.log) for each in given)])
        values = values[np.isfinite(values)]
        return float(values.min(initial=math.inf)), float(values.max(initial=-math.inf))

    low, high = extent(marks)
    if low > high:
        low, high = 0.0, 1.0
    margin = MARGIN * high - MARGIN * low
    constant = high - low <= 1e-9 * max(abs(low), abs(high), 1e-290)  # but for rounding
    if constant:
        margin = 1.0 if axis.log or abs(high) < 1e-290 else abs(high) / 2
    # Leave no gap beside a map, at the ends of a graph, or below a quantity that starts at zero.
    flush_low, flush_high = extent([mark for mark in marks if _fills(mark, side) and not constant])
    if low != flush_low:
        low = max(low - margin, 0.0) if low >= 0 and not axis.log else low - margin
    if high != flush_high:
        high += margin
    if not math.isfinite(high - low):
        raise ValueError(f"axis {axis.label!r} spans too much; give it limits or log=True")
    return _Scale(axis.label, axis.log, low, high)


def _fills(mark: Mark, side: str) -> bool:
    """Whether a mark may reach the very ends of an axis: a map, or the graph of a function."""
    if isinstance(mark, Line) and side == "x":
        x = np.asarray(mark.x, dtype=float)
        return is_increasing(x[np.isfinite(x)])
    return isinstance(mark, Regions)


def _pack_frames(frames: Sequence[Frame]) -> Json:
    shown: dict[tuple[int, str, Axis], list[Mark]] = defaultdict(list)
    for frame in frames:
        for place, panel in enumerate(frame.panels):
            shown[place, "x", panel.x] += panel.marks
            shown[place, "y", panel.y] += panel.marks
    scales = {key: _scale(key[2], key[1], marks) for key, marks in shown.items()}
    axes, marks = _Pool(), _Pool()

    @cache  # a mark shared between frames is thinned once
    def mark_number(mark: Mark, x: _Scale, y: _Scale) -> int:
        return marks.add(_pack_mark(mark, x, y))

    def pack_panel(place: int, panel: Panel) -> Json:
        x, y = scales[place, "x", panel.x], scales[place, "y", panel.y]
        return {
            "title": panel.title,
            "x": axes.add(vars(x)),
            "y": axes.add(vars(y)),
            "marks": [mark_number(mark, x, y) for mark in panel.marks],
        }

    packed = [
        {
            "panels": [pack_panel(*numbered) for numbered in enumerate(frame.panels)],
            "status": frame.status,
            "regime": frame.regime,
        }
        for frame in frames
    ]
    return {"grid": GRID, "axes": axes.items, "marks": marks.items, "frames": packed}


def _pack_mark(mark: Mark, x: _Scale, y: _Scale) -> Json:
    kind = {"kind": type(mark).__name__.lower()}
    if isinstance(mark, Regions):
        return kind | _pack_regions(mark, x, y)
    style = {
        name: value
        for name, value in vars(mark).items()
        if name not in ("x", "y", "dx", "dy") and value
    }
    style = {name: value if isinstance(value, str) else True for name, value in style.items()}
    if isinstance(mark, Rule):
        side, scale = ("y", y) if mark.x is None else ("x", x)
        at = scale.place(getattr(mark, side))
        return kind | style | {"side": side, "at": _whole(at[_inside(at)])}

    points = np.column_stack([x.place(mark.x), y.place(mark.y)])
    if isinstance(mark, Line):
        return kind | style | {"paths": [_steps(_thin(piece)) for piece in _clip(points)]}
    if isinstance(mark, Area):
        corners = points[~np.isnan(points).any(axis=1)].clip(-FAR, FAR)
        return kind | style | {"path": _steps(_thin(_clip_polygon(corners)))}
    visible = _inside(points).all(axis=1)
    if isinstance(mark, Arrows):
        with np.errstate(all="ignore"):
            across, up = x.speed(mark.x, mark.dx), y.speed(mark.y, mark.dy)
            directions = np.column_stack([across, up]) / np.hypot(across, up)[:, None]
        visible &= np.isfinite(directions).all(axis=1)
        style["directions"] = _whole(200 * directions[visible])
    return kind | style | {"points": _steps(points[visible])}


def _pack_regions(regions: Regions, x: _Scale, y: _Scale) -> Json:
    def edges(scale: _Scale, centres: ArrayLike) -> list[int]:
        at = scale.place(centres)
        if not np.isfinite(at).all():
            raise ValueError(f"Regions on the log axis {scale.label!r} must be at positive values")
        return _whole(np.concatenate([at[:1], (at[:-1] + at[1:]) / 2, at[-1:]]).clip(0, GRID))

    rows = np.asarray(regions.colours).tolist()
    names = sorted({name for row in rows for name in row}, key=list(COLOURS).index)
    return {
        "x": edges(x, regions.x),
        "y": edges(y, regions.y),
        "colours": names,
        "labels": [(regions.labels or {}).get(name, name) for name in names],
        "rows": [
            [[names.index(name), len(list(run))] for name, run in itertools.groupby(row)]
            for row in rows
        ],
    }


# Geometry, on arrays of (x, y) rows in grid units.


def _inside(places: Array) -> NDArray[np.bool_]:
    return (places >= -0.5) & (places <= GRID + 0.5)


def _whole(numbers: Array) -> list[int]:
    return list(np.rint(numbers).astype(int).ravel().tolist())


def _steps(points: Array) -> list[int]:
    """The steps from point to point, all across and then all up, which compress well."""
    return _whole(np.diff(np.rint(points), axis=0, prepend=[[0, 0]]).T)


def _clip(points: Array) -> list[Array]:
    """The unbroken pieces of a curve that lie within the panel (Liang and Barsky's method)."""
    finite = np.isfinite(points[:, 0]) & np.isfinite(points[:, 1])
    index = np.flatnonzero(finite[:-1] & finite[1:])
    start, step = points[index], points[index + 1] - points[index]
    with np.errstate(all="ignore"):
        crossings = np.stack([(-0.49 - start) / step, (GRID + 0.49 - start) / step])
    enter = np.fmax(crossings.min(axis=0).max(axis=1), 0)
    leave = np.fmin(crossings.max(axis=0).min(axis=1), 1)
    seen = enter < leave
    if not seen.any():
        return []
    index, start, step, enter, leave = (a[seen] for a in (index, start, step, enter, leave))
    first, last = start + enter[:, None] * step, start + leave[:, None] * step
    breaks = np.flatnonzero((np.diff(index) > 1) | (leave[:-1] < 1)) + 1
    return [
        np.vstack([first[begin], last[begin:end]])
        for begin, end in itertools.pairwise([0, *breaks, len(index)])
    ]


def _clip_polygon(corners: Array) -> Array:
    """The part of a polygon within the panel (Sutherland and Hodgman's method)."""
    for column, (edge, inwards) in itertools.product((0, 1), ((0, 1), (GRID, -1))):
        depth = inwards * (corners[:, column] - edge)
        following, next_depth = np.roll(corners, -1, axis=0), np.roll(depth, -1)
        crosses = (depth >= 0) != (next_depth >= 0)
        share = depth / np.where(crosses, depth - next_depth, 1)
        crossings = corners + share[:, None] * (following - corners)
        corners = np.stack([corners, crossings], axis=1)[np.column_stack([depth >= 0, crosses])]
    return corners


def _thin(points: Array) -> Array:
    """Drop the points that move a curve by less than TOLERANCE (Douglas and Peucker's method).

    Each pass splits every chord at once, at the point that strays furthest from it.
    """
    if len(points) < 3:
        return points
    curve = points[:, 0] + 1j * points[:, 1]
    keep = np.zeros(len(curve), dtype=bool)
    keep[[0, -1]] = True
    open_points = np.arange(1, len(curve) - 1)
    for passes in itertools.count():
        if not len(open_points):
            break
        kept = np.flatnonzero(keep)
        chord = np.searchsorted(kept, open_points)
        origin = curve[kept[chord - 1]]
        span, offset = curve[kept[chord]] - origin, curve[open_points] - origin
        along = (offset * span.conj()).real / np.maximum(abs(span) ** 2, 1e-12)
        stray = abs(offset - along.clip(0, 1) * span)
        _, begins, sizes = np.unique(chord, return_index=True, return_counts=True)
        worst = np.repeat(np.maximum.reduceat(stray, begins), sizes)
        furthest = np.flatnonzero((stray == worst) & (worst > TOLERANCE))
        furthest = furthest[np.unique(chord[furthest], return_index=True)[1]]
        keep[open_points[furthest]] = True
        if passes > 8:  # a long oscillation sheds only one peak a pass, so halve it as well
            keep[open_points[(begins + sizes // 2)[worst[begins] > 50 * TOLERANCE]]] = True
        open_points = open_points[(worst > TOLERANCE) & ~keep[open_points]]
    return points[keep]
