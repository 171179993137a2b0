"""Clipping and thinning of curves, held as rows of (x, y) in the units of a panel's grid."""

import itertools

import numpy as np
from numpy.typing import NDArray

from epimodels.numerics import Array

GRID = 2000  # positions are whole numbers from 0 to GRID along each side of a panel
TOLERANCE = 0.95  # how far thinning may move a curve, in those units: a fraction of a pixel


def inside(places: Array) -> NDArray[np.bool_]:
    return (places >= -0.5) & (places <= GRID + 0.5)


def whole(numbers: Array) -> list[int]:
    return list(np.rint(numbers).astype(int).ravel().tolist())


def steps_between(points: Array) -> list[int]:
    """The steps from point to point, all across and then all up, which compress well."""
    return whole(np.diff(np.rint(points), axis=0, prepend=[[0, 0]]).T)


def clip(points: Array) -> list[Array]:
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


def clip_polygon(corners: Array) -> Array:
    """The part of a polygon within the panel (Sutherland and Hodgman's method)."""
    for column, (edge, inwards) in itertools.product((0, 1), ((0, 1), (GRID, -1))):
        depth = inwards * (corners[:, column] - edge)
        following, next_depth = np.roll(corners, -1, axis=0), np.roll(depth, -1)
        crosses = (depth >= 0) != (next_depth >= 0)
        share = depth / np.where(crosses, depth - next_depth, 1)
        crossings = corners + share[:, None] * (following - corners)
        corners = np.stack([corners, crossings], axis=1)[np.column_stack([depth >= 0, crosses])]
    return corners


def thin(points: Array) -> Array:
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
