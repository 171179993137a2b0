"""A function of the population size N, made usable for every log N."""

import math
import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

import numpy as np
from scipy.optimize import brentq

from epimodels.numerics import Array, SolverError

# Where a function is probed, as distances in log N from N = 1: ten points a decade up to 1e15,
# then every fifth decade up to 1e300.
_PROBES = math.log(10) * np.concatenate([np.arange(151) / 10, np.arange(20, 301, 5)])
_LOG_MAX = math.log(sys.float_info.max)
_SLACK = 1e-9  # relative differences below this are put down to the function's own rounding


@dataclass(frozen=True)
class _Tail:
    """The law ``value + slope * (exp(exponent * x) - 1) / exponent`` at x past the last probe.

    With x a distance in log N, this covers a constant, a logarithm, and a power plus a constant.
    """

    value: float
    slope: float = 0.0
    exponent: float = 0.0

    @property
    def limit(self) -> float:
        if self.exponent >= 0:
            return self.slope * math.inf if self.slope else self.value
        limit = self.value - self.slope / self.exponent
        return 0.0 if abs(limit) <= _SLACK * self.value else limit

    def log(self, x: float) -> float:
        if (power := self.exponent * x) > 100:
            return power + math.log(self.slope / self.exponent)
        growth = math.expm1(power) / self.exponent if self.exponent else x
        return _log(self.value) + _log(1 + self.slope / self.value * growth if self.slope else 1)


class Curve:
    """A non-negative function of N, with its limits and its continuation past the float range.

    The function is probed from N = 1e-300 to 1e300, or until it overflows. Beyond that it follows
    the law that its last probes follow. If they follow none, using it there is an error.
    """

    def __init__(
        self,
        name: str,
        function: Callable[[Any], Any],
        at_zero: float | None = None,
        at_infinity: float | None = None,
    ) -> None:
        self.name, self._function = name, function
        self._declared = {-1: at_zero, 1: at_infinity}
        below, above = self._probe(-1), self._probe(1)
        self._logs = np.concatenate([-_PROBES[1 : len(below)][::-1], _PROBES[: len(above)]])
        self._values = np.array(below[:0:-1] + above)
        self._low, self._high = float(self._logs[0]), float(self._logs[-1])
        self._tails = {-1: self._fit_tail(self._low), 1: self._fit_tail(self._high)}

    def __call__(self, size: float) -> float:
        """Return the value at ``N = size``, which may be 0 or infinite."""
        if size in (0, math.inf):
            return self.at_infinity if size else self.at_zero
        if self._low <= math.log(size) <= self._high:
            return self._evaluate(size)
        log_value = self.log(math.log(size))
        return math.exp(log_value) if log_value < _LOG_MAX else math.inf

    def log(self, log_size: float) -> float:
        """Return the logarithm of the value at ``log N = log_size``."""
        if self._low <= log_size <= self._high:
            return _log(self._evaluate(math.exp(log_size)))
        side, edge = (1, self._high) if log_size > 0 else (-1, self._low)
        if tail := self._tails[side]:
            return tail.log(abs(log_size - edge))
        raise SolverError(
            f"{self.name} cannot be evaluated beyond N = {math.exp(edge):.3g}, where it follows no "
            "constant, power or logarithm that could continue it; use a shorter run"
        )

    def at_logs(self, log_sizes: Array) -> Array:
        """Return the values at many log N, in one call to the function if it takes arrays."""
        if self.constant:
            return np.full(log_sizes.shape, self._values[0])
        inside = np.maximum(log_sizes, self._low) if self._level(-1) else log_sizes
        inside = np.minimum(inside, self._high) if self._level(1) else inside
        below = not self._level(-1) and inside.min() < self._low
        above = not self._level(1) and inside.max() > self._high
        if self._takes_arrays and not (below or above):
            values = self._function(np.exp(inside))
            if values.min() >= 0 and values.max() < math.inf:
                return np.asarray(values)
        logs = [self.log(value) for value in log_sizes.ravel().tolist()]
        return np.exp(logs).reshape(log_sizes.shape)

    def level_below(self, log_size: float) -> bool:
        """Whether the curve has one value at every log N up to this."""
        return self.constant or (log_size < self._low and self._level(-1))

    def _level(self, side: int) -> bool:
        """Whether the curve keeps its last value beyond the probes on one side."""
        return (tail := self._tails[side]) is not None and not tail.slope

    @cached_property
    def _takes_arrays(self) -> bool:
        try:
            with np.errstate(all="ignore"):
                values = self._function(np.exp(self._logs))
            return values.shape == self._values.shape and np.allclose(
                values, self._values, rtol=1e-13, atol=0
            )
        except Exception:  # whatever a function of one number makes of an array
            return False

    @cached_property
    def at_zero(self) -> float:
        return self._limit(-1, "at_zero", "0")

    @cached_property
    def at_infinity(self) -> float:
        return self._limit(1, "at_infinity", "infinity")

    def log_slope(self, size: float) -> float:
        """Return N times the derivative, by central differences of fourth order in log N."""
        if size == 0:
            return 0.0
        step = 1e-4
        near, far = (self(size * math.exp(h)) - self(size * math.exp(-h)) for h in (step, 2 * step))
        return (8 * near - far) / (12 * step)

    def solve(self, level: float) -> float:
        """Return the N at which a rising curve passes ``level``, between its two limits."""
        top = self._high if self.highest > level else math.inf  # the tail may be unknown
        return root_in_size(lambda x: math.exp(min(self.log(min(x, top)), _LOG_MAX)) - level)

    @cached_property
    def times_size(self) -> "Curve":
        """The curve N f(N)."""
        return Curve(f"N × {self.name}", partial(_times_size, self._function))

    def flat_sides(self, size: float) -> int:
        """Return on how many sides of ``size``, from 0 to 2, the curve is level."""
        here = self(size)
        return sum(math.isclose(self(size * k), here, rel_tol=1e-15) for k in (0.9999, 1.0001))

    def require_monotone(self, direction: int) -> None:
        """Raise unless the probes never fall (``direction=1``) or never rise (``-1``)."""
        if (where := self.first_reversal(direction)) is not None:
            (near, far), (first, second) = np.exp(self._logs[where]), self._values[where]
            raise ValueError(
                f"{self.name} must never {'fall' if direction > 0 else 'rise'} as N grows, but it "
                f"is {first:.6g} at N = {near:.6g} and {second:.6g} at N = {far:.6g}"
            )

    def first_reversal(self, direction: int) -> list[int] | None:
        """Return two probes between which the curve moves against ``direction``, if any."""
        return self._reversals[direction]

    @cached_property
    def _reversals(self) -> dict[int, list[int] | None]:
        return {direction: self._find_reversal(direction) for direction in (1, -1)}

    def _find_reversal(self, direction: int) -> list[int] | None:
        signed = direction * self._values
        record = np.maximum.accumulate(signed)
        slack = _SLACK * np.maximum(np.abs(record), self._evaluate(1.0))
        wrong = np.flatnonzero(signed < record - slack)
        return [int(np.argmax(signed[: wrong[0]])), int(wrong[0])] if wrong.size else None

    @cached_property
    def highest(self) -> float:
        """The largest value at any probe."""
        return float(self._values.max())

    @cached_property
    def vanishes(self) -> bool:
        """Whether the curve is exactly 0 on a stretch, and not just too small for a float."""
        return bool((self.plateaus == 0).any())

    @cached_property
    def constant(self) -> bool:
        return bool(np.ptp(self._values) <= 1e-14 * self._values.max())

    @cached_property
    def plateaus(self) -> Array:
        """The levels at which the curve is flat: not those that it nears to within rounding."""
        values = self._values
        if self.constant:
            return values[:1]
        steps = np.abs(np.diff(values))
        flat = steps <= 1e-15 * values[1:]
        sharp = (steps > 1e-6 * np.maximum(values[1:], self._evaluate(1.0))) & (steps > 1e-12)
        sharp &= np.diff(self._logs) < 1
        corners = (flat[1:] & sharp[:-1]) | (flat[:-1] & sharp[1:])
        return np.unique(values[1:-1][corners])

    def _evaluate(self, size: float) -> float:
        result = self._function(size)
        try:
            value = result if type(result) is float else float(np.asarray(result).item() + 0.0)
        except (TypeError, ValueError):
            raise TypeError(
                f"{self.name} must return one real number, got {result!r} at N = {size:.6g}"
            ) from None
        if not 0 <= value < math.inf:
            raise ValueError(
                f"{self.name} must be finite and not negative, got {value} at N = {size:.6g}"
            )
        return value

    def _probe(self, side: int) -> list[float]:
        """Return the values at the probes on one side of N = 1, up to the first overflow."""
        values: list[float] = []
        with np.errstate(all="ignore", over="raise", divide="raise"):
            for size in np.exp(side * _PROBES):
                try:
                    values.append(self._evaluate(size))
                except ArithmeticError as error:
                    if len(values) > 10:
                        break
                    raise ValueError(f"{self.name} fails at N = {size:.6g}: {error}") from error
                except (TypeError, ValueError) as error:
                    if str(error).startswith(self.name):
                        raise
                    kind = TypeError if isinstance(error, TypeError) else ValueError
                    raise kind(f"{self.name} fails at N = {size:.6g}: {error}") from error
        return values

    def _fit_tail(self, edge: float) -> _Tail | None:
        """Fit the tail's law to three values near the edge, and test it on a fourth."""
        step = abs(edge) / 16
        values = [self._evaluate(math.exp(edge * (1 - k / 16))) for k in (3, 2, 1, 0)]
        last, (early, middle, late) = values[-1], np.diff(values).tolist()
        if last <= 1e-100 * self._evaluate(1.0):
            return _Tail(0.0)
        if abs(late) <= 1e-13 * last:
            return _Tail(last)
        if min(np.sign(early) * np.sign(middle), np.sign(middle) * np.sign(late)) <= 0:
            return None
        growth = late / middle
        if abs(late - middle * (middle / early)) > 1e-11 * max(values[-2:]):
            return None
        if abs(growth - 1) < _SLACK:
            return _Tail(last, late / step)
        exponent = math.log(growth) / step
        return _Tail(last, late * (exponent / (1 - 1 / growth)), exponent)

    def _limit(self, side: int, keyword: str, place: str) -> float:
        declared, tail = self._declared[side], self._tails[side]
        if declared is None:
            if tail is None or tail.limit < 0:
                raise ValueError(
                    f"the limit of {self.name} as N tends to {place} cannot be estimated; state "
                    f"it with Rate(function, {keyword}=...)"
                )
            return tail.limit
        inner, outer = self._values[::side][-2:]
        if tail:
            consistent = math.isclose(declared, tail.limit, rel_tol=1e-6)
        else:
            consistent = (declared - outer) * (outer - inner) >= 0
        if not consistent:
            raise ValueError(
                f"{self.name} was given {keyword}={declared:g}, but its values head for "
                f"{tail.limit if tail else outer:.6g} as N tends to {place}"
            )
        return declared


def root_in_size(rising: Callable[[float], float]) -> float:
    """Return the N at which a function of log N turns from negative to positive.

    A root beyond the float range is an error: 0 or infinity would say something else.
    """
    reach = 1.0
    while rising(-reach) > 0 or rising(reach) < 0:
        if reach == _PROBES[-1]:
            raise SolverError("the equilibrium population lies outside 1e-300 to 1e300")
        reach = min(2 * reach, _PROBES[-1])
    return math.exp(brentq(rising, -reach, reach, xtol=1e-15, rtol=1e-15, maxiter=500))


def _times_size(function: Callable[[Any], Any], size: Any) -> Any:
    return size * function(size)


def _log(value: float) -> float:
    return math.log(value) if value > 0 else -math.inf
