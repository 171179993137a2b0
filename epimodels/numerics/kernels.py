"""A survival function P(a), in the forms that the delay solver and the root finder need."""

from collections.abc import Callable
from functools import cached_property, partial
from math import inf
from typing import Any

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import ArrayLike, NDArray

from epimodels.numerics import Array

Complex = NDArray[np.complex128]

_LOG_FLOOR = -690.0  # an unbounded tail is cut where P falls below about 1e-300
_MAX_PIECES = 5000
_TERMS = 24  # of the Legendre series on each piece
_X, _W = legendre.leggauss(_TERMS)
_TO_SERIES = legendre.legvander(_X, _TERMS - 1) * _W[:, None] * (np.arange(_TERMS) + 0.5)
_FINE_X, _FINE_W = legendre.leggauss(2 * _TERMS)


class StepKernel:
    """P for a length that takes each of a few values with a given probability."""

    def __init__(self, lengths: ArrayLike, weights: ArrayLike) -> None:
        self.jumps = self.corners = np.asarray(lengths, dtype=float)
        self.weights = np.asarray(weights, dtype=float)
        self.edges = np.append(0.0, self.jumps)
        self.mean = float(self.weights @ self.jumps)
        self.bounded = True
        self.abscissa = -30 / self.jumps[-1]  # as far left as the transform is worth reading
        self._logs = np.append(np.log(np.cumsum(self.weights[::-1]))[::-1], -inf)

    def log_survival(self, ages: Array) -> Array:
        """Return log P, taking the value from before a jump."""
        return self._logs[np.searchsorted(self.jumps, ages)]

    def log_tail(self, ages: Array) -> Array:
        """Return the logarithm of the integral of P from each age onwards."""
        with np.errstate(divide="ignore"):
            return np.log(np.maximum(self.jumps - ages[:, None], 0) @ self.weights)

    def transform(self, z: ArrayLike) -> Complex:
        """Return the integral of P(a) exp(−za)."""
        exponent = -np.multiply.outer(np.asarray(z, dtype=complex), self.jumps)
        exponent = np.where(np.abs(exponent) < 1e-100, 1e-100, exponent)
        return (np.expm1(exponent) / exponent) @ (self.weights * self.jumps)


class SmoothKernel:
    """A continuous P, split into pieces on each of which it is a polynomial to rounding error."""

    def __init__(
        self, survival: Callable[[Array], Any], low: float, median: float, high: float
    ) -> None:
        self._function, self.bounded = survival, high < inf
        self._end = inf
        self._end = end = high if self.bounded else self._cut(median)
        self.jumps = np.array([] if self.bounded else [end])
        self.corners = np.array([age for age in (low, high) if 0 < age < inf])
        doublings = median * 2.0 ** np.arange(np.log2(end) - np.log2(median))
        self.edges = _bisect(np.unique([0, low, *doublings, end]), partial(self._is_rough, median))
        self.mean = float(np.exp(self._log_tails[0]))
        decay = -30 if self.bounded else 0.9 * self.log_survival(np.array([end]))[0]
        self.abscissa = max(decay / end, -8 / self.mean)

    def log_survival(self, ages: Array) -> Array:
        with np.errstate(all="ignore"):
            logs = np.where(ages <= self._end, np.log(self._function(ages)), -inf)
        if not (logs <= 1e-9).all():
            raise ValueError(f"its sf is {np.exp(logs.max())} at some age")
        return logs

    def log_tail(self, ages: Array) -> Array:
        edges = self._fine_edges
        ages = np.minimum(ages, edges[-1])
        following = np.searchsorted(edges, ages)
        return np.logaddexp(self._log_areas(ages, edges[following]), self._log_tails[following])

    def transform(self, z: ArrayLike) -> Complex:
        """Integrate each piece's polynomial against exp(−za), however fast that oscillates."""
        points = np.asarray(z, dtype=complex)
        rates = points.reshape(-1, 1)
        starts, ends = self._fine_edges[:-1], self._fine_edges[1:]
        log_heights, series = self._series
        slowest = rates.real.min()
        loads = log_heights + np.log(ends - starts) - np.minimum(slowest * starts, slowest * ends)
        kept = loads > np.log(self.mean / (1 + np.abs(rates).max() * self.mean)) - 40
        half = (ends - starts)[kept] / 2
        scales = half * np.exp(log_heights[kept] - rates * starts[kept])
        return (scales * _damped(series[kept], rates * half)).sum(axis=1).reshape(points.shape)

    def _cut(self, median: float) -> float:
        """Return the last age at which P is above the floor."""
        low, high = median, 2 * median
        while high < 1e300 and self.log_survival(np.array([high]))[0] > _LOG_FLOOR:
            low, high = high, 2 * high
        ages = np.linspace(low, high, 4097)
        return float(ages[self.log_survival(ages) > _LOG_FLOOR][-1])

    def _is_rough(self, median: float, starts: Array, ends: Array) -> NDArray[np.bool_]:
        series = np.exp(self.log_survival(_nodes(starts, ends))) @ _TO_SERIES
        at_ends = np.exp(self.log_survival(np.array([starts, ends])))
        misfit = np.abs(legendre.legval([-1, 1], series.T).T - at_ends).sum(axis=0) / 30
        error = np.abs(series[:, -4:]).sum(axis=1) + misfit
        return (error > 1e-12) & (error * (ends - starts) > 1e-14 * median)

    @cached_property
    def _fine_edges(self) -> Array:
        """Edges between which a vanishing tail also keeps its relative accuracy."""

        def is_steep(starts: Array, ends: Array) -> NDArray[np.bool_]:
            fall = self.log_survival(starts) - self.log_survival(ends)
            return (fall > 8) & (ends - starts > 1e-9 * ends)

        return self.edges if self.bounded else _bisect(self.edges, is_steep)

    @cached_property
    def _series(self) -> tuple[Array, Array]:
        """The logarithm of P at the start of each piece, and the series of P relative to that."""
        edges = self._fine_edges
        heights = np.maximum(self.log_survival(edges[:-1]), 2 * _LOG_FLOOR)
        logs = self.log_survival(_nodes(edges[:-1], edges[1:]))
        return heights, np.exp(logs - heights[:, None]) @ _TO_SERIES

    @cached_property
    def _log_tails(self) -> Array:
        areas = self._log_areas(self._fine_edges[:-1], self._fine_edges[1:])
        return np.logaddexp.accumulate(np.append(areas, -inf)[::-1])[::-1]

    def _log_areas(self, starts: Array, ends: Array) -> Array:
        heights = np.exp(self.log_survival(_nodes(starts, ends))) @ _W
        with np.errstate(divide="ignore"):
            return np.log(heights) + np.log((ends - starts) / 2)


Kernel = StepKernel | SmoothKernel


def _nodes(starts: Array, ends: Array) -> Array:
    return starts[:, None] + (ends - starts)[:, None] * (_X + 1) / 2


def _bisect(edges: Array, is_bad: Callable[[Array, Array], NDArray[np.bool_]]) -> Array:
    """Halve every bad piece until none is left."""
    starts, ends = edges[:-1], edges[1:]
    while (bad := is_bad(starts, ends)).any():
        middles = starts[bad] / 2 + ends[bad] / 2
        starts, ends = np.append(starts[bad], middles), np.append(middles, ends[bad])
        if len(edges := np.append(edges, middles)) > _MAX_PIECES:
            raise ValueError(f"its sf is too rough to be split into {_MAX_PIECES:,} smooth pieces")
    return np.unique(edges)


def _damped(series: Array, rates: Complex) -> Complex:
    """Integrate Legendre series (one a column of ``rates``) against exp(−rate (x + 1)) on [−1, 1].

    Gauss's rule serves for slow rates. For fast ones each term is a Bessel function in closed form,
    and the recurrence between them is stable.
    """
    result = np.empty(rates.shape, dtype=complex)
    slow = np.abs(rates) < _TERMS
    values = legendre.legval(_FINE_X, series.T) * _FINE_W
    factors = np.exp(-np.multiply.outer(rates[slow], _FINE_X + 1))
    result[slow] = (factors * values[np.nonzero(slow)[1]]).sum(axis=1)

    rate, terms = rates[~slow], series[np.nonzero(~slow)[1]].T
    far = np.exp(-2 * rate)
    before, moment = -(1 + far) / rate, (1 - far) / rate
    total = np.zeros_like(rate)
    for order, term in enumerate(terms):
        total += term * moment
        before, moment = moment, before + (2 * order + 1) / rate * moment
    result[~slow] = total
    return result
