"""Periodic solutions of a `Renewal` equation with a constant birth rate and a period of length 1.

With constant births the prevalence does not depend on N. On a cycle J is exp(ct) times a periodic
function, so the integral multiplies each Fourier mode by the transform of P. Newton's method then
finds stable and unstable cycles alike, and shares no code with the simulation.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from math import pi
from typing import NamedTuple

import numpy as np
from numpy.polynomial import chebyshev
from scipy.linalg import eigvals
from scipy.optimize import brentq

from epimodels.numerics import Array, SolverError
from epimodels.numerics.kernels import Complex, StepKernel
from epimodels.numerics.panels import radau_grid

POINTS = 128  # values of log s round one cycle
_KERNEL = StepKernel([1], [1])
_MAX_STEPS = 400


class Rates(NamedTuple):
    contact: float
    extra_death: float
    birth: float


Family = Callable[[float], Rates]


@dataclass(frozen=True, eq=False)
class Cycle:
    """One periodic solution: log s at evenly spaced times."""

    parameter: float
    rates: Rates
    period: float
    logs: Array

    def susceptible(self, times: Array) -> Array:
        return np.exp(_interpolate(self.logs, times / self.period))

    @cached_property
    def extremes(self) -> tuple[float, float]:
        """The least and the greatest s."""
        count = 2**15
        fine = np.exp(np.fft.irfft(np.fft.rfft(self.logs), count) * count / len(self.logs))
        return float(fine.min()), float(fine.max())

    @cached_property
    def multipliers(self) -> Complex:
        """The Floquet multipliers, largest first, without the 1 that a shift in time gives.

        The linearised equation is collocated on one turn, given the turn before.
        """
        if self.period < 1:
            raise SolverError("multipliers need a cycle that outlasts the infectious period")
        grid, (contact, epsilon, birth) = radau_grid(96), self.rates
        times, integral = self.period * grid.nodes, self.period * grid.integral
        count, s = len(times), np.tile(self.susceptible(times), 2)
        running = np.block(
            [[integral, 0 * integral], [np.tile(integral[-1], (count, 1)), integral]]
        )
        j = (1 - s) * np.exp(running @ (birth + epsilon * s))
        # From a function on both turns to its integral over the last unit of time.
        turn, place = np.divmod(1 + grid.nodes - 1 / self.period, 1)
        partial = (
            grid.basis(place) @ chebyshev.chebint(grid.lower_series, lbnd=-1) * self.period / 2
        )
        early = turn[:, None] == 0
        window = running[count:] - np.hstack(
            [np.where(early, partial, integral[-1]), ~early * partial]
        )
        log_j = epsilon * running - np.diag(1 / (1 - s))  # its change, for a change of s
        infections = contact * j[:, None] * (s[:, None] * log_j + np.eye(2 * count))
        equation = window @ infections / j[count:, None] - log_j[count:]
        values = eigvals(np.linalg.solve(equation[:, count:], -equation[:, :count]))
        shift = np.argmin(np.abs(values - 1))
        if abs(values[shift] - 1) > 1e-4:
            raise SolverError(f"the multiplier that should be 1 is {values[shift]:.6g}")
        values = np.delete(values, shift)
        return np.asarray(values[np.argsort(-np.abs(values))])

    @property
    def stable(self) -> bool:
        return bool(abs(self.multipliers[0]) < 1)


class Branch:
    """The cycles that grow from a Hopf point, followed by pseudo-arclength continuation.

    A point of the branch holds log s, the period, and the parameter in units of ``scale``. The
    branch ends where the cycle shrinks to another Hopf point, or the parameter leaves ``bounds``.
    """

    def __init__(
        self,
        family: Family,
        parameter: float,
        susceptible: float,
        frequency: float,
        *,
        bounds: tuple[float, float],
        step: float = 0.06,
    ) -> None:
        self._family, self._scale = family, bounds[1] - bounds[0]
        self._weights = np.append(np.full(POINTS, 1 / POINTS), [1, 1])
        wave = np.append(np.cos(2 * pi * np.arange(POINTS) / POINTS), [0, 0])
        rest = np.full(POINTS, np.log(susceptible))
        point = np.append(rest, [2 * pi / frequency, parameter / self._scale])
        tangent, length = wave * 2**0.5, step / 8
        self._points: list[tuple[Array, Array]] = []
        for _ in range(_MAX_STEPS):
            point, tangent = self._advance(point, tangent, length)
            self._points.append((point, tangent))
            size, growth = (self._weights @ (wave * v) for v in (point, tangent))
            length = min(step, 2 * length, -size / growth / 2 if growth < 0 else step)
            if length < step / 16 or not bounds[0] < point[-1] * self._scale < bounds[1]:
                break
        else:
            raise SolverError(f"the branch had not ended after {_MAX_STEPS} steps")
        self.cycles = [self._cycle(point) for point, _ in self._points]

    @cached_property
    def folds(self) -> list[Cycle]:
        """The cycles at which the branch turns back."""
        return self._where(lambda point, tangent: tangent[-1])

    def at(self, parameter: float) -> list[Cycle]:
        """Return the cycles for one value of the parameter, in their order along the branch."""
        return self._where(lambda point, tangent: point[-1] * self._scale - parameter)

    def _where(self, gap: Callable[[Array, Array], float]) -> list[Cycle]:
        def locate(point: Array, tangent: Array, following: Array) -> Cycle:
            reach = self._weights @ (tangent * (following - point))
            length = brentq(lambda h: gap(*self._advance(point, tangent, h)), 0, reach, xtol=1e-10)
            return self._cycle(self._advance(point, tangent, length)[0])

        return [
            locate(*before, after[0])
            for before, after in zip(self._points, self._points[1:], strict=False)
            if gap(*before) * gap(*after) < 0
        ]

    def _advance(self, start: Array, tangent: Array, length: float) -> tuple[Array, Array]:
        """Step along the tangent and return to the branch. Return the point and its tangent."""
        point, normal = start + length * tangent, self._weights * tangent
        phase = np.append(np.sin(2 * pi * np.arange(POINTS) / POINTS), [0, 0]) / POINTS
        for _ in range(12):
            matrix = np.vstack([self._jacobian(point), phase, normal])
            gaps = np.append(
                self._residual(point), [phase @ point, normal @ (point - start) - length]
            )
            change, direction = np.linalg.solve(matrix, np.array([gaps, np.eye(len(gaps))[-1]]).T).T
            point = point - change
            if np.abs(change).max() < 1e-7:
                return point, direction / np.sqrt(self._weights @ direction**2)
        raise SolverError(f"no cycle was found near the parameter {start[-1] * self._scale:.6g}")

    def _residual(self, point: Array) -> Array:
        return _residual(point[:-2], point[-2], self._family(point[-1] * self._scale))

    def _jacobian(self, point: Array) -> Array:
        """Differentiate by central differences, all the values of log s in one call."""
        gap, rates = 1e-5, self._family(point[-1] * self._scale)
        nudges = gap * np.eye(len(point))
        up, down = (_residual(point[:-2] + d * nudges[:-2, :-2], point[-2], rates) for d in (1, -1))
        others = [self._residual(point + n) - self._residual(point - n) for n in nudges[-2:]]
        return np.vstack([up - down, others]).T / (2 * gap)

    def _cycle(self, point: Array) -> Cycle:
        logs, parameter = point[:-2], float(point[-1] * self._scale)
        if np.abs(np.fft.rfft(logs)[-4:]).max() > 1e-7 * POINTS:
            raise SolverError(f"at {parameter:.6g} the cycle is too sharp for {POINTS} points")
        return Cycle(parameter, self._family(parameter), float(point[-2]), logs)


def _residual(logs: Array, period: float, rates: Rates) -> Array:
    """Return the ratio of the two sides of the integral equation, less 1, along the last axis."""
    s = np.exp(logs)
    modes = 2j * pi / period * np.arange(POINTS // 2 + 1)
    dilution = np.fft.rfft(rates.birth + rates.extra_death * s)
    mean = dilution[..., :1].real / POINTS
    j = (1 - s) * np.exp(np.fft.irfft(dilution * np.append(0, 1 / modes[1:])))
    infections = np.fft.rfft(rates.contact * s * j)
    return np.asarray(np.fft.irfft(infections * _KERNEL.transform(mean + modes)) / j - 1)


def _interpolate(values: Array, turns: Array) -> Array:
    modes = np.fft.rfft(values)[:-1] / len(values)
    waves = np.exp(2j * pi * np.multiply.outer(turns, np.arange(len(modes))))
    return np.asarray(2 * (waves @ modes).real - modes[0].real)
