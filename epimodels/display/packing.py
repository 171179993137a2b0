"""From a figure's frames to the JSON that figure.js reads."""

import itertools
import json
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from epimodels.display.geometry import GRID, clip, clip_polygon, inside, steps_between, thin, whole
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
from epimodels.display.palette import COLOURS
from epimodels.numerics import Array

if TYPE_CHECKING:
    from epimodels.display.figure import Frame, Slider

Json = dict[str, Any]

FAR = 1e12  # stands in for anything further outside the panel, in the units of the grid
MARGIN = 0.04  # the share of an automatic axis added at each end


def pack_slider(slider: "Slider") -> Json:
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


def pack_frames(frames: Sequence["Frame"]) -> Json:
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
        return kind | style | {"side": side, "at": whole(at[inside(at)])}

    points = np.column_stack([x.place(mark.x), y.place(mark.y)])
    if isinstance(mark, Line):
        return kind | style | {"paths": [steps_between(thin(piece)) for piece in clip(points)]}
    if isinstance(mark, Area):
        corners = points[~np.isnan(points).any(axis=1)].clip(-FAR, FAR)
        return kind | style | {"path": steps_between(thin(clip_polygon(corners)))}
    visible = inside(points).all(axis=1)
    if isinstance(mark, Arrows):
        with np.errstate(all="ignore"):
            across, up = x.speed(mark.x, mark.dx), y.speed(mark.y, mark.dy)
            directions = np.column_stack([across, up]) / np.hypot(across, up)[:, None]
        visible &= np.isfinite(directions).all(axis=1)
        style["directions"] = whole(200 * directions[visible])
    return kind | style | {"points": steps_between(points[visible])}


def _pack_regions(regions: Regions, x: _Scale, y: _Scale) -> Json:
    def edges(scale: _Scale, centres: ArrayLike) -> list[int]:
        at = scale.place(centres)
        if not np.isfinite(at).all():
            raise ValueError(f"Regions on the log axis {scale.label!r} must be at positive values")
        return whole(np.concatenate([at[:1], (at[:-1] + at[1:]) / 2, at[-1:]]).clip(0, GRID))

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
